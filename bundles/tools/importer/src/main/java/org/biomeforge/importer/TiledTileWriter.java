package org.biomeforge.importer;

import java.awt.geom.AffineTransform;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Topology;
import org.biomeforge.input.Allowance;
import org.biomeforge.pixels.Pixels;
import org.biomeforge.tiledfile.Sprite;
import org.biomeforge.tiledfile.TiledDocument;
import org.biomeforge.tiledfile.TiledElement;
import org.biomeforge.tiledfile.TiledLayout;
import org.biomeforge.tiledfile.TiledPainter;
import org.biomeforge.tiledfile.TiledTileset;

/** Writes a biome whose tiles are those of a Tiled document, so that its maps export with the owner's own tile ids. */
final class TiledTileWriter {
    private static final String SHEET = "tiles.png";

    /** At this size the most tiles that an import takes fill the largest picture. */
    private static final int MOST_PIXELS_A_SIDE = 128;

    private static final int MOST_CELLS = 65_536;

    private final TiledDocument document;
    private final TiledElement layer = new TiledElement("layer").set("id", 1).set("name", "Tiles");
    private final TiledPainter painter;
    private final ImportedBiome biome;
    private final int side;
    private final List<Sprite> pictures = new ArrayList<>();

    /** @param document loses its layers for one empty layer, and is made hexagonal if the grid is */
    TiledTileWriter(TiledDocument document, Topology topology) {
        this.document = document;
        TiledElement map = document.root();
        map.children().removeIf(child -> !child.is("tileset"));
        map.children().add(layer);
        map.attributes().keySet().removeAll(Set.of("nextlayerid", "nextobjectid"));
        if (PixelEdges.checkFlat(topology) != document.layout().topology()) {
            layOut(map, topology);
        }
        painter = new TiledPainter(document);
        biome = new ImportedBiome(topology);
        side = Math.min(
                MOST_PIXELS_A_SIDE,
                Math.max(document.layout().tileWidth(), document.layout().tileHeight()));
    }

    private void layOut(TiledElement map, Topology topology) {
        TiledLayout layout = document.layout();
        boolean flatTop = topology == Topology.HEX_FLAT;
        map.set("orientation", topology.isHex() ? "hexagonal" : "orthogonal");
        if (topology.isHex()) {
            map.set("hexsidelength", (flatTop ? layout.tileWidth() : layout.tileHeight()) / 2)
                    .set("staggeraxis", flatTop ? "x" : "y")
                    .set("staggerindex", "odd");
        }
    }

    ImportedBiome biome() {
        return biome;
    }

    private boolean canTurn(boolean rotate) {
        TiledLayout layout = document.layout();
        return layout.turnsWithGrid() && (!rotate || layout.isHexagonal() || layout.tileWidth() == layout.tileHeight());
    }

    /** Whether tiles can be rotated, or else flipped, and still fit. If not, that is a doubt. */
    boolean checkTurning(boolean rotate) {
        if (!canTurn(rotate)) {
            biome.doubts()
                    .add("no tile is " + (rotate ? "turned" : "flipped") + ", as it would not fit a map that is "
                            + document.layout());
        }
        return canTurn(rotate);
    }

    private Sprite pictureOf(int id) {
        return painter.cellPicture(Map.of(layer, id), side)
                .orElseThrow(() -> new InputException("the tileset "
                        + Suggestions.quote(document.tilesetOf(id).name()) + " has no picture of tile "
                        + document.localId(id) + "; is its image missing?"));
    }

    /** @param id a global one, perhaps with flags */
    ImportedTile add(String name, int id) {
        ImportedTile tile = biome.addTile(name)
                .set("image", SHEET + "#" + pictures.size())
                .set("tiled", List.of(Integer.toUnsignedLong(id)));
        pictures.add(pictureOf(id));
        TiledElement element = document.tilesetOf(id).tile(document.localId(id));
        for (String key : List.of("passable", "opaque")) {
            element.property(key).ifPresent(value -> tile.set(key, value.equals("true")));
        }
        return tile;
    }

    /** Adds every tile that is neither blank nor a copy of an earlier one, with edges from its pixels. */
    void addByPixels(ImportRequest request) {
        List<ImportedTile> tiles = new ArrayList<>();
        Set<IntBuffer> seen = new HashSet<>();
        List<String> copies = new ArrayList<>();
        Allowance cells = new Allowance("the sheets have", MOST_CELLS, "cells");
        for (TiledTileset tileset : document.tilesets()) {
            for (int id : idsOf(tileset, cells)) {
                int[] pixels = pictureOf(tileset.firstId() + id).pixels();
                String type = nameOf(tileset, id);
                if (IntStream.of(pixels).allMatch(Pixels::isClear)) {
                    continue;
                }
                if (seen.add(IntBuffer.wrap(pixels))) {
                    tiles.add(add(type, tileset.firstId() + id)
                            .setUnless(1.0, "weight", WangSet.probabilityOf(tileset.tile(id))));
                } else {
                    copies.add(type);
                }
            }
        }
        biome.doubts().add("these cells are left out, as they repeat earlier ones", copies);
        boolean isBarred = request.rotate().orElse(false) ? !checkTurning(true) : !canTurn(true);
        new PixelEdges(biome, tiles, pictures).infer(isBarred ? Optional.of(false) : request.rotate());
    }

    /** A collection of images may have gaps among its ids. */
    private static List<Integer> idsOf(TiledTileset tileset, Allowance cells) {
        if (tileset.element().first("image").isEmpty()) {
            return tileset.element().all("tile").stream()
                    .filter(tile -> tile.first("image").isPresent())
                    .map(tile -> tile.whole("id", 0))
                    .toList();
        }
        cells.spend(tileset.count());
        return IntStream.range(0, tileset.count()).boxed().toList();
    }

    private static String nameOf(TiledTileset tileset, int id) {
        String type = tileset.tileName(id);
        String otherwise = tileset.tile(id)
                .first("image")
                .map(image -> image.get("source").replaceFirst("\\.[^.]*$", ""))
                .orElse(tileset.name() + "-" + id);
        return type.equals("tile" + id) ? otherwise : type;
    }

    /** Draws the tiles as seen from above on one sheet, for the hosts that do not draw as Tiled does. */
    ImportedBiome finish() {
        int columns = (int) Math.ceil(Math.sqrt(pictures.size()));
        Sprite sheet = new Sprite(columns * side, (pictures.size() + columns - 1) / columns * side);
        for (int cell = 0; cell < pictures.size(); cell++) {
            sheet.draw(
                    pictures.get(cell),
                    AffineTransform.getTranslateInstance(cell % columns * side, cell / columns * side));
        }
        biome.files().put(SHEET, sheet.toPng());
        biome.addLines("sheets: " + YamlText.of(Map.of(SHEET, side + "x" + side)));
        biome.setTiled(document.toSource());
        return biome;
    }
}
