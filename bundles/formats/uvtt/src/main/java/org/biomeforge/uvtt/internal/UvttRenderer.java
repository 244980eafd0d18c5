package org.biomeforge.uvtt.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.io.Renderer;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.png.Picture;
import org.biomeforge.scene.shapes.Figures;
import org.osgi.service.component.annotations.Component;

/** Universal VTT, format 0.3: a picture with walls and doors, measured in squares. */
@Component
@ServiceProvider(value = Renderer.class, resolution = Resolution.OPTIONAL)
public final class UvttRenderer implements Renderer {
    private static final int USUAL_CELL_PIXELS = 100;

    /** Foundry takes no finer grid. */
    private static final int LEAST_CELL_PIXELS = 20;

    /** Importers read the file into a browser, where one of a hundred megabytes fails. This many make about twenty. */
    private static final double USUAL_MOST_PIXELS = 4096.0 * 4096;

    /** Past this, a file nears the size at which they fail. */
    private static final double MOST_SAFE_PIXELS = 8192.0 * 8192;

    @Override
    public String id() {
        return "uvtt";
    }

    @Override
    public List<String> endings() {
        return List.of("dd2vtt", "uvtt");
    }

    @Override
    public void render(TileMap map, Output output) throws IOException {
        Picture picture = new Picture(map, cellPixels(map, output));
        Writer text = new BufferedWriter(new OutputStreamWriter(output.stream(), StandardCharsets.UTF_8));
        JsonWriter json = new JsonWriter(text);
        json.beginObject().name("format").value(0.3);
        json.name("resolution").beginObject();
        point(json.name("map_origin"), 0, 0);
        point(json.name("map_size"), map.width(), map.height());
        json.name("pixels_per_grid").value(picture.cellPixels()).endObject();
        json.name("line_of_sight").beginArray();
        for (List<Walls.Corner> wall : Walls.of(map)) {
            json.beginArray();
            for (Walls.Corner corner : wall) {
                point(json, corner.x(), corner.y());
            }
            json.endArray();
        }
        json.endArray().name("objects_line_of_sight").beginArray().endArray();
        json.name("portals").beginArray();
        for (MapObject object : map.story().objects()) {
            if (object.kind().equals(MapObject.DOOR)) {
                portal(json, object, Figures.placement(map, object).degrees() == 0);
            }
        }
        json.endArray().name("lights").beginArray().endArray();
        json.name("environment")
                .beginObject()
                .name("baked_lighting")
                .value(true)
                .name("ambient_light")
                .value("ffffffff")
                .endObject();
        // The picture is streamed into an open string, as it may be larger than memory allows twice over.
        json.name("image").jsonValue("\"").flush();
        try (OutputStream base64 = Base64.getEncoder().wrap(leftOpen(output.stream()))) {
            picture.write(base64, output.hasGrid(), false);
        }
        text.append("\"}\n").flush();
    }

    private static int cellPixels(TileMap map, Output output) {
        int most = Picture.mostCellPixels(map);
        if (most < LEAST_CELL_PIXELS) {
            throw new InputException("a " + map.extent() + " map is too large for Universal VTT: Foundry needs "
                    + LEAST_CELL_PIXELS + " pixels a square, and no picture may reach 16,384 a side");
        }
        int fitting =
                Math.min(most, (int) Math.sqrt(USUAL_MOST_PIXELS / map.extent().size()));
        int wanted = output.cellPixels().orElse(Math.max(LEAST_CELL_PIXELS, Math.min(USUAL_CELL_PIXELS, fitting)));
        if (wanted > 0 && wanted < LEAST_CELL_PIXELS) {
            output.warn("Foundry takes no grid under " + LEAST_CELL_PIXELS + " pixels, so the Universal VTT file has "
                    + LEAST_CELL_PIXELS + " a square and not " + wanted);
            wanted = LEAST_CELL_PIXELS;
        }
        if (wanted <= most && (double) wanted * wanted * map.extent().size() > MOST_SAFE_PIXELS) {
            output.warn("the Universal VTT picture is " + wanted * map.width() + "x" + wanted * map.height()
                    + " pixels, which importers may not take; try a smaller "
                    + (wanted > LEAST_CELL_PIXELS ? "cell size" : "map"));
        }
        return wanted;
    }

    /** Importers take a portal that is not closed for a window, so even an unlocked door is closed. */
    private static void portal(JsonWriter json, MapObject door, boolean eastWest) throws IOException {
        double x = door.x() + 0.5;
        double y = door.y() + 0.5;
        double halfX = eastWest ? 0.5 : 0;
        double halfY = 0.5 - halfX;
        point(json.beginObject().name("position"), x, y);
        json.name("bounds").beginArray();
        point(json, x - halfX, y - halfY);
        point(json, x + halfX, y + halfY);
        json.endArray().name("rotation").value(eastWest ? 0 : Math.PI / 2);
        json.name("closed").value(true).name("freestanding").value(false).endObject();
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
