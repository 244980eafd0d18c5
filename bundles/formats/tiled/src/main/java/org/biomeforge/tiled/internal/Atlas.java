package org.biomeforge.tiled.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Piece;
import org.biomeforge.input.PngWriter;
import org.jspecify.annotations.Nullable;

/** The tiles of a tileset, each different one once, and the picture that holds them. */
final class Atlas {
    /** A tile's pixels, with the piece that it shows if it is ground. */
    record Entry(String type, @Nullable Piece piece, IntBuffer pixels) {}

    private static final long MOST_PIXELS = 1L << 25;

    private final int side;
    private final Map<List<Object>, Integer> ids = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();

    Atlas(int side) {
        this.side = side;
    }

    /** Returns the tile's global id, which counts from 1. */
    int add(String type, @Nullable Piece piece, int[] argb) {
        Entry entry = new Entry(type, piece, IntBuffer.wrap(argb));
        return ids.computeIfAbsent(List.of(type, piece != null && piece.passable(), entry.pixels), unseen -> {
            entries.add(entry);
            if ((long) entries.size() * side * side > MOST_PIXELS) {
                throw new InputException(
                        "the tileset would pass the limit of 32 million pixels; use a smaller cell size");
            }
            return entries.size();
        });
    }

    List<Entry> entries() {
        return entries;
    }

    int columns() {
        return Math.max(1, (int) Math.ceil(Math.sqrt(entries.size())));
    }

    int rows() {
        return Math.max(1, (entries.size() + columns() - 1) / columns());
    }

    byte[] png() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int[] line = new int[columns() * side];
        try (PngWriter png = new PngWriter(bytes, line.length, rows() * side, true)) {
            for (int y = 0; y < rows() * side; y++) {
                Arrays.fill(line, 0);
                int first = y / side * columns();
                for (int tile = first; tile < Math.min(entries.size(), first + columns()); tile++) {
                    System.arraycopy(
                            entries.get(tile).pixels.array(), y % side * side, line, (tile - first) * side, side);
                }
                png.row(line);
            }
            png.finish();
        }
        return bytes.toByteArray();
    }
}
