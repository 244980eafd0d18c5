package org.biomeforge.campaign;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.input.PngWriter;
import org.biomeforge.operations.ExportSpec;
import org.biomeforge.operations.Operations;

/** Draws the small pictures by which a game master tells maps apart. They show the tiles alone, with no fog. */
public final class Thumbnails {
    /** About how many pixels the longer side has. */
    private static final int SIDE = 192;

    private Thumbnails() {}

    /** As a PNG. A very large map has one colour a cell, and so has any on a host with no renderer of pictures. */
    public static byte[] of(TileMap map, Operations operations) {
        int cells = Math.max(map.width(), map.height());
        if (cells > SIDE) {
            return inGroundColors(map, cells);
        }
        try {
            ExportSpec picture =
                    ExportSpec.forFile("thumbnail.png", operations.engine().catalog());
            return operations
                    .export(
                            map.toBuilder().story(Story.NONE).build(),
                            picture.withCellPixels(Math.max(2, SIDE / cells)))
                    .bytes();
        } catch (InputException cannotBeDrawn) {
            return inGroundColors(map, cells);
        }
    }

    private static byte[] inGroundColors(TileMap map, int cells) {
        int[] row = new int[Math.max(1, SIDE * map.width() / cells)];
        int height = Math.max(1, SIDE * map.height() / cells);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (PngWriter png = new PngWriter(file, row.length, height, false)) {
            for (int y = 0; y < height; y++) {
                for (int x = 0; x < row.length; x++) {
                    row[x] = colorFromAbove(map, x * map.width() / row.length, y * map.height() / height);
                }
                png.row(row);
            }
            png.finish();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return file.toByteArray();
    }

    private static int colorFromAbove(TileMap map, int x, int y) {
        Extent extent = map.extent();
        int level = extent.levels() - 1;
        while (level > 0 && map.at(extent.number(x, y, level)).lookOrPlain().isInvisible()) {
            level--;
        }
        return map.at(extent.number(x, y, level)).lookOrPlain().color();
    }
}
