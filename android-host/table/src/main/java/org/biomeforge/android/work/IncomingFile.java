package org.biomeforge.android.work;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.biomeforge.api.error.InputException;
import org.biomeforge.operations.Operations;

/**
 * A private copy of a file from another app, under a name that says what it holds. Closing it deletes the copy.
 *
 * @param name what the user knows it as
 */
record IncomingFile(String name, Path file) implements AutoCloseable {
    private static final long MOST_BYTES = 32L << 20;
    private static final int SNIFFED_BYTES = 4096;
    private static final String MAP = "map.json";
    private static final String CAMPAIGN = ".campaign.zip";
    private static final String BIOME = "biome.yaml";
    private static final Pattern BIOME_KEY = Pattern.compile("(?m)^(id|tiles|extends):");

    /** The reader of maps says best what is wrong with one that is under a comment or in a chat's fence. */
    private static final Pattern MAP_START = Pattern.compile("[ \r\n]*((//|```).*[\r\n]+)?[{]");

    static IncomingFile copy(String name, Callable<InputStream> source, Path scratch) throws Exception {
        Path folder = Files.createTempDirectory(scratch, "incoming");
        try {
            Path copy = folder.resolve(".incoming");
            download(name, source, copy);
            return new IncomingFile(name, Files.move(copy, folder.resolve(properName(name, copy))));
        } catch (Exception failure) {
            LocalFiles.delete(folder);
            throw failure;
        }
    }

    private static void download(String name, Callable<InputStream> source, Path copy) throws Exception {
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
    }

    /** Chat apps and downloads often change a name's ending, so it counts only where the content cannot tell. */
    private static String properName(String name, Path file) throws IOException {
        byte[] start = new byte[SNIFFED_BYTES];
        try (InputStream in = Files.newInputStream(file)) {
            if (in.read(start) <= 0) {
                throw new InputException(name + " is empty");
            }
        }
        if (start[0] == 'P' && start[1] == 'K') {
            String stem = LocalFiles.safeName(name.replaceFirst("\\.[A-Za-z]{3}$", ""));
            return archiveName(stem, file);
        }
        // Without its marks and zeros, text in UTF-8 and in UTF-16 is alike.
        String text = new String(start, StandardCharsets.ISO_8859_1).replaceAll("[^ -~\r\n]", "");
        String lowered = name.toLowerCase(Locale.ROOT);
        if (lowered.matches("(?s).*\\.ya?ml(\\.txt)?")
                || BIOME_KEY.matcher(text).find()) {
            return BIOME;
        }
        if (MAP_START.matcher(text).lookingAt() || lowered.endsWith(".json")) {
            return MAP;
        }
        throw new InputException(
                name + " is not a map (.json), a campaign (.zip), a bundle (.jar) or a biome (.yaml or .zip)");
    }

    /** A damaged archive passes for a jar, since the check of jars says what is wrong with it. */
    private static String archiveName(String stem, Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.getEntry("META-INF/MANIFEST.MF") != null) {
                return stem + ".jar";
            }
            boolean isCampaign = zip.stream().anyMatch(entry -> entry.getName().matches("(.*[/\\\\])?campaign\\.json"));
            return isCampaign ? CAMPAIGN : stem + ".zip";
        } catch (ZipException | IllegalArgumentException damaged) {
            return stem + ".jar";
        }
    }

    boolean holdsMaps() {
        return file.endsWith(MAP) || file.endsWith(CAMPAIGN);
    }

    /** It must {@link #holdsMaps hold maps}. */
    TableUpdate addTo(MapLibrary library, Operations operations) {
        return file.endsWith(MAP)
                ? library.open(name, file, operations)
                : library.importCampaign(name, file, operations);
    }

    /** Does something with the copy, and words any refusal as one of the user's own file. */
    <T> T read(Callable<T> reading) throws Exception {
        try {
            return reading.call();
        } catch (InputException bad) {
            throw new InputException(withKnownName(String.valueOf(bad.getMessage())));
        }
    }

    private String withKnownName(String message) {
        return message.replace(file.toString(), name);
    }

    @Override
    public void close() {
        LocalFiles.delete(file.resolveSibling(""));
    }
}
