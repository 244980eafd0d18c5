package org.biomeforge.tiled.internal;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Output;
import org.biomeforge.tiledfile.TiledElement;
import org.biomeforge.tiledfile.TiledTileset;

/** Turns what Tiled knows of tiles into Godot's terms: properties, collision shapes and animations. */
final class GodotTileData {
    private static final int ELLIPSE_CORNERS = 16;
    private static final double MILLISECONDS = 1000;

    /** Godot's numbers for the types of its variants. */
    private static final Map<String, Integer> TYPES = Map.of("bool", 1, "int", 2, "float", 3, "string", 4);

    private record DataLayer(int number, String type) {}

    private final Output output;
    private final Map<String, DataLayer> dataLayers = new LinkedHashMap<>();
    private boolean hasCollisions;

    GodotTileData(Output output) {
        this.output = output;
    }

    /** The properties of the TileSet that the tiles so far need. */
    Map<String, Object> layers() {
        Map<String, Object> properties = new LinkedHashMap<>();
        if (hasCollisions) {
            properties.put("physics_layer_0/collision_layer", 1);
        }
        dataLayers.forEach((name, layer) -> {
            properties.put("custom_data_layer_" + layer.number + "/name", GodotScene.quote(name));
            properties.put("custom_data_layer_" + layer.number + "/type", TYPES.getOrDefault(layer.type, 0));
        });
        return properties;
    }

    /**
     * @param key the tile's place in its atlas, as column:row
     * @param placement from its pixels to the middle of its cell
     * @param middle where the middle of its texture is drawn, from that of its cell
     */
    void describe(Map<String, Object> atlas, String key, TiledElement tile, AffineTransform placement, Point2D middle) {
        String prefix = key + "/0";
        atlas.put(prefix, 0);
        if (middle.distance(0, 0) != 0) {
            atlas.put(
                    prefix + "/texture_origin",
                    GodotScene.construct("Vector2i", Math.round(-middle.getX()), Math.round(-middle.getY())));
        }
        int polygons = 0;
        for (TiledElement shape : tile.all("objectgroup", "object")) {
            double[] corners = cornersOf(shape, placement);
            if (corners.length >= 6) {
                atlas.put(
                        prefix + "/physics_layer_0/polygon_" + polygons++ + "/points",
                        GodotScene.construct("PackedVector2Array", corners));
                hasCollisions = true;
            } else {
                output.warn("a tile's collision shape must have an area in Godot, so points and lines are left out");
            }
        }
        for (TiledElement property : propertiesOf(tile, output)) {
            int next = dataLayers.size();
            DataLayer layer =
                    dataLayers.computeIfAbsent(property.get("name"), unseen -> new DataLayer(next, typeOf(property)));
            if (layer.type.equals(typeOf(property))) {
                atlas.put(prefix + "/custom_data_" + layer.number, valueOf(property));
            } else {
                output.warn("the tiles' property " + Suggestions.quote(property.get("name"))
                        + " has several types, and keeps only its " + layer.type + " values");
            }
        }
    }

    /** An element's class, as the property 'class', and its custom properties. */
    static List<TiledElement> propertiesOf(TiledElement element, Output output) {
        List<TiledElement> properties = new ArrayList<>();
        String type = element.get("type", element.get("class"));
        if (!type.isEmpty()) {
            properties.add(new TiledElement("property").set("name", "class").set("value", type));
        }
        for (TiledElement property : element.all("properties", "property")) {
            if (property.children().isEmpty() && !property.get("name").isEmpty()) {
                properties.add(property);
            } else {
                output.warn("the property " + Suggestions.quote(property.get("name"))
                        + " is not a plain value, and is left out");
            }
        }
        return properties;
    }

    private static String typeOf(TiledElement property) {
        return TYPES.containsKey(property.get("type")) ? property.get("type") : "string";
    }

    static String valueOf(TiledElement property) {
        return switch (typeOf(property)) {
            case "bool" -> Boolean.toString(property.flag("value", false));
            case "int" -> Long.toString((long) property.number("value", 0));
            case "float" -> Double.toString(property.number("value", 0)).replace('E', 'e');
            default -> GodotScene.quote(property.get("value", property.text()));
        };
    }

    /** X and Y in turn. A point or a line has too few. */
    private static double[] cornersOf(TiledElement shape, AffineTransform placement) {
        double width = shape.number("width", 0);
        double height = shape.number("height", 0);
        double[] corners =
                width * height == 0 ? new double[0] : new double[] {0, 0, width, 0, width, height, 0, height};
        if (corners.length > 0 && shape.first("ellipse").isPresent()) {
            corners = IntStream.range(0, ELLIPSE_CORNERS)
                    .mapToDouble(corner -> 2 * Math.PI * corner / ELLIPSE_CORNERS)
                    .flatMap(angle -> DoubleStream.of(
                            width * (1 + StrictMath.cos(angle)) / 2, height * (1 + StrictMath.sin(angle)) / 2))
                    .toArray();
        }
        for (TiledElement polygon : shape.all("polygon")) {
            corners = Stream.of(polygon.get("points").strip().split("[ ,]+"))
                    .mapToDouble(number ->
                            new TiledElement("polygon").set("points", number).number("points", 0))
                    .toArray();
        }
        AffineTransform onCell = new AffineTransform(placement);
        onCell.translate(shape.number("x", 0), shape.number("y", 0));
        TiledTileset.rotate(onCell, shape.number("rotation", 0));
        double[] placed = new double[corners.length / 2 * 2];
        onCell.transform(corners, 0, placed, 0, corners.length / 2);
        return placed;
    }

    /**
     * Godot takes an animation's frames from the cells after the tile's own, which can then be no tiles themselves.
     *
     * @param room the cells from the tile's own to the end of its row
     * @param used the ids that the map has
     * @return the ids of the cells that the animation takes
     */
    List<Integer> animate(Map<String, Object> atlas, String key, TiledElement tile, int room, Set<Integer> used) {
        List<TiledElement> frames = tile.all("animation", "frame");
        List<Integer> ids =
                frames.stream().map(frame -> frame.whole("tileid", 0)).toList();
        int id = tile.whole("id", 0);
        boolean fits = ids.size() <= room
                && ids.equals(IntStream.range(id, id + ids.size()).boxed().toList())
                && ids.stream().skip(1).noneMatch(used::contains);
        if (!fits) {
            if (used.contains(id)) {
                output.warn(
                        "Godot needs an animation's frames side by side after their tile, and unused in the map; other animations stand still");
            }
            return List.of();
        }
        for (int frame = 0; frame < frames.size(); frame++) {
            double seconds = Math.max(1, frames.get(frame).number("duration", 0)) / MILLISECONDS;
            atlas.put(
                    key + "/animation_frame_" + frame + "/duration",
                    Double.toString(seconds).replace('E', 'e'));
        }
        return ids;
    }
}
