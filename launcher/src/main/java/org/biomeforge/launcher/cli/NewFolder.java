package org.biomeforge.launcher.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Inspection;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Problem;

/** A folder that is written under another name and then moved there, so that it appears whole or not at all. */
public final class NewFolder implements AutoCloseable {
    private static final Pattern DRAFT_NAME = Pattern.compile("\\.biomeforge-[0-9a-f]{1,16}\\.tmp");

    /** A draft lives for seconds, so one that is this old was left by a run that was killed. */
    private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

    private final Path named;
    private final Path target;
    private final Path draft;
    private final Thread cleanUp;
    private boolean replaces;

    /** It may exist already, and hold files of other names. */
    public NewFolder(Path named) throws IOException {
        this.named = named;
        boolean exists = Files.exists(named);
        target = exists ? named.toRealPath() : Notation.absolute(named);
        if (exists && !Files.isDirectory(target)) {
            throw taken(named);
        }
        // The parent of a folder that exists may be closed to us, or on another disk.
        String name =
                ".biomeforge-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
        draft = exists ? target.resolve(name) : target.resolveSibling(name);
        clearAbandonedDrafts(draft.resolveSibling(""));
        cleanUp = new Thread(() -> delete(draft));
        Runtime.getRuntime().addShutdownHook(cleanUp);
    }

    private static InputException taken(Path path) {
        return new InputException(path + " exists already; choose a new folder");
    }

    /** Lets the files that are written replace those that are there, each at once. */
    public void allowReplacing() {
        replaces = true;
    }

    /** Its own name, even if it was given as "." or "..". */
    public String name() {
        return String.valueOf(Notation.absolute(named).getFileName());
    }

    /**
     * Returns where the files are until {@link #commit}.
     *
     * @throws InputException if any, or a folder that they are in, would replace something
     */
    public Path write(Map<String, byte[]> files) throws IOException {
        for (String path : files.keySet()) {
            Path top = named.resolve(path.split("/")[0]);
            if (!replaces && Files.exists(top, LinkOption.NOFOLLOW_LINKS)) {
                throw taken(top);
            }
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = draft.resolve(file.getKey());
            Files.createDirectories(path.resolveSibling(""));
            Files.write(path, file.getValue());
        }
        return draft;
    }

    /** Writes a biome and reads it back. The user has not seen the draft, so its lines would mean nothing in a message. */
    public Biome writeBiome(Map<String, byte[]> files, Engine engine) {
        Inspection inspection;
        try {
            inspection = engine.inspect(write(files).toString());
        } catch (IOException failure) {
            throw InputException.of("cannot write " + named, failure);
        }
        inspection.problems().stream().filter(Problem::isError).findFirst().ifPresent(problem -> {
            throw new InputException(problem.message());
        });
        return inspection.orThrow();
    }

    public void commit() throws IOException {
        if (!Files.exists(target)) {
            Files.move(draft, target);
            return;
        }
        if (replaces) {
            replaceChangedFiles();
            return;
        }
        // A folder that exists may be where the user's shell is, so it is filled, not replaced.
        try (Stream<Path> files = Files.list(draft)) {
            for (Path file : files.toList()) {
                Files.move(file, target.resolve(file.getFileName()));
            }
        }
    }

    /** Hidden files go last, as they are the record of the others. */
    private void replaceChangedFiles() throws IOException {
        try (Stream<Path> files = Files.walk(draft)) {
            List<Path> paths = files.filter(Files::isRegularFile)
                    .map(draft::relativize)
                    .sorted(Comparator.comparing(path -> path.toString().startsWith(".")))
                    .toList();
            for (Path path : paths) {
                Path file = target.resolve(path);
                if (!Files.exists(file) || Files.mismatch(draft.resolve(path), file) >= 0) {
                    Files.createDirectories(file.resolveSibling(""));
                    Files.move(draft.resolve(path), file, StandardCopyOption.ATOMIC_MOVE);
                }
            }
        }
    }

    @Override
    public void close() {
        delete(draft);
        try {
            Runtime.getRuntime().removeShutdownHook(cleanUp);
        } catch (IllegalStateException alreadyExiting) {
            // The hook is running, and does the same.
        }
    }

    private static void clearAbandonedDrafts(Path folder) {
        long latest = System.currentTimeMillis() - ABANDONED_AFTER.toMillis();
        File[] drafts = folder.toFile()
                .listFiles(file -> DRAFT_NAME.matcher(file.getName()).matches()
                        && file.isDirectory()
                        && file.lastModified() < latest);
        if (drafts != null) {
            Stream.of(drafts).map(File::toPath).forEach(NewFolder::delete);
        }
    }

    /** It follows no links. */
    private static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException goneOrClosed) {
            // A later run clears whatever is left.
        }
    }
}
