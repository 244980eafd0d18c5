package org.biomeforge.android.work;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.biomeforge.api.error.InputException;

/** Takes in files from other apps, and tells by their content what they are. */
final class Inbox {
    private static final long MOST_BYTES = 32L << 20;
    private static final int SNIFFED_BYTES = 256;

    /** What a file turns out to be. */
    enum Sort {
        BUNDLE,
        MAP,
        BIOME
    }

    /** A private copy, under a name that says what it is. */
    record Arrival(Sort sort, Path file) {}

    private Inbox() {}

    static Arrival receive(String name, Callable<InputStream> source, Path scratch) throws Exception {
        Path folder = Files.createTempDirectory(scratch, "inbox");
        Path copy = folder.resolve(".incoming");
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = source.call();
                OutputStream out = Files.newOutputStream(copy)) {
            long total = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                total += count;
                if (total > MOST_BYTES) {
                    throw new InputException(name + " is larger than the limit of 32 MB");
                }
                out.write(buffer, 0, count);
            }
        } catch (IOException failure) {
            throw InputException.of("cannot read " + name, failure);
        } catch (SecurityException withheld) {
            throw new InputException("cannot read " + name + ": the app that holds it does not allow that");
        }
        Sort sort = sort(name, copy);
        String stem = Disk.fileName(name).replaceFirst("\\.(json|jar|zip)$", "");
        String proper = sort == Sort.BIOME ? "biome.yaml" : stem + (sort == Sort.MAP ? ".json" : ".jar");
        return new Arrival(sort, Files.move(copy, folder.resolve(proper)));
    }

    /** Chat apps and downloads often change a name's ending, so it counts only where the content cannot tell. */
    private static Sort sort(String name, Path file) throws IOException {
        byte[] start = new byte[SNIFFED_BYTES];
        try (InputStream in = Files.newInputStream(file)) {
            if (in.read(start) <= 0) {
                throw new InputException(name + " is empty");
            }
        }
        // Without its marks and zeros, text in UTF-8 and in UTF-16 starts alike.
        String text = new String(start, StandardCharsets.ISO_8859_1).replaceAll("[^!-~]", "");
        if (start[0] == 'P' && start[1] == 'K') {
            return Sort.BUNDLE;
        }
        if (name.toLowerCase(Locale.ROOT).matches("(?s).*\\.ya?ml(\\.txt)?")) {
            return Sort.BIOME;
        }
        if (text.startsWith("{") || name.toLowerCase(Locale.ROOT).matches("(?s).*\\.json")) {
            return Sort.MAP;
        }
        throw new InputException(name + " is not a map (.json), a bundle (.jar) or a biome (.yaml)");
    }
}
