package org.biomeforge.importer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.input.Allowance;
import org.biomeforge.input.UserFiles;

/** Finds the files of an import, and names tiles after them. */
public final class ArtFiles {
    private static final int MOST_FILES = 10_000;
    private static final int DEEPEST = 8;

    private ArtFiles() {}

    /** The files that are named, and those in the folders that are, without hidden ones. */
    static List<Path> list(List<Path> paths, boolean withSubfolders) {
        Set<Path> files = new LinkedHashSet<>();
        Allowance allowance = new Allowance("the folders have", MOST_FILES, "files");
        for (Path path : paths) {
            if (Files.isDirectory(path)) {
                files.addAll(inFolder(path, withSubfolders ? DEEPEST : 0, allowance));
            } else if (Files.exists(withoutChoice(path))) {
                files.add(path);
            } else {
                throw new InputException(UserFiles.missing(Path.of("here"), path.toString()));
            }
        }
        return List.copyOf(files);
    }

    private static List<Path> inFolder(Path folder, int depth, Allowance allowance) {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> found = entries.limit(MOST_FILES + 1L).toList();
            allowance.spend(found.size());
            return found.stream()
                    .filter(file -> !nameOf(file).startsWith("."))
                    .sorted(Comparator.comparing(ArtFiles::nameOf))
                    .flatMap(file -> depth > 0 && isArtFolder(file)
                            ? inFolder(file, depth - 1, allowance).stream()
                            : Stream.of(file).filter(Files::isRegularFile))
                    .toList();
        } catch (IOException failure) {
            throw InputException.of("cannot read " + folder, failure);
        }
    }

    /** A biome's folder holds copies of the art, and may be the one that is being written. */
    private static boolean isArtFolder(Path path) {
        return Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) && !Files.exists(path.resolve("biome.yaml"));
    }

    /** What follows a # in a path that is no file's name. */
    static Optional<String> choiceIn(Path path) {
        int mark = nameOf(path).indexOf('#');
        return mark < 1 || Files.exists(path)
                ? Optional.empty()
                : Optional.of(nameOf(path).substring(mark + 1));
    }

    static Path withoutChoice(Path path) {
        return choiceIn(path).isEmpty()
                ? path
                : path.resolveSibling(nameOf(path).split("#")[0]);
    }

    public static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }

    /** @param endings in lower case, without their dots */
    public static boolean endsIn(Path file, String... endings) {
        String name = nameOf(file).toLowerCase(Locale.ROOT);
        return Stream.of(endings).anyMatch(ending -> name.endsWith("." + ending));
    }

    /** A file's name less its endings, of which it may have several. */
    public static String stemOf(Path file) {
        String name = nameOf(file);
        int dot = name.lastIndexOf('.');
        boolean hasEnding = dot > 0 && endsIn(file, "png", "jpg", "jpeg", "gif", "bmp", "gltf", "glb");
        return hasEnding ? stemOf(Path.of(name.substring(0, dot))) : name;
    }
}
