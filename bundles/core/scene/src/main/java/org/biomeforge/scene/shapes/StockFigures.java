package org.biomeforge.scene.shapes;

import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.look.Form;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Shape;
import org.biomeforge.api.look.Solid;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.DoorState;
import org.biomeforge.api.map.MapObject;

/** The figures of the kinds of object that every biome has. Each must read from above as well as from the side. */
final class StockFigures {
    private static final int GOLD = 0xF0B429;
    static final int WOOD = 0x96602F;
    private static final int IRON = 0x4B515C;
    private static final int STEEL = 0xD5DAE0;
    private static final int STONE = 0x98999B;
    static final int BLOOD = 0xC8382E;
    private static final int IVORY = 0xFFF8E6;
    private static final int DARK = 0x1D1F26;
    private static final int SKIN = 0xE9B98F;

    private final List<Shape> shapes = new ArrayList<>();

    private StockFigures() {}

    static Look of(MapObject object) {
        StockFigures figure = new StockFigures();
        String glyph =
                switch (object.kind()) {
                    case MapObject.TRAP -> figure.trap();
                    case MapObject.CHEST -> figure.chest();
                    case MapObject.KEY -> figure.key();
                    case MapObject.DOOR -> figure.door(object.door());
                    case MapObject.SPAWN -> figure.spawn();
                    case MapObject.EXIT -> figure.exit();
                    case MapObject.MONSTER ->
                        figure.monster(object.figure().color().orElse(0x5C9A3A));
                    case MapObject.BOSS -> figure.boss(object.figure().color().orElse(0x9C2B3A));
                    case MapObject.HERO -> figure.hero(object.figure().color().orElse(0x2F6FDB));
                    case MapObject.PASSAGE -> figure.passage();
                    default -> "?";
                };
        return Look.plain(object.kind(), false).withGlyph(glyph).withShapes(figure.shapes);
    }

    static Shape disc(double width, double height, int color) {
        return new Shape(
                new Form(Solid.CYLINDER, 24, 1, 0, 360, List.of()),
                Vec3.ZERO,
                new Vec3(width, width, height),
                0,
                color,
                false);
    }

    static Shape plate(double width, double depth, double height, int color) {
        return new Shape(form(Solid.BOX), Vec3.ZERO, new Vec3(width, depth, height), 0, color, false);
    }

    static List<Shape> pawn(int color) {
        StockFigures figure = new StockFigures();
        figure.add(Solid.CONE, color, at(0, 0, 0), at(0.44, 0.44, 0.45));
        figure.add(Solid.BALL, color, at(0, 0, 0.32), at(0.24, 0.24, 0.22));
        return figure.shapes;
    }

    private String trap() {
        add(new Form(Solid.CYLINDER, 12, 1, 0.72, 360, List.of()), IRON, at(0, 0, 0), at(0.58, 0.58, 0.04), 0);
        add(Solid.CYLINDER, BLOOD, at(0, 0, 0), at(0.2, 0.2, 0.03));
        add(Solid.BOX, IRON, at(0, 0, 0), at(0.5, 0.05, 0.02));
        for (int degrees = 22; degrees < 360; degrees += 45) {
            add(Solid.CONE, STEEL, at(0.22, 0, 0.02).turned(degrees), at(0.12, 0.12, 0.2));
        }
        return "^";
    }

    private String chest() {
        add(Solid.BOX, WOOD, at(0, 0, 0), at(0.48, 0.32, 0.18));
        add(new Form(Solid.BOX, 4, 0.8, 0, 360, List.of()), 0xAD7239, at(0, 0, 0.18), at(0.5, 0.34, 0.09), 0);
        for (double x : new double[] {-0.14, 0.14}) {
            add(Solid.BOX, GOLD, at(x, 0, 0), at(0.05, 0.35, 0.28));
        }
        add(Solid.BOX, GOLD, at(0, 0.17, 0.1), at(0.09, 0.06, 0.12));
        return "C";
    }

