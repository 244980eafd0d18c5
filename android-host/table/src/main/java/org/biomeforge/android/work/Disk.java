package org.biomeforge.android.work;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** Chores with files and their names. */
final class Disk {
    private static final int MOST_NAME = 60;

    private Disk() {}

    /** A name that is safe in any folder. */
    static String fileName(String text) {
        String safe = text.replaceAll("[^\\p{L}\\p{N}._-]+", "-").replaceFirst("^[.-]+", "");
        return safe.isEmpty() ? "file" : safe.substring(Math.max(0, safe.length() - MOST_NAME));
    }

    /** Leaves a folder in place with nothing in it. */
    static void empty(Path folder) throws IOException {
        Files.createDirectories(folder);
        try (Stream<Path> files = Files.walk(folder)) {
            files.skip(1).sorted(Comparator.reverseOrder()).forEach(file -> file.toFile()
                    .delete());
        }
    }
}
