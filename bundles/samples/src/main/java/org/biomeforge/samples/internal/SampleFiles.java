package org.biomeforge.samples.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;

/** Reads a sample's files. */
public final class SampleFiles {
    private static final int MOST_BYTES = 32 << 20;

    private SampleFiles() {}

    public static byte[] read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new InputException(Place.of(file.toString()), "a sample's file has at most 32 MB");
            }
            return bytes;
        } catch (IOException failure) {
            throw InputException.of("cannot read " + file, failure);
        }
    }
}