    private String key() {
        add(
                new Form(Solid.CYLINDER, 10, 1, 0.5, 360, List.of()),
                0xE09F12,
                at(-0.16, 0, 0.04),
                at(0.27, 0.27, 0.07),
                0);
        add(Solid.BOX, 0xE09F12, at(0.12, 0, 0.04), at(0.36, 0.07, 0.07));
        add(Solid.BOX, 0xE09F12, at(0.26, 0.07, 0.04), at(0.06, 0.14, 0.07));
        add(Solid.BOX, 0xE09F12, at(0.15, 0.06, 0.04), at(0.06, 0.1, 0.07));
        return "k";
    }

    /** The leaves of an open door lie along the way, so that a figure fits between them. */
    private String door(DoorState state) {
        boolean open = state == DoorState.OPEN;
        for (int side = -1; side <= 1; side += 2) {
            add(new Form(Solid.BOX, 4, 0.85, 0, 360, List.of()), STONE, at(side * 0.44, 0, 0), at(0.12, 0.3, 0.56), 0);
            Vec3 middle = open ? at(side * 0.35, 0.06, 0) : at(side * 0.19, 0, 0);
            double swing = open ? 90 : 0;
            double thickness = open ? 0.07 : 0.13;
            add(form(Solid.BOX), state == DoorState.LOCKED ? BLOOD : WOOD, middle, at(0.37, thickness, 0.48), swing);
            for (double height : new double[] {0.09, 0.35}) {
                add(form(Solid.BOX), IRON, middle.plus(at(0, 0, height)), at(0.35, thickness + 0.02, 0.04), swing);
            }
            if (state == DoorState.SHUT) {
                add(Solid.BOX, GOLD, at(side * 0.06, 0, 0.21), at(0.04, 0.2, 0.05));
            }
        }
        if (state != DoorState.LOCKED) {
            return open ? "/" : "|";
        }
        add(Solid.BOX, GOLD, at(0, 0, 0.16), at(0.22, 0.26, 0.34));
        add(Solid.BOX, DARK, at(0, 0, 0.26), at(0.05, 0.27, 0.12));
        add(Solid.BOX, DARK, at(0, 0, 0.5), at(0.05, 0.12, 0.005));
        return "+";
    }

    private String spawn() {
        List<Vec3> star = new ArrayList<>();
        for (int point = 0; point < 10; point++) {
            star.add(at(0, point % 2 == 0 ? -0.32 : -0.14, 0).turned(point * 36));
        }
        slab(0x2F7FD6, 0.05, star);
        add(Solid.BOX, IVORY, at(0, 0, 0), at(0.03, 0.03, 0.62));
        add(Solid.BOX, 0x2F7FD6, at(0.12, 0, 0.44), at(0.22, 0.02, 0.16));
        return "@";
    }

    private String exit() {
        slab(
                0x2C9E55,
                0.14,
                List.of(
                        at(-0.27, -0.09, 0),
                        at(0.02, -0.09, 0),
                        at(0.02, -0.24, 0),
                        at(0.31, 0, 0),
                        at(0.02, 0.24, 0),
                        at(0.02, 0.09, 0),
                        at(-0.27, 0.09, 0)));
        return ">";
    }

