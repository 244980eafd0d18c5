package org.biomeforge.web.internal.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import org.biomeforge.api.error.InputException;
import org.biomeforge.runtime.JarFacts;
import org.biomeforge.runtime.Packer;

/**
 * The table's plugins that hold no code, and the biome that it watches, each as a jar that a phone can add.
 *
 * @param jars by file name
 * @param withheld why each of the others is not offered, by its name
 */
public record DataBundles(Map<String, byte[]> jars, Map<String, String> withheld) {
    private static final int MOST_BYTES = 32 << 20;

    private interface Source {
        byte[] read() throws IOException;
    }

    /** As they are now. */
    public static DataBundles of(TablePlugins plugins) {
        DataBundles bundles = new DataBundles(new TreeMap<>(), new TreeMap<>());
        plugins.jarsInUse().forEach((name, jar) -> bundles.add(name, () -> dataOf(jar)));
        plugins.watchedPath()
                .ifPresent(path -> plugins.requested().ifPresent(id -> bundles.add(id, () -> packed(path, plugins))));
        return bundles;
    }

    private void add(String name, Source source) {
        try {
            jars.put(name.replaceFirst("(?i)\\.jar$", "") + ".jar", source.read());
        } catch (InputException refused) {
            withheld.put(name, String.valueOf(refused.getMessage()));
        } catch (IOException swapped) {
            withheld.put(name, "it could not be read");
        }
    }

    private static byte[] dataOf(Path jar) throws IOException {
        checkSize(Files.size(jar));
        if (JarFacts.of(jar).holdsCode()) {
            throw new InputException("it holds code");
        }
        return Files.readAllBytes(jar);
    }

    private static byte[] packed(Path source, TablePlugins plugins) throws IOException {
        ByteArrayOutputStream jar = new ByteArrayOutputStream();
        plugins.use(operations -> Packer.of(source, operations.engine())).writeTo(jar);
        checkSize(jar.size());
        return jar.toByteArray();
    }

    private static void checkSize(long bytes) {
        if (bytes > MOST_BYTES) {
            throw new InputException("it is larger than the limit of 32 MB");
        }
    }

    public static String sha256(byte[] jar) {
        return HexFormat.of().formatHex(Digest.sha256(jar));
    }
}
