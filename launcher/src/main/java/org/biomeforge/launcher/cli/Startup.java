package org.biomeforge.launcher.cli;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;
import org.biomeforge.runtime.PluginFailure;
import org.biomeforge.runtime.PluginFolder;

/** What can be prepared of a command before its arguments are parsed. It guesses, and a wrong guess costs only time. */
final class Startup {
    private static final List<String> NEED_FRAMEWORK = List.of("serve", "list", "install", "--watch");

    private final Platform platform;
    private final List<String> arguments;
    private final Optional<Path> guessedFolder;
    private final Optional<InventoryCache> cache;
    private final Optional<Engine> recalled;

    Startup(List<String> arguments, Consumer<PluginFailure> failures) {
        this.arguments = arguments;
        platform = Home.platform(failures);
        boolean needsFramework = !Collections.disjoint(arguments, NEED_FRAMEWORK);
        guessedFolder = guessFolder();
        cache = needsFramework ? Optional.empty() : guessedFolder.flatMap(InventoryCache::of);
        recalled = cache.flatMap(InventoryCache::recall);
        if (recalled.isPresent()) {
            return;
        }
        if (needsFramework || guessedFolder.filter(Startup::holdsPlugins).isPresent()) {
            platform.framework();
        } else {
            platform.lease().close();
        }
    }

    private Optional<Path> guessFolder() {
        Optional<String> named = valueOf("--plugins");
        try {
            return Optional.of(named.isPresent() ? new File(named.get()).toPath() : DataFolder.plugins());
        } catch (InvalidPathException refusedByTheParser) {
            return Optional.empty();
        }
    }

    private static boolean holdsPlugins(Path folder) {
        return !new PluginFolder(folder).plugins().isEmpty();
    }

    private Optional<String> valueOf(String option) {
        for (int index = 0; index < arguments.size(); index++) {
            String argument = arguments.get(index);
            if (argument.startsWith(option + "=")) {
                return Optional.of(argument.substring(option.length() + 1));
            }
            if (argument.equals(option) && index + 1 < arguments.size()) {
                return Optional.of(arguments.get(index + 1));
            }
        }
        return Optional.empty();
    }

    Platform platform() {
        return platform;
    }

    /** Reads the installed biome that the command seems to name. The engine keeps it, with its problems. */
    void readAhead() {
        Optional<String> biome = valueOf("--biome");
        if (recalled.isPresent()
                && biome.isPresent()
                && recalled.get().catalog().winner(Kind.BIOME, biome.get()).isPresent()) {
            recalled.get().inspect(biome.get());
        }
    }

    /** Loads the plugins of the folder that the command does name. */
    void follow(Path pluginsFolder) {
        boolean wasGuessed = guessedFolder.equals(Optional.of(pluginsFolder));
        if (wasGuessed && recalled.isPresent()) {
            platform.follow(pluginsFolder, recalled.get());
            return;
        }
        platform.follow(pluginsFolder);
        if (wasGuessed && cache.isPresent() && platform.failures().isEmpty()) {
            try (Lease lease = platform.lease()) {
                cache.get().remember(lease.engine().catalog());
            }
        }
    }
}
