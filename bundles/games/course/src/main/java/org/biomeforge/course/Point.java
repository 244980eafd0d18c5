package org.biomeforge.course;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** A place or a step, in metres: X runs east, Y up and Z south, as in glTF. */
public record Point(double x, double y, double z) {
    public static final Point ORIGIN = new Point(0, 0, 0);

    public Point plus(Point step) {
        return new Point(x + step.x, y + step.y, z + step.z);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y, z - other.z);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor, z * factor);
    }

    public Point raised(double height) {
        return new Point(x, y + height, z);
    }

    public double length() {
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** As a course's file has it, to the centimetre. */
    @Override
    public String toString() {
        return DoubleStream.of(x, y, z)
                .mapToObj(value -> Decimals.text(Math.round(value * 100) / 100.0))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    /** Its length as seen from above. */
    public double levelLength() {
        return Headings.length(x, z);
    }
}
