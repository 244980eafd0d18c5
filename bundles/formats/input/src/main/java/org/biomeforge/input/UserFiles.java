package org.biomeforge.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.SizeLimit;

/** Reads a user's own files, such as sketches and samples. Unlike a biome's, they may name files anywhere. */
public final class UserFiles {
    private UserFiles() {}

    /** Reads all of it, and notes it in the {@link org.biomeforge.api.io.ReadLog}. */
    public static byte[] read(Path file) {
        try {
            return SizeLimit.FILE.read(file);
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
