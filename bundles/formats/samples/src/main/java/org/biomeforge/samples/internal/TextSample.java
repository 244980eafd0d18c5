package org.biomeforge.samples.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Extent;
import org.biomeforge.input.Text;

/** A sample in which each character is a cell. */
final class TextSample {
    /** A tile is named by its glyph, unless a command could not take that. */
    private static final Map<String, String> NAMES = Map.of(",", "comma", "=", "equals");

    private TextSample() {}

    static Sample read(Path file, byte[] bytes, SampleTiles tiles) {
        int[][] rows = Text.grid(file.toString(), bytes);
        Sample.checkSize(rows[0].length, rows.length, "cut out a typical part");
        List<TurnedTile> cells = new ArrayList<>();
        for (int y = 0; y < rows.length; y++) {
            for (int x = 0; x < rows[y].length; x++) {
                String glyph = Character.toString(rows[y][x]);
                if (Character.isISOControl(rows[y][x])) {
                    throw new InputException(
                            new Place(file.toString(), y + 1, x + 1),
                            "a tab or a control character is no cell; a text sample has one character a cell, and a table must be named .csv or .tsv");
                }
                cells.add(new TurnedTile(tiles.get(
                        glyph,
                        NAMES.getOrDefault(glyph, glyph),
                        name -> SampleTile.plain(name, Look.plain(name, true).withGlyph(glyph)))));
            }
        }
        return new Sample(file, Extent.square(rows[0].length, rows.length), cells);
    }
}
