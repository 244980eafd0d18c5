package org.biomeforge.web.internal.view;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.json.Fields;
import org.biomeforge.web.internal.table.Keys;
import org.biomeforge.web.internal.table.Limits;

/** A map as a file to download. A format of several files comes as a zip of them. */
public record Export(String name, byte[] bytes) {
    private static final List<String> KEYS = List.of("format", "players", "grid", "coordinates", "cellSize");

    /** Refuses what could not be written, before a map is made for it. */
    public static void check(Fields wishes, Catalog catalog) {
        Keys.check(wishes, KEYS);
        catalog.get(Kind.RENDERER, wishes.text("format", "json"));
    }

    public static Export of(TileMap whole, Fields wishes, Engine engine) {
        check(wishes, engine.catalog());
        String format = wishes.text("format", "json");
        boolean players = wishes.flag("players", false);
        TileMap map = players ? whole.forPlayers() : whole;
        String stem = plain(map.biome()) + "-" + (players ? "players" : plain(map.seed()));
        Map<String, byte[]> files = new LinkedHashMap<>();
        ByteArrayOutputStream main = new ByteArrayOutputStream();
        Output output = Output.to(main)
                .withMarks(wishes.flag("grid", false), wishes.flag("coordinates", false))
                .withCompanions((ending, bytes) -> {
                    files.put(stem + "." + plain(ending), bytes);
                    return stem + "." + plain(ending);
                });
        try {
            engine.render(map, format, wishes.has("cellSize") ? sized(output, map, wishes.whole("cellSize")) : output);
            String name = stem + "." + ending(engine.catalog(), format);
            files.put(name, main.toByteArray());
            return files.size() == 1 ? new Export(name, main.toByteArray()) : new Export(stem + ".zip", zip(files));
        } catch (IOException failure) {
            throw new UncheckedIOException("the " + format + " export failed: " + failure.getMessage(), failure);
        }
    }

    private static Output sized(Output output, TileMap map, int cellPixels) {
        int most = Limits.PIXELS_A_SIDE / Math.max(map.width(), map.height());
        if (cellPixels > most) {
            throw new InputException("a picture from the table has at most " + Limits.PIXELS_A_SIDE
                    + " pixels a side, so a cell of this map has at most " + most);
        }
        return output.withCellPixels(cellPixels);
    }

    static String ending(Catalog catalog, String format) {
        List<String> endings =
                PluginException.guard(Kind.RENDERER.describe(format), catalog.get(Kind.RENDERER, format)::endings);
        return plain(endings.isEmpty() ? format : endings.get(0));
    }

    /** Any text, made fit for a file's name and a header. */
    private static String plain(String text) {
        String safe = text.replaceAll("[^A-Za-z0-9.-]+", "_").replaceFirst("^\\.+", "");
        return safe.isEmpty() ? "map" : safe.substring(0, Math.min(safe.length(), 40));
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