    /** A cloaked figure that faces south, with a plumed helmet, a sword and a shield. */
    private String hero(int color) {
        add(new Form(Solid.CYLINDER, 12, 0.55, 0, 360, List.of()), color, at(0, 0, 0), at(0.42, 0.36, 0.36), 0);
        add(Solid.CYLINDER, WOOD, at(0, 0, 0.19), at(0.335, 0.29, 0.035));
        add(Solid.BALL, color, at(0, 0, 0.29), at(0.4, 0.24, 0.16));
        add(Solid.BALL, SKIN, at(0, 0.015, 0.41), at(0.19, 0.19, 0.19));
        add(Solid.BALL, STEEL, at(0, -0.012, 0.49), at(0.215, 0.215, 0.15));
        add(Solid.BALL, color, at(0, -0.04, 0.6), at(0.06, 0.22, 0.11));
        for (int side = -1; side <= 1; side += 2) {
            add(Solid.BALL, DARK, at(side * 0.04, 0.1, 0.485), at(0.025, 0.025, 0.025));
        }
        add(Solid.BALL, SKIN, at(-0.22, 0.09, 0.22), at(0.08, 0.08, 0.08));
        add(Solid.BOX, GOLD, at(-0.22, 0.09, 0.3), at(0.14, 0.04, 0.025));
        add(new Form(Solid.BOX, 4, 0.45, 0, 360, List.of()), STEEL, at(-0.22, 0.09, 0.32), at(0.06, 0.025, 0.36), 0);
        add(form(Solid.BALL), GOLD, at(0.18, 0.14, 0.08), at(0.27, 0.05, 0.3), -30);
        add(form(Solid.BALL), color, at(0.186, 0.15, 0.115), at(0.2, 0.065, 0.23), -30);
        return "H";
    }

    private String monster(int skin) {
        head(skin, 0.44, BLOOD);
        return "M";
    }

    private String boss(int skin) {
        head(skin, 0.54, GOLD);
        add(new Form(Solid.CYLINDER, 10, 1, 0.6, 360, List.of()), GOLD, at(0, -0.04, 0.46), at(0.26, 0.26, 0.1), 0);
        for (int degrees = 0; degrees < 360; degrees += 72) {
            add(Solid.CONE, GOLD, at(0, -0.11, 0.56).turned(degrees).plus(at(0, -0.04, 0)), at(0.08, 0.08, 0.12));
        }
        return "B";
    }

    private void head(int skin, double size, int eyes) {
        add(Solid.BALL, skin, at(0, 0, 0), at(size, size, size));
        for (int side = -1; side <= 1; side += 2) {
            add(Solid.CONE, IRON, at(side * size * 0.42, -size * 0.24, size * 0.45), at(0.14, 0.14, size * 0.75));
            add(Solid.BALL, IVORY, at(side * size * 0.19, size * 0.29, size * 0.62), at(0.13, 0.13, 0.13));
            add(
                    Solid.BALL,
                    eyes,
                    at(side * size * 0.19, size * 0.29 + 0.025, size * 0.62 + 0.075),
                    at(0.075, 0.075, 0.07));
            add(Solid.CONE, IVORY, at(side * size * 0.13, size * 0.5, size * 0.2), at(0.06, 0.06, 0.13));
        }
    }

    private String passage() {
        add(Solid.BOX, DARK, at(0, 0, 0), at(0.36, 0.46, 0.01));
        for (int step = 0; step < 4; step++) {
            add(
                    Solid.BOX,
                    0xB4B4B4 - step * 0x202020,
                    at(0, 0.19 - step * 0.095, 0),
                    at(0.34, 0.08, 0.08 - step * 0.017));
        }
        add(Solid.BOX, STONE, at(-0.21, 0, 0), at(0.07, 0.5, 0.1));
        add(Solid.BOX, STONE, at(0.21, 0, 0), at(0.07, 0.5, 0.1));
        add(Solid.BOX, STONE, at(0, -0.25, 0), at(0.42, 0.06, 0.1));
        return "=";
    }

    private static Vec3 at(double x, double y, double z) {
        return new Vec3(x, y, z);
    }

    private static Form form(Solid solid) {
        return new Form(solid, Form.usualSides(solid), 1, 0, 360, List.of());
    }

    private void slab(int color, double height, List<Vec3> outline) {
        add(new Form(Solid.SLAB, 3, 1, 0, 360, outline), color, Vec3.ZERO, at(1, 1, height), 0);
    }

    private void add(Solid solid, int color, Vec3 place, Vec3 size) {
        add(form(solid), color, place, size, 0);
    }

    private void add(Form form, int color, Vec3 place, Vec3 size, double turn) {
        shapes.add(new Shape(form, place, size, turn, color, false));
    }
}
