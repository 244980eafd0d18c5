package org.biomeforge.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.function.Predicate;
import org.biomeforge.api.error.InputException;
import org.biomeforge.runtime.internal.FolderFiles;

/**
 * A value that changes whenever a file, or anything in a folder, does. It reads no file's content.
 * It is for our own hosts, and is not part of the compatibility promise.
 */
public final class Fingerprint {
    private Fingerprint() {}

    public static String of(Path source) {
        return of(source, file -> true);
    }

    /** @param relevant which of a folder's files count */
    public static String of(Path source, Predicate<Path> relevant) {
        try {
            if (!Files.isDirectory(source)) {
                return describe(source);
            }
            StringBuilder all = new StringBuilder();
            for (Path file : FolderFiles.list(source).values()) {
                if (relevant.test(file)) {
                    all.append(file).append(describe(file));
                }
            }
            return all.toString();
        } catch (IOException | InputException unreadable) {
            return unreadable.toString();
        }
    }

    private static String describe(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        return attributes.size() + " " + attributes.lastModifiedTime() + " " + attributes.fileKey() + "\n";
    }
}
