package org.biomeforge.launcher;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.biomeforge.runtime.Platform;
import org.biomeforge.runtime.PluginFailure;
import org.biomeforge.runtime.PluginFolder;
import org.biomeforge.wfc.Biomeforge;

/** Where this program's own jars are. */
final class Home {
    private Home() {}

    static Path resolve(String path) {
        try {
            return Path.of(Main.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .resolveSibling(path);
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** A platform of the built-in bundles, which the launcher's manifest puts on the class path. */
    static Platform platform(Consumer<PluginFailure> failures) {
        List<Path> bundles = builtInBundles();
        return Platform.onDemand(bundles, () -> Biomeforge.load(bundles), failures);
    }

    static List<Path> builtInBundles() {
        return new PluginFolder(resolve("bundles")).plugins();
    }

    /** The bundles that only {@code serve} loads. */
    static List<Path> webBundles() {
        return new PluginFolder(resolve("web")).plugins();
    }
}
