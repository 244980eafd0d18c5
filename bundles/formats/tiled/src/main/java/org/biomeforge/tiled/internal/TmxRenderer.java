package org.biomeforge.tiled.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.io.Renderer;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.png.Picture;
import org.osgi.service.component.annotations.Component;

/** A Tiled map with its tileset's picture beside it. */
@Component
@ServiceProvider(value = Renderer.class, resolution = Resolution.OPTIONAL)
public final class TmxRenderer implements Renderer {
    @Override
    public String id() {
        return "tmx";
    }

    @Override
    public void render(TileMap map, Output output) throws IOException {
        Picture picture = Picture.of(map, output);
        int side = picture.cellPixels();
        Atlas atlas = new Atlas(side);
        Slicer ground = new Slicer(map, atlas, side);
        picture.paintGround(ground);
        List<MapObject> objects = map.story().objects();
        int[] tokens = objects.stream()
                .mapToInt(object -> atlas.add(object.kind(), null, picture.token(object)))
                .toArray();
        CellSet fog = map.story().fog();
        int fogId = fog.isEmpty()
                ? 0
                : atlas.add(
                        "fog",
                        null,
                        IntStream.range(0, side * side)
                                .map(pixel -> Picture.FOG)
                                .toArray());

        int[] large = IntStream.range(0, map.width() * map.height())
                .filter(cell -> !map.at(cell).part().isWhole()
                        && map.footprint(cell).cells(map.width()).findFirst().orElseThrow() == cell)
                .toArray();
        Writer writer = new BufferedWriter(new OutputStreamWriter(output.stream(), StandardCharsets.UTF_8));
        String image = output.companions().write("tiles.png", atlas.png());
        Xml xml = new Xml(writer);
        startMap(xml, map, side, objects.size() + large.length);
        properties(xml, "biome", map.biome(), "seed", map.seed());
        tileset(xml, atlas, map.biome(), image, side);
        layer(xml, map, 1, "tiles", cell -> ground.ids()[cell]);
        if (!fog.isEmpty()) {
            layer(xml, map, 2, "fog", cell -> fog.contains(cell) ? fogId : 0);
        }
        xml.start("objectgroup", "id", 3, "name", "objects", "draworder", "index");
        for (int i = 0; i < objects.size(); i++) {
            object(xml, objects.get(i), i + 1, tokens[i], side);
        }
        xml.end();
        largeTiles(xml, map, large, side);
        xml.end();
        writer.flush();
    }

    private static void startMap(Xml xml, TileMap map, int side, int objects) throws IOException {
        xml.start(
                "map",
                "version",
                "1.8",
                "orientation",
                "orthogonal",
                "renderorder",
                "right-down",
                "width",
                map.width(),
                "height",
                map.height(),
                "tilewidth",
                side,
                "tileheight",
                side,
                "infinite",
                0,
                "nextlayerid",
                5,
                "nextobjectid",
                objects + 1);
    }

    /** A rectangle round each, so that a game can take it for one thing. */
    private static void largeTiles(Xml xml, TileMap map, int[] firstCells, int side) throws IOException {
        if (firstCells.length == 0) {
            return;
        }
        xml.start("objectgroup", "id", 4, "name", "large tiles", "visible", 0);
        int id = map.story().objects().size();
        for (int cell : firstCells) {
            Area area = map.footprint(cell);
            xml.empty(
                    "object",
                    "id",
                    ++id,
                    "type",
                    map.at(cell).tile(),
                    "x",
                    area.west() * side,
                    "y",
                    area.north() * side,
                    "width",
                    area.width() * side,
                    "height",
                    area.height() * side);
        }
        xml.end();
    }

    private static void tileset(Xml xml, Atlas atlas, String name, String image, int side) throws IOException {
        xml.start(
                "tileset",
                "firstgid",
                1,
                "name",
                name,
                "tilewidth",
                side,
                "tileheight",
                side,
                "tilecount",
                atlas.columns() * atlas.rows(),
                "columns",
                atlas.columns());
        xml.empty("image", "source", image, "width", atlas.columns() * side, "height", atlas.rows() * side);
        for (int id = 0; id < atlas.entries().size(); id++) {
            Atlas.Entry entry = atlas.entries().get(id);
            xml.start("tile", "id", id, "type", entry.type());
            Piece piece = entry.piece();
            if (piece != null) {
                properties(xml, "passable", piece.passable(), "opaque", piece.opaque());
            }
            xml.end();
        }
        xml.end();
    }

    private static void layer(Xml xml, TileMap map, int id, String name, IntUnaryOperator tileOf) throws IOException {
        xml.start("layer", "id", id, "name", name, "width", map.width(), "height", map.height());
        xml.start("data", "encoding", "csv");
        for (int y = 0; y < map.height(); y++) {
            String row = IntStream.range(y * map.width(), (y + 1) * map.width())
                    .mapToObj(cell -> Integer.toUnsignedString(tileOf.applyAsInt(cell)))
                    .collect(Collectors.joining(","));
            xml.line(y + 1 < map.height() ? row + "," : row);
        }
        xml.end();
        xml.end();
    }

    /** Tiled places an object that shows a tile by its bottom left corner. */
    private static void object(Xml xml, MapObject object, int id, int token, int side) throws IOException {
        xml.start(
                "object",
                "id",
                id,
                "name",
                object.label(),
                "type",
                object.kind(),
                "gid",
                token,
                "x",
                object.x() * side,
                "y",
                (object.y() + 1) * side,
                "width",
                side,
                "height",
                side);
        properties(
                xml,
                "note",
                object.note(),
                "hidden",
                object.isHidden(),
                "locked",
                object.isLocked(),
                "key",
                object.key());
        xml.end();
    }

    private static void properties(Xml xml, Object... namesAndValues) throws IOException {
        xml.start("properties");
        for (int i = 0; i < namesAndValues.length; i += 2) {
            Object value = namesAndValues[i + 1];
            if (!value.equals("")) {
                xml.empty(
                        "property",
                        "name",
                        namesAndValues[i],
                        "type",
                        value instanceof Boolean ? "bool" : "string",
                        "value",
                        value);
            }
        }
        xml.end();
    }
}
