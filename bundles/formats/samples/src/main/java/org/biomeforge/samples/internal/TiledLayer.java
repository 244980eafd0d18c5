package org.biomeforge.samples.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.biomeforge.api.World;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Area;
import org.biomeforge.input.Allowance;

/** A rectangle of a tile layer: all of it, or one chunk of an infinite map. Its ids carry Tiled's flip flags. */
record TiledLayer(Area area, int[] ids) {
    /** Sixteen layers of the largest sample. */
    private static final int MOST_CELLS = 16 * Sample.MOST_CELLS_A_SIDE * Sample.MOST_CELLS_A_SIDE;

    /** The visible tile layers from the bottom up, with groups opened. */
    static List<TiledLayer> of(TiledFile map) {
        Allowance cells = new Allowance("its layers have", MOST_CELLS, "cells in all");
        List<TiledLayer> found = new ArrayList<>();
        collect(map, layer -> {
            cells.spend(layer.ids.length);
            found.add(layer);
        });
        return found;
    }

    private static void collect(TiledFile parent, Consumer<TiledLayer> found) {
        for (TiledFile layer : parent.all("layer")) {
            if (Set.of("0", "false").contains(layer.get("visible", ""))) {
                continue;
            }
            collect(layer, found);
            layer.all("chunk")
                    .forEach(chunk -> found.accept(read(chunk, layer, chunk.whole("x", 0), chunk.whole("y", 0))));
            if (layer.all("chunk").isEmpty()
                    && (!layer.text().isBlank() || !layer.all("tile").isEmpty())) {
                found.accept(read(layer, layer, 0, 0));
            }
        }
    }

    private static TiledLayer read(TiledFile data, TiledFile layer, int x, int y) {
        int width = data.whole("width", 0);
        int height = data.whole("height", 0);
        Sample.checkSize(width, height, "cut out a typical part");
        if (Math.max(Math.abs((long) x), Math.abs((long) y)) > World.MOST_COORDINATE) {
            throw new InputException("a chunk lies too far from 0,0");
        }
        int[] ids;
        try {
            ids = layer.get("encoding", "").equals("base64")
                    ? unpack(data.text(), layer.get("compression", ""), width * height)
                    : (data.text().isBlank()
                                    ? data.all("tile").stream().map(tile -> tile.get("gid", "0"))
                                    : Arrays.stream(data.text().split(",", width * height + 1)))
                            .filter(id -> !id.isBlank())
                            .mapToInt(id -> Integer.parseUnsignedInt(id.strip()))
                            .toArray();
        } catch (IOException | IllegalArgumentException damaged) {
            throw new InputException(
                    "the layer " + Suggestions.quote(layer.get("name", "")) + " is damaged: " + damaged.getMessage());
        }
        if (ids.length != width * height) {
            throw new InputException("the layer " + Suggestions.quote(layer.get("name", "")) + " does not have the "
                    + width * height + " cells of its size");
        }
        return new TiledLayer(new Area(x, y, x + width - 1, y + height - 1), ids);
    }

    /** Reads at most one cell too many, however much the data would inflate to. */
    private static int[] unpack(String base64, String compression, int cells) throws IOException {
        InputStream packed = new ByteArrayInputStream(Base64.getMimeDecoder().decode(base64));
        try (InputStream in =
                switch (compression) {
                    case "" -> packed;
                    case "zlib" -> new InflaterInputStream(packed);
                    case "gzip" -> new GZIPInputStream(packed);
                    default ->
                        throw new InputException("its layers are compressed with " + Suggestions.quote(compression)
                                + "; in Tiled's map properties, set the tile layer format to CSV, zlib or gzip");
                }) {
            IntBuffer numbers = ByteBuffer.wrap(in.readNBytes((cells + 1) * Integer.BYTES))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asIntBuffer();
            int[] ids = new int[numbers.remaining()];
            numbers.get(ids);
            return ids;
        }
    }

    int x(int cell) {
        return area.west() + cell % area.width();
    }

    int y(int cell) {
        return area.north() + cell / area.width();
    }
}
