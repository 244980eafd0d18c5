package org.biomeforge.yaml.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Form;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Shape;
import org.biomeforge.api.look.Solid;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.input.Allowance;
import org.biomeforge.input.Colors;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;
import org.jspecify.annotations.Nullable;

/** One entry under {@code shapes}: a solid or a group of entries, placed and perhaps repeated. */
final class ShapeDraft {
    private static final int USUAL_COLOR = 0x999999;
    private static final Vec3 UNIT = new Vec3(1, 1, 1);

    static final Keys<ShapeDraft> KEYS = new Keys<>("shape key");

    static {
        for (Solid solid : Solid.values()) {
            KEYS.with(solid.id(), (shape, value) -> shape.readSolid(solid, value));
        }
        KEYS.with("group", ShapeDraft::readGroup)
                .with("height", (shape, value) -> shape.size = new Vec3(shape.size.x(), shape.size.y(), value.number()))
                .with("at", (shape, value) -> shape.at = point(value))
                .with("turn", (shape, value) -> shape.turn = value.number())
                .with("scale", (shape, value) -> shape.scale = value.number())
                .with("color", (shape, value) -> shape.color = Colors.parse(value.text()))
                .with("fixed", (shape, value) -> shape.fixed = value.flag())
                .with("sides", (shape, value) -> shape.sides = value.wholeNumber())
                .with("taper", (shape, value) -> shape.taper = value.number())
                .with("hole", (shape, value) -> shape.hole = value.number())
                .with("sweep", (shape, value) -> shape.sweep = value.number())
                .with("repeat", (shape, value) -> shape.repeat = value.count(Look.MOST_SHAPES))
                .with("step", (shape, value) -> shape.step = point(value))
                .with("around", (shape, value) -> shape.around = value.number());
    }

    private int bodies;
    private Solid solid = Solid.BOX;
    private @Nullable Value group;
    private Vec3 size = UNIT;
    private List<Vec3> outline = List.of();
    private Vec3 at = Vec3.ZERO;
    private double turn;
    private double scale = 1;
    private int color;
    private boolean fixed;
    private int sides;
    private double taper = 1;
    private double hole;
    private double sweep = 360;
    private int repeat = 1;
    private Vec3 step = Vec3.ZERO;
    private double around;

    private ShapeDraft(int inheritedColor) {
        color = inheritedColor;
    }

    /** @param made counts every shape, and again in each group that holds it */
    static List<Shape> readAll(Value list, Allowance made) {
        return readAll(list, USUAL_COLOR, made);
    }

    private static List<Shape> readAll(Value list, int color, Allowance made) {
        List<Shape> shapes = new ArrayList<>();
        for (Value item : list.items()) {
            item.attempt(() -> KEYS.read(item, new ShapeDraft(color)).addTo(shapes, made));
        }
        return shapes;
    }

    static Vec3 point(Value value) {
        double[] numbers = value.numbers(2, 3, "[east, south] or [east, south, up]");
        return new Vec3(numbers[0], numbers[1], numbers.length == 3 ? numbers[2] : 0);
    }

    private void readSolid(Solid kind, Value value) {
        bodies++;
        sides = Form.usualSides(kind);
        if (kind == Solid.SLAB) {
            outline = value.items().stream().map(ShapeDraft::point).collect(Collectors.toList());
            size = new Vec3(1, 1, 0);
        } else {
            double[] numbers = value.numbers(2, 3, "[width, height] or [width, depth, height]");
            size = new Vec3(numbers[0], numbers[numbers.length - 2], numbers[numbers.length - 1]);
        }
        solid = kind;
    }

    private void readGroup(Value value) {
        bodies++;
        group = value;
    }

    private void addTo(List<Shape> shapes, Allowance made) {
        if (bodies != 1) {
            throw new InputException(
                    "a shape has exactly one of box, cylinder, cone, dome, ball, rock, roof, arch, slab and group");
        }
        List<Shape> parts = group != null
                ? readAll(group, color, made)
                : List.of(new Shape(
                        new Form(solid, sides, taper, hole, sweep, outline), Vec3.ZERO, size, 0, color, false));
        if (shapes.size() + parts.size() * repeat > Look.MOST_SHAPES) {
            throw new InputException("a tile has at most " + Look.MOST_SHAPES + " shapes");
        }
        made.spend((long) parts.size() * repeat);
        for (int copy = 0; copy < repeat && !parts.isEmpty(); copy++) {
            for (Shape part : parts) {
                Vec3 place = part.at().times(scale).turned(turn).plus(at).plus(step.times(copy));
                shapes.add(new Shape(
                        part.form(),
                        place.turned(around * copy),
                        part.size().times(scale),
                        part.turn() + turn + around * copy,
                        part.color(),
                        part.fixed() || fixed));
            }
        }
    }
}
