package org.biomeforge.launcher.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.biomeforge.runtime.Platform;
import org.biomeforge.runtime.PluginFailure;
import org.biomeforge.runtime.PluginFolder;
import org.biomeforge.wfc.Biomeforge;

/** Where this program's own jars are, and which version they are. */
public final class Home {
    private Home() {}

    public static Path resolve(String path) {
        try {
            return Path.of(Home.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .resolveSibling(path);
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public static String version() {
        try (InputStream file = Home.class.getResourceAsStream("version.txt")) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A platform of the built-in bundles, which the launcher's manifest puts on the class path. */
    public static Platform platform(Consumer<PluginFailure> failures) {
        List<Path> bundles = builtInBundles();
        return Platform.onDemand(bundles, () -> Biomeforge.load(bundles), failures);
    }

    public static List<Path> builtInBundles() {
        return new PluginFolder(resolve("bundles")).plugins();
    }

    /** The bundles that only {@code serve} loads. */
    public static List<Path> webBundles() {
        return new PluginFolder(resolve("web")).plugins();
    }
}
