package org.biomeforge.runtime;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;

/** The folder that plugins are dropped into. */
public final class PluginFolder {
    private final Path folder;

    public PluginFolder(Path folder) {
        this.folder = folder.toAbsolutePath().normalize();
    }

    /** Its jars and the folders that hold a biome or a policy, by name. Hidden files and all else are ignored. */
    public List<Path> plugins() {
        File[] children = folder.toFile().listFiles();
        return Arrays.stream(children == null ? new File[0] : children)
                .filter(child -> !child.getName().startsWith("."))
                .filter(child -> child.isDirectory()
                        ? Packer.holds(child.toPath(), "biome") || Packer.holds(child.toPath(), "policy")
                        : child.getName().toLowerCase(Locale.ROOT).endsWith(".jar"))
                .map(File::toPath)
                .sorted()
                .collect(Collectors.toList());
    }

    /** Copies a jar in, in one step, so that no host sees half of it. Returns where it now is. */
    public Path install(Path jar) {
        Path target = folder.resolve(jar.getFileName());
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw InputException.of("cannot create " + folder, failure);
        }
        AtomicFile.write(target, out -> Files.copy(jar, out));
        return target;
    }

    /** Deletes a jar or a link. A folder may be someone's only copy, so it is moved aside, and where to is returned. */
    public Optional<Path> uninstall(Path plugin) {
        try {
            if (!Files.isDirectory(plugin, LinkOption.NOFOLLOW_LINKS)) {
                Files.delete(plugin);
                return Optional.empty();
            }
            Path shelf = Files.createDirectories(folder.resolve(".uninstalled"));
            Path target = shelf.resolve(plugin.getFileName());
            for (int copy = 2; Files.exists(target); copy++) {
                target = shelf.resolve(plugin.getFileName() + "-" + copy);
            }
            return Optional.of(Files.move(plugin, target));
        } catch (IOException failure) {
            throw InputException.of("cannot remove " + plugin, failure);
        }
    }
}
