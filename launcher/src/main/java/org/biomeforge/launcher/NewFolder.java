package org.biomeforge.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;

/** A folder that is written beside its target and then moved there, so that it appears whole or not at all. */
final class NewFolder implements AutoCloseable {
    private final Path target;
    private final Path draft;

    /** @throws InputException if the target has anything in it */
    NewFolder(Path named) throws IOException {
        target = Files.exists(named)
                ? named.toRealPath()
                : named.toAbsolutePath().normalize();
        String[] contents = target.toFile().list();
        if (Files.exists(target) && (contents == null || contents.length > 0)) {
            throw new InputException(named + " exists already; choose a new folder");
        }
        draft = target.resolveSibling(
                ".biomeforge-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    /** Returns where the files are until {@link #commit}. */
    Path write(Map<String, byte[]> files) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = draft.resolve(file.getKey());
            Files.createDirectories(path.resolveSibling(""));
            Files.write(path, file.getValue());
        }
        return draft;
    }

    void commit() throws IOException {
        if (!Files.exists(target)) {
            Files.move(draft, target);
            return;
        }
        // An empty folder may be where the user's shell is, so it is filled, not replaced.
        try (Stream<Path> files = Files.list(draft)) {
            for (Path file : files.toList()) {
                Files.move(file, target.resolve(file.getFileName()));
            }
        }
    }

    @Override
    public void close() throws IOException {
        if (Files.exists(draft)) {
            try (Stream<Path> files = Files.walk(draft)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }
}
