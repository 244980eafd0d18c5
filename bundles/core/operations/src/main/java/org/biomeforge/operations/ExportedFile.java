package org.biomeforge.operations;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.map.TileMap;

/**
 * An export as one file to download or share.
 *
 * @param name fit for any file system, and for an HTTP header
 */
public record ExportedFile(String name, byte[] bytes, List<Warning> warnings) {
    private static final int LONGEST_WORD = 40;

    static ExportedFile of(TileMap map, ExportSpec spec, Operations operations) {
        // The seed is a secret, since the fogged cells can be made again from it.
        String stem = plain(map.biome()) + "-" + (spec.forPlayers() ? "players" : plain(map.seed()));
        String name = stem + "." + ending(operations.engine().catalog(), spec.format());
        Map<String, byte[]> files = new LinkedHashMap<>();
        ByteArrayOutputStream main = new ByteArrayOutputStream();
        Output output = Output.to(main).withCompanions((ending, bytes) -> {
            String companion = stem + "." + plain(ending);
            files.put(companion, bytes);
            return companion;
        });
        try {
            List<Warning> warnings = operations.export(map, spec, output);
            if (files.isEmpty()) {
                return new ExportedFile(name, main.toByteArray(), warnings);
            }
            files.put(name, main.toByteArray());
            return new ExportedFile(stem + ".zip", zip(files), warnings);
        } catch (IOException failure) {
            throw new UncheckedIOException("the " + spec.format() + " export failed: " + failure.getMessage(), failure);
        }
    }

    /** A format's usual ending, without the dot. */
    static String ending(Catalog catalog, String format) {
        List<String> endings =
                PluginException.guard(Kind.RENDERER.describe(format), catalog.get(Kind.RENDERER, format)::endings);
        return plain(endings.isEmpty() ? format : endings.get(0));
    }

    private static String plain(String text) {
        String safe = text.replaceAll("[^A-Za-z0-9.-]+", "_").replaceFirst("^\\.+", "");
        return safe.isEmpty() ? "map" : safe.substring(0, Math.min(safe.length(), LONGEST_WORD));
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
