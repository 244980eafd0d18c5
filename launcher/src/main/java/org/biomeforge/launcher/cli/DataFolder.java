package org.biomeforge.launcher.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Where each operating system keeps a program's data for one user. */
public final class DataFolder {
    private DataFolder() {}

    public static Path find() {
        Path home = variable("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        Path usual = home.resolve(system.startsWith("mac") ? "Library/Application Support" : ".local/share");
        return variable(system.startsWith("windows") ? "APPDATA" : "XDG_DATA_HOME")
                .orElse(usual)
                .resolve("biomeforge");
    }

    public static Path plugins() {
        return find().resolve("plugins");
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).map(Path::of).filter(Path::isAbsolute);
    }
}
