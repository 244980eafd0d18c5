package org.biomeforge.uvtt.internal;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.MapLight;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.png.Picture;
import org.biomeforge.png.Storey;
import org.biomeforge.scene.shapes.Figures;

/** One floor's file. Players see its picture, so that is bare, and only the portals tell of secret ways. */
final class UvttFile {
    private static final int OPAQUE = 0xFF000000;

    private final TileMap map;
    private final int level;
    private final TileMap bare;
    private final Picture picture;
    private final boolean grid;

    UvttFile(Storey floor, int cellPixels, boolean grid) {
        this.grid = grid;
        map = floor.map();
        level = floor.level();
        bare = floor.bare();
        picture = new Picture(bare, cellPixels);
    }

    static boolean isPortal(MapObject object) {
        return object.isDoor() || object.isHidden() && object.kind().equals(MapObject.PASSAGE);
    }

    void write(OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        JsonWriter json = new JsonWriter(text);
        json.beginObject().name("format").value(0.3);
        json.name("resolution").beginObject();
        point(json.name("map_origin"), 0, 0);
        point(json.name("map_size"), map.width(), map.height());
        json.name("pixels_per_grid").value(picture.cellPixels()).endObject();
        walls(json.name("line_of_sight"));
        json.name("objects_line_of_sight").beginArray().endArray();
        json.name("portals").beginArray();
        for (MapObject object : map.story().objects()) {
            if (isPortal(object)) {
                portal(json, object.position());
            }
        }
        lights(json.endArray().name("lights"));
        json.name("environment").beginObject();
        json.name("baked_lighting")
                .value(true)
                .name("ambient_light")
                .value("ffffffff")
                .endObject();
        // The picture is streamed into an open string, as it may be larger than memory allows twice over.
        json.name("image").jsonValue("\"").flush();
        try (OutputStream base64 = Base64.getEncoder().wrap(leftOpen(out))) {
            picture.write(base64, grid, false);
        }
        text.append("\"}\n").flush();
    }

    private Set<Cell> gaps() {
        return map.story().objects().stream()
                .filter(object -> object.isDoor() || object.kind().equals(MapObject.PASSAGE))
                .map(MapObject::position)
                .collect(Collectors.toSet());
    }

    private void walls(JsonWriter json) throws IOException {
        json.beginArray();
        for (List<Walls.Corner> wall : Walls.of(map, level, gaps())) {
            json.beginArray();
            for (Walls.Corner corner : wall) {
                point(json, corner.x(), corner.y());
            }
            json.endArray();
        }
        json.endArray();
    }

    /** Importers take a portal that is not closed for a window, so even an open door is closed. */
    private void portal(JsonWriter json, Cell cell) throws IOException {
        boolean eastWest =
                Figures.placement(map, new MapObject(MapObject.DOOR, cell)).degrees() == 0;
        double x = cell.x() + 0.5;
        double y = cell.y() + 0.5;
        double halfX = eastWest ? 0.5 : 0;
        double halfY = 0.5 - halfX;
        point(json.beginObject().name("position"), x, y);
        json.name("bounds").beginArray();
        point(json, x - halfX, y - halfY);
        point(json, x + halfX, y + halfY);
        json.endArray().name("rotation").value(eastWest ? 0 : Math.PI / 2);
        json.name("closed").value(true).name("freestanding").value(false).endObject();
    }

    private void lights(JsonWriter json) throws IOException {
        json.beginArray();
        for (MapLight light : MapLight.of(bare)) {
            if (map.extent().z(light.cell()) == level) {
                point(
                        json.beginObject().name("position"),
                        light.position().x(),
                        light.position().y());
                json.name("range").value(light.range()).name("intensity").value(1);
                json.name("color").value(HexFormat.of().toHexDigits(OPAQUE | light.color()));
                json.name("shadows").value(true).endObject();
            }
        }
        json.endArray();
    }

    private static void point(JsonWriter json, Number x, Number y) throws IOException {
        json.beginObject().name("x").value(x).name("y").value(y).endObject();
    }

    private static OutputStream leftOpen(OutputStream stream) {
        return new FilterOutputStream(stream) {
            @Override
            public void write(byte[] bytes, int start, int count) throws IOException {
                stream.write(bytes, start, count);
            }

            @Override
            public void close() {}
        };
    }
}
