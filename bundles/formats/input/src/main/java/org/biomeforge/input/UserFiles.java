package org.biomeforge.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;

/** Reads a user's own files, such as sketches and samples. Unlike a biome's, they may name files anywhere. */
public final class UserFiles {
    private static final int MOST_MEGABYTES = 32;

    private UserFiles() {}

    /** Counts as it reads, since a pipe has no size. */
    public static byte[] read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            byte[] buffer = new byte[1 << 14];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                all.write(buffer, 0, count);
                if (all.size() > MOST_MEGABYTES << 20) {
                    throw new IOException("it is larger than the limit of " + MOST_MEGABYTES + " MB");
                }
            }
            return all.toByteArray();
        } catch (IOException failure) {
            throw InputException.of("cannot read " + file, failure);
        }
    }

    /** The file that another names, if there is one. A device or a pipe is none, as it might never end. */
    public static Optional<Path> beside(Path file, String name) {
        try {
            return Optional.of(file.resolveSibling(name.replace('\\', '/'))).filter(Files::isRegularFile);
        } catch (InvalidPathException unusable) {
            return Optional.empty();
        }
    }

    /** How every reader says that a file which another names is not there. */
    public static String missing(String name) {
        return "the file " + Suggestions.quote(name) + " is missing";
    }
}
