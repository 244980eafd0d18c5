package org.biomeforge.input;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Document;
import org.biomeforge.shared.NearestPath;
import org.biomeforge.shared.SizeLimit;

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

    /** The same for a name in a user's file, with any file that is named nearly so. */
    public static String missing(Path namedIn, String name) {
        return missing(name, NearestPath.to(name.replace('\\', '/'), folder -> namesIn(namedIn, folder)));
    }

    private static List<String> namesIn(Path namedIn, String folder) {
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(namedIn.toAbsolutePath().resolveSibling(folder + "."))) {
            files.forEach(file -> names.add(String.valueOf(file.getFileName())));
        } catch (IOException | InvalidPathException | DirectoryIteratorException unlisted) {
            // Then there is nothing to suggest.
        }
        return names;
    }

    /** The same for a name in a biome's or a policy's file. */
    public static String missing(Document namedIn, String name) {
        return missing(name, namedIn.nearestSibling(name));
    }

    private static String missing(String name, Optional<String> nearest) {
        return missing(name)
                + nearest.map(meant -> "; did you mean " + Suggestions.quote(meant) + "?"
                                + (meant.equalsIgnoreCase(name) ? " Capitals matter." : ""))
                        .orElse("");
    }
}
