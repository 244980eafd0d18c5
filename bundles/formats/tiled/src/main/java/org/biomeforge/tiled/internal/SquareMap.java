package org.biomeforge.tiled.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.png.Picture;
import org.biomeforge.tiledfile.DrawnTileset;
import org.biomeforge.tiledfile.LayerCells;
import org.biomeforge.tiledfile.TiledDocument;
import org.biomeforge.tiledfile.TiledElement;
import org.biomeforge.tiledfile.TiledExport;

/** A map of squares with a tileset that is cut from our picture of it. */
final class SquareMap {
    private static final int TILES_LAYER = 1;
    private static final int FOG_LAYER = 2;
    private static final int OBJECTS_LAYER = 3;
    private static final int LARGE_TILES_LAYER = 4;

    private final TileMap map;
    private final Picture picture;
    private final int side;
    private final DrawnTileset tileset;
    private final TiledElement root;
    private int nextObjectId = 1;

    SquareMap(TileMap map, Picture picture) {
        this.map = map;
        this.picture = picture;
        side = picture.cellPixels();
        tileset = new DrawnTileset(1, side, side);
        root = TiledMaps.newMap(map, side);
    }

    TiledDocument toDocument() throws IOException {
        Slicer ground = new Slicer(map, tileset, side);
        picture.paintGround(ground);
        addLayer(TILES_LAYER, "tiles", cell -> ground.ids()[cell]);
        TiledElement objects = objects();
        CellSet fog = map.story().fog();
        if (!fog.isEmpty()) {
            int[] pixels = new int[side * side];
            Arrays.fill(pixels, Picture.FOG);
            int id = tileset.add("fog", null, pixels);
            addLayer(FOG_LAYER, "fog", cell -> fog.contains(cell) ? id : 0);
        }
        root.children().add(objects);
        addLargeTiles();
        root.set("nextlayerid", LARGE_TILES_LAYER + 1).set("nextobjectid", nextObjectId);
        TiledDocument document = TiledDocument.of(root);
        tileset.addTo(document, map.biome());
        return document;
    }

    private void addLayer(int id, String name, IntUnaryOperator ids) {
        root.add("layer")
                .set("id", id)
                .set("name", name)
                .set("width", map.width())
                .set("height", map.height())
                .setCells(new LayerCells(
                        map.extent().box().area(),
                        (x, y) -> ids.applyAsInt(map.extent().number(x, y, 0))));
    }

    /** Tiled places an object that shows a tile by its bottom left corner. */
    private TiledElement objects() {
        TiledElement layer = new TiledElement("objectgroup")
                .set("id", OBJECTS_LAYER)
                .set("name", "objects")
                .set("draworder", "index");
        for (MapObject object : map.story().figuresLast()) {
            int size = object.figure().size();
            int token = tileset.add(object.kind(), null, picture.token(object));
            layer.children()
                    .add(TiledExport.objectElement(object, nextObjectId++, token)
                            .set("x", (object.x() - (size - 1) / 2) * side)
                            .set("y", (object.y() + 1 + size / 2) * side)
                            .set("width", size * side)
                            .set("height", size * side));
        }
        return layer;
    }

    /** A rectangle round each, so that a game can take it for one thing. */
    private void addLargeTiles() {
        TiledElement layer = new TiledElement("objectgroup")
                .set("id", LARGE_TILES_LAYER)
                .set("name", "large tiles")
                .set("visible", 0);
        for (int cell = 0; cell < map.extent().size(); cell++) {
            Area area = map.footprint(cell);
            if (!map.at(cell).part().isWhole() && map.extent().number(area.west(), area.north(), 0) == cell) {
                layer.add("object")
                        .set("id", nextObjectId++)
                        .set("type", map.at(cell).tile())
                        .set("x", area.west() * side)
                        .set("y", area.north() * side)
                        .set("width", area.width() * side)
                        .set("height", area.height() * side);
            }
        }
        if (!layer.children().isEmpty()) {
            root.children().add(layer);
        }
    }
}
