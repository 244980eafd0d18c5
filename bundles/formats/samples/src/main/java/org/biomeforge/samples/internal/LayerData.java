package org.biomeforge.samples.internal;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.biomeforge.api.World;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Area;
import org.biomeforge.input.Allowance;
import org.biomeforge.tiledfile.LayerCells;
import org.biomeforge.tiledfile.TiledElement;

/** Decodes the cells of a Tiled map's layers, which are held to one limit together. */
final class LayerData {
    /** Sixteen layers of the largest sample. */
    private static final int MOST_CELLS = 16 * Sample.MOST_CELLS_A_SIDE * Sample.MOST_CELLS_A_SIDE;

    private final Allowance cells = new Allowance("its layers have", MOST_CELLS, "cells in all");

    /** The whole layer, or each of its chunks. */
    List<LayerCells> read(TiledElement layer) {
        TiledElement data = layer.first("data").orElseGet(() -> new TiledElement("data"));
        if (data.text().isBlank() && data.all("tile").isEmpty()) {
            return data.all("chunk").stream()
                    .map(chunk -> read(areaOf(chunk, chunk.whole("x", 0), chunk.whole("y", 0)), chunk, data, layer))
                    .toList();
        }
        return List.of(read(areaOf(layer, 0, 0), data, data, layer));
    }

    private Area areaOf(TiledElement sized, int x, int y) {
        int width = sized.whole("width", 0);
        int height = sized.whole("height", 0);
        Sample.checkSize(width, height, "cut out a typical part");
        if (Math.max(Math.abs((long) x), Math.abs((long) y)) > World.MOST_COORDINATE) {
            throw new InputException("a chunk lies too far from 0,0");
        }
        cells.spend((long) width * height);
        return new Area(x, y, x + width - 1, y + height - 1);
    }

    private static LayerCells read(Area area, TiledElement content, TiledElement data, TiledElement layer) {
        int count = area.width() * area.height();
        String subject = "the layer " + Suggestions.quote(layer.get("name"));
        int[] ids;
        try {
            ids = data.get("encoding").equals("base64")
                    ? unpack(content.text(), data.get("compression"), count)
                    : parse(content, count);
        } catch (IOException | RuntimeException damaged) {
            throw new InputException(subject + " is damaged: " + damaged.getMessage());
        }
        if (ids.length != count) {
            throw new InputException(subject + " does not have the " + count + " cells of its size");
        }
        return new LayerCells(area, (x, y) -> ids[(y - area.north()) * area.width() + x - area.west()]);
    }

    private static int[] parse(TiledElement content, int count) {
        Stream<String> ids = content.text().isBlank()
                ? content.all("tile").stream().map(tile -> tile.get("gid", "0"))
                : Arrays.stream(content.text().split(",", count + 1));
        return ids.filter(id -> !id.isBlank())
                .mapToInt(id -> Integer.parseUnsignedInt(id.strip()))
                .toArray();
    }

    /** Reads at most one cell too many, however much the data would inflate to. */
    private static int[] unpack(String base64, String compression, int count) throws IOException {
        InputStream packed = new ByteArrayInputStream(Base64.getMimeDecoder().decode(base64));
        try (InputStream in =
                switch (compression) {
                    case "" -> packed;
                    case "zlib" -> new InflaterInputStream(packed);
                    case "gzip" -> new GZIPInputStream(packed);
                    case "zstd" -> new ZstdInputStream(packed);
                    default ->
                        throw new IOException(
                                Suggestions.unknown("compression", compression, List.of("zlib", "gzip", "zstd")));
                }) {
            IntBuffer numbers = ByteBuffer.wrap(in.readNBytes((count + 1) * Integer.BYTES))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asIntBuffer();
            int[] ids = new int[numbers.remaining()];
            numbers.get(ids);
            return ids;
        }
    }
}
