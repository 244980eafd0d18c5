package org.biomeforge.launcher;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import org.biomeforge.api.Engine;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.input.Text;
import org.biomeforge.input.UserFiles;

/** Reads the argument of {@code --from}: a saved map, or a level typed in a biome's glyphs, as {@code generate} prints one. */
final class GivenMap {

    private GivenMap() {}

    static TileMap read(Path file, Biome biome, Engine engine) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".txt")) {
            return engine.open(file);
        }
        return ofGlyphs(file.toString(), Text.grid(file.toString(), UserFiles.read(file)), biome);
    }

    private static TileMap ofGlyphs(String name, int[][] rows, Biome biome) {
        List<String> glyphs =
                biome.variants().stream().map(variant -> variant.look().glyph()).toList();
        int width = rows[0].length;
        int[] cells = new int[width * rows.length];
        for (int cell = 0; cell < cells.length; cell++) {
            String glyph = Character.toString(rows[cell / width][cell % width]);
            cells[cell] = glyphs.indexOf(glyph);
            if (cells[cell] < 0) {
                throw new InputException(
                        Place.of(name),
                        "cell " + cell % width + "," + cell / width + " is " + Suggestions.quote(glyph)
                                + ", and the glyphs of " + biome.id() + " are "
                                + String.join(" ", new LinkedHashSet<>(glyphs)));
            }
        }
        List<Piece> palette = biome.variants().stream().map(Variant::toPiece).toList();
        return TileMap.builder(width, rows.length, palette, cells)
                .biome(biome.id())
                .build();
    }
}
