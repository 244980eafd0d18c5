package org.biomeforge.web.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.biomeforge.api.Engine;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.runtime.AtomicFile;

/** The folder that keeps the current map, and the edited ones that it replaced. One server has it at a time. */
public final class Store implements AutoCloseable {
    private static final String CURRENT = "table.json";
    private static final int MOST_SET_ASIDE = 10;

    private final Path folder;
    private final FileChannel lock;

    public Store(Path folder) {
        this.folder = folder;
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException("--state needs a folder, and " + folder + " is a file");
        }
        try {
            Files.createDirectories(folder);
            lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!tryLock(lock)) {
                lock.close();
                throw new InputException(
                        "another table is using " + folder + "; stop it, or give this one a folder with --state");
            }
        } catch (IOException failure) {
            throw InputException.of("cannot keep the table in " + folder, failure);
        }
    }

    private static boolean tryLock(FileChannel file) throws IOException {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    /** A file that cannot be read is moved aside, never written over. */
    Optional<Sitting> load(Engine engine, Consumer<String> log) {
        Path file = folder.resolve(CURRENT);
        try {
            return Files.exists(file) ? Optional.of(read(CURRENT, engine)) : Optional.empty();
        } catch (InputException damaged) {
            Path aside = folder.resolve("unreadable-" + System.currentTimeMillis() + ".json");
            try {
                Files.move(file, aside);
            } catch (IOException failure) {
                throw InputException.of("cannot move " + file + " aside", failure);
            }
            log.accept("the last map cannot be read, and is now " + aside + ": " + damaged.getMessage());
            return Optional.empty();
        }
    }

    private Sitting read(String name, Engine engine) {
        try {
            return MapFiles.read(name, Files.readAllBytes(folder.resolve(name)), engine);
        } catch (IOException failure) {
            throw InputException.of("cannot read " + folder.resolve(name), failure);
        }
    }

    /** Returns once it is on the disk. */
    void save(Sitting sitting, Engine engine) {
        write(CURRENT, sitting, engine);
    }

    private void write(String name, Sitting sitting, Engine engine) {
        try {
            AtomicFile.write(folder.resolve(name), out -> MapFiles.write(sitting, engine, out));
        } catch (InputException unwritable) {
            // It is no fault of the request's.
            throw new UncheckedIOException(
                    "nothing was changed: " + unwritable.getMessage(), new IOException(unwritable));
        }
    }

    void setAside(Sitting sitting, Engine engine) {
        String biome = sitting.map().biome().replaceAll("[^A-Za-z0-9_]", "_");
        String ending = "-" + biome.substring(0, Math.min(biome.length(), 40)) + ".json";
        long time = System.currentTimeMillis();
        while (Files.exists(folder.resolve("earlier-" + time + ending))) {
            time++;
        }
        write("earlier-" + time + ending, sitting, engine);
    }

    /** The names of the maps that were set aside, newest first. */
    List<String> earlier() {
        return Arrays.stream(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .filter(name -> name.matches("earlier-\\d+-\\w*\\.json"))
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    Sitting readEarlier(String name, Engine engine) {
        if (!earlier().contains(name)) {
            throw new InputException(Suggestions.unknown("earlier map", name, earlier()));
        }
        return read(name, engine);
    }

    void forget(String name) {
        folder.resolve(name).toFile().delete();
    }

    void forgetOldest() {
        earlier().stream().skip(MOST_SET_ASIDE).forEach(this::forget);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
