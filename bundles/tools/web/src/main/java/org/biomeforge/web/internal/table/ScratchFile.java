package org.biomeforge.web.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.biomeforge.api.error.InputException;

/** The readers open only files, so what was sent is one for a moment. It has a folder to itself, where they find nothing else. */
final class ScratchFile {
    private ScratchFile() {}

    /** @param name what the user calls it, which a refusal has in place of the path */
    static <T> T use(Path parent, String name, byte[] bytes, Function<Path, T> reader) {
        try {
            Path folder = Files.createTempDirectory(parent, StateFolder.OPENING);
            String tail = name.substring(Math.max(0, name.length() - 40));
            Path file = folder.resolve("map-" + tail.replaceAll("[^A-Za-z0-9.]", "_"));
            try {
                return reader.apply(Files.write(file, bytes));
            } catch (InputException bad) {
                throw new InputException(String.valueOf(bad.getMessage())
                        .replace(file.toString(), name)
                        .replace(String.valueOf(file.getFileName()), name));
            } finally {
                Files.deleteIfExists(file);
                Files.delete(folder);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write a temporary file: " + failure.getMessage(), failure);
        }
    }
}
