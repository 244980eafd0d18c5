package org.biomeforge.android.work;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Chores with the app's own files and their names. */
final class LocalFiles {
    /** At four bytes each, this many leave room within a file system's 255. */
    private static final int MOST_CHARACTERS = 50;

    private LocalFiles() {}

    /** A name that is safe in any folder. Different texts may give the same. */
    static String safeName(String text) {
        String safe = text.replaceAll("[^\\p{L}\\p{M}\\p{N}._-]+", "-").replaceFirst("^[.-]+", "");
        int kept = Math.min(MOST_CHARACTERS, safe.codePointCount(0, safe.length()));
        return safe.isEmpty() ? "file" : safe.substring(0, safe.offsetByCodePoints(0, kept));
    }

    /** What a folder holds, by name; nothing if it does not exist. */
    static List<Path> list(Path folder) {
        File[] files = folder.toFile().listFiles();
        return files == null
                ? List.of()
                : Arrays.stream(files).map(File::toPath).sorted().collect(Collectors.toList());
    }

    /** Leaves a folder in place with nothing in it. */
    static void empty(Path folder) throws IOException {
        Files.createDirectories(folder);
        list(folder).forEach(LocalFiles::delete);
    }

    /** Deletes a file, or a folder with all that it holds, as far as it can. */
    static void delete(Path file) {
        if (!Files.isSymbolicLink(file)) {
            list(file).forEach(LocalFiles::delete);
        }
        file.toFile().delete();
    }
}
