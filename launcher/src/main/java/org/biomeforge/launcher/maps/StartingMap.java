package org.biomeforge.launcher.maps;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.input.FileType;
import org.biomeforge.input.Text;
import org.biomeforge.input.UserFiles;

/** Reads the argument of {@code --from}: a saved map, or a level typed in a biome's glyphs, as {@code generate} prints one. */
public final class StartingMap {

    private StartingMap() {}

    public static TileMap read(Path file, Biome biome, Engine engine) {
        if (hasReader(file, engine)) {
            return engine.open(file);
        }
        byte[] bytes = UserFiles.read(file);
        return FileType.of(bytes) == FileType.TEXT
                ? ofGlyphs(file.toString(), Text.grid(file.toString(), bytes), biome)
                : engine.open(file);
    }

    private static boolean hasReader(Path file, Engine engine) {
        try {
            engine.catalog().idForFile(Kind.MAP_READER, file.toString());
            return true;
        } catch (InputException unknownEnding) {
            return false;
        }
    }

    private static TileMap ofGlyphs(String name, int[][] rows, Biome biome) {
        List<String> glyphs =
                biome.variants().stream().map(variant -> variant.look().glyph()).toList();
        if (biome.topology() != Topology.SQUARE) {
            throw new InputException(
                    Place.of(name), "a level can be typed in glyphs only for a square grid; give a saved map");
        }
        Extent extent = Extent.square(rows[0].length, rows.length);
        int[] cells = new int[extent.size()];
        for (int cell = 0; cell < cells.length; cell++) {
            String glyph = Character.toString(rows[extent.y(cell)][extent.x(cell)]);
            cells[cell] = glyphs.indexOf(glyph);
            if (cells[cell] < 0) {
                throw new InputException(
                        Place.of(name),
                        "cell " + extent.name(cell) + " is " + Suggestions.quote(glyph)
                                + ", and the glyphs of " + biome.id() + " are "
                                + String.join(" ", new LinkedHashSet<>(glyphs)));
            }
        }
        List<Piece> palette = biome.variants().stream().map(Variant::toPiece).toList();
        return TileMap.builder(extent.width(), extent.height(), palette, cells)
                .biome(biome.id())
                .build();
    }
}
