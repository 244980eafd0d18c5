package org.biomeforge.scene.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Shape;
import org.biomeforge.api.look.Vary;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.DoorState;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;

/** How objects look: a figure on a round base, like a piece on a table, or a door on a sill. */
public final class Figures {
    /** The width of a base, in cells. */
    public static final double BASE = 0.78;

    private static final int PLAIN_BASE = 0xF4EFE2;
    private static final int THRESHOLD = 0xB5A68A;
    private static final int HIDDEN_BASE = 0xC9B3EE;
    private static final int RIM = 0x2F333C;
    private static final int HIDDEN_RIM = 0x6F3FC4;
    private static final double BASE_HEIGHT = 0.05;
    private static final double SILL_DEPTH = 0.44;

    private Figures() {}

    /**
     * Its first shape is the base, whose rim has a figure's colour. A hidden object, which only the game master sees,
     * stands on violet. It is one cell in size: see {@link org.biomeforge.api.map.Figure#scale}.
     */
    public static Look of(MapObject object, Story story) {
        Look own = story.kinds().get(object.kind());
        Look figure = own != null ? own : StockFigures.of(object);
        List<Shape> shapes = new ArrayList<>();
        boolean onSill = own == null && object.kind().equals(MapObject.DOOR);
        int rim = object.isHidden() ? HIDDEN_RIM : object.figure().color().orElse(RIM);
        double rimWidth = object.figure().color().isPresent() ? 0.16 : 0.08;
        shapes.add(base(onSill, 0, BASE_HEIGHT - 0.01, rim));
        shapes.add(base(onSill, rimWidth, BASE_HEIGHT, baseColor(object, onSill)));
        boolean bare = figure.shapes().isEmpty() && figure.model().isEmpty();
        List<Shape> standing =
                bare ? StockFigures.pawn(object.figure().color().orElse(figure.color())) : figure.shapes();
        for (Shape shape : standing.subList(0, Math.min(standing.size(), Look.MOST_SHAPES - 2))) {
            Vec3 raised = new Vec3(
                    shape.at().x(),
                    shape.at().y(),
                    Math.min(Shape.MOST_EXTENT, shape.at().z() + BASE_HEIGHT));
            shapes.add(new Shape(shape.form(), raised, shape.size(), shape.turn(), shape.color(), false));
        }
        return figure.withShapes(shapes).withColor(rim).withVary(Vary.NONE);
    }

    /** A biome's own door has one look, so its base tells that it is shut or locked. */
    private static int baseColor(MapObject object, boolean onSill) {
        if (object.isHidden()) {
            return HIDDEN_BASE;
        }
        if (onSill && object.door() == DoorState.OPEN) {
            return THRESHOLD;
        }
        if (onSill || object.door() == DoorState.OPEN) {
            return PLAIN_BASE;
        }
        return object.isLocked() ? StockFigures.BLOOD : StockFigures.WOOD;
    }

    private static Shape base(boolean isSill, double inset, double height, int color) {
        return isSill
                ? StockFigures.plate(1 - inset, SILL_DEPTH - inset, height, color)
                : StockFigures.disc(BASE - inset, height, color);
    }

    /** What a mesh or a node of it is called, such as "door locked". */
    public static String name(MapObject object) {
        return object.kind()
                + (object.door() == DoorState.OPEN ? "" : " " + object.door())
                + (object.isHidden() ? " hidden" : "");
    }

    /** Objects with the same key have the same meshes within one map. */
    public static String key(MapObject object) {
        return name(object) + " " + object.figure().color() + " "
                + object.figure().size();
    }

    /** A door turns to span the way through its cell. Other objects face south. */
    public static Placement placement(TileMap map, MapObject object) {
        if (!object.kind().equals(MapObject.DOOR)) {
            return new Placement(0, false, object.figure().scale(map.topology()));
        }
        Topology topology = map.topology();
        int best = 0;
        for (int side = 1; side < topology.sides() / 2; side++) {
            if (ways(map, object.position(), side) > ways(map, object.position(), best)) {
                best = side;
            }
        }
        return new Placement(topology.bearing(best), false, 1);
    }

    /** How many of the cells beyond a side and its opposite are passable. */
    private static long ways(TileMap map, Cell cell, int side) {
        Topology topology = map.topology();
        return Stream.of(topology.neighbor(cell, side), topology.neighbor(cell, topology.opposite(side)))
                .filter(beyond ->
                        map.extent().contains(beyond) && map.at(beyond).passable())
                .count();
    }
}
