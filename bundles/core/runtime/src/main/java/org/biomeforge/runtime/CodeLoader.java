package org.biomeforge.runtime;

import java.io.IOException;
import java.nio.file.Path;
import org.biomeforge.api.error.InputException;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.framework.BundleReference;

/** Loads bundles' code where Felix cannot do so itself, as on Android. */
@ConsumerType
@FunctionalInterface
public interface CodeLoader {
    /**
     * Called once for each version of a bundle that holds classes or dex, before any of it runs.
     *
     * @param jar a private file that is already read-only
     * @param imports the parent to give the loader: it finds what the bundle imports and nothing else, and is a {@link
     *     BundleReference}
     * @throws InputException to refuse the bundle
     */
    ClassLoader open(Path jar, ClassLoader imports) throws IOException;
}
