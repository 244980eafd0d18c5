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
import org.biomeforge.runtime.internal.SymbolicNames;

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

    /** The jar here that is another version of the same bundle, under whatever name and whichever release packed it. */
    public Optional<Path> versionOf(Path jar) {
        Optional<String> name = SymbolicNames.read(jar);
        return plugins().stream()
                .filter(plugin -> name.isPresent() && name.equals(SymbolicNames.read(plugin)))
                .findFirst();
    }

    /** Where a jar of this file name would be installed: under that name, unless a different plugin has it. */
    public Path placeFor(Path jar, String fileName) {
        Optional<String> name = SymbolicNames.read(jar);
        Path place = folder.resolve(fileName);
        for (int copy = 2; Files.isDirectory(place) || isAnotherBundle(place, name); copy++) {
            place = folder.resolve(fileName.replaceFirst("(\\.[^.]*)?$", "-" + copy + "$1"));
        }
        return place;
    }

    private static boolean isAnotherBundle(Path place, Optional<String> name) {
        Optional<String> present = SymbolicNames.read(place);
        return present.isPresent() && !present.equals(name);
    }

    /** Copies a jar in, in one step, so that no host sees half of it. Returns where it now is. */
    public Path install(Path jar) {
        Path target = placeFor(jar, String.valueOf(jar.getFileName()));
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
