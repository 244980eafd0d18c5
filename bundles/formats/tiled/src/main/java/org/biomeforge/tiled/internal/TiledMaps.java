package org.biomeforge.tiled.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.map.CellSize;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.png.Picture;
import org.biomeforge.png.TiledPicture;
import org.biomeforge.tiledfile.TiledDocument;
import org.biomeforge.tiledfile.TiledElement;
import org.biomeforge.tiledfile.TiledExport;

/** Makes the Tiled map for one of ours: in its owner's own tilesets if it came from Tiled, and else in one that we draw. */
final class TiledMaps {
    private static final int MOST_NAMES_IN_WARNING = 5;
    private static final String CELL_SIZE = "cellSize";

    private TiledMaps() {}

    static TiledDocument of(TileMap map, Output output) throws IOException {
        TiledPicture art = new TiledPicture(map);
        Optional<TiledExport> own = TiledExport.of(map, art);
        if (own.isPresent()) {
            warnOfChanges(own.get(), output);
            TiledDocument document = own.get().document();
            map.cellSize()
                    .filter(size -> document.root().property(CELL_SIZE).isEmpty())
                    .ifPresent(size -> document.root().addProperty(CELL_SIZE, size.toString()));
            return document;
        }
        Picture picture = Picture.of(map, output);
        if (map.topology() == Topology.SQUARE) {
            return new SquareMap(map, picture).toDocument();
        }
        TiledElement root = newMap(map, picture.cellPixels());
        root.add("layer").set("id", 1).set("name", map.topology().hasLevels() ? "level 0" : "tiles");
        return new TiledExport(map, TiledDocument.of(root), art).document();
    }

    private static void warnOfChanges(TiledExport export, Output output) {
        List<String> drawn = export.drawnTiles().stream()
                .filter(tile -> !tile.equals("fog"))
                .map(Suggestions::quote)
                .toList();
        if (!drawn.isEmpty()) {
            output.warn("your tilesets do not have "
                    + String.join(", ", drawn.subList(0, Math.min(drawn.size(), MOST_NAMES_IN_WARNING)))
                    + (drawn.size() > MOST_NAMES_IN_WARNING ? " and others" : "") + ", so one more tileset is drawn");
        }
        int tileWidth = export.document().layout().tileWidth();
        if (output.cellPixels().orElse(tileWidth) != tileWidth) {
            output.warn("a Tiled map keeps your tilesets' own size, " + tileWidth
                    + " pixels wide, whatever cell size is asked for");
        }
    }

    /** One with no tileset and no layer. */
    static TiledElement newMap(TileMap map, int cellPixels) {
        TiledElement root = new TiledElement("map")
                .set("version", "1.8")
                .set("orientation", "orthogonal")
                .set("renderorder", "right-down")
                .set("width", map.width())
                .set("height", map.height())
                .set("tilewidth", cellPixels)
                .set("tileheight", cellPixels)
                .set("infinite", 0);
        if (map.topology().isHex()) {
            // Tiled halves these lengths in whole pixels, so odd ones would leave gaps.
            int acrossFlats = even(cellPixels);
            int side = even(acrossFlats / Math.sqrt(3));
            boolean flatTop = map.topology() == Topology.HEX_FLAT;
            root.set("orientation", "hexagonal")
                    .set("tilewidth", flatTop ? 2 * side : acrossFlats)
                    .set("tileheight", flatTop ? acrossFlats : 2 * side)
                    .set("hexsidelength", side)
                    .set("staggeraxis", flatTop ? "x" : "y")
                    .set("staggerindex", "odd");
        }
        return root.addProperty("biome", map.biome())
                .addProperty("seed", map.seed())
                .addProperty(CELL_SIZE, map.cellSize().map(CellSize::toString).orElse(""));
    }

    private static int even(double length) {
        return 2 * (int) Math.max(1, Math.round(length / 2));
    }
}
