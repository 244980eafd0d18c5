package org.biomeforge.launcher;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.biomeforge.runtime.PluginFolder;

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

    static List<Path> builtInBundles() {
        return new PluginFolder(resolve("bundles")).plugins();
    }

    /** The bundles that only {@code serve} loads. */
    static List<Path> webBundles() {
        return new PluginFolder(resolve("web")).plugins();
    }
}
