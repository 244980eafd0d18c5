package org.biomeforge.android.work;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.biomeforge.android.draw.DecodedImage;
import org.biomeforge.runtime.CodeLoader;

/**
 * What the app is given by the machine that it runs on.
 *
 * @param files a folder that lasts
 * @param scratch a folder that the app may empty
 * @param builtIn gives the bundles that ship with the app; it is called on a worker, so it may unpack them
 * @param allowsCode whether the user may add bundles that hold code
 */
public record Device(
        Path files,
        Path scratch,
        Callable<List<Path>> builtIn,
        CodeLoader code,
        boolean allowsCode,
        DecodedImage.Decoder images) {}
