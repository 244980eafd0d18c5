package org.biomeforge.settlement.internal;

import java.util.Collection;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Turn;

/** A place or a step on the map, in cells east and south. */
record Point(double x, double y) {
    /** One cell long, at an angle in radians clockwise from east. */
    static Point toward(double angle) {
        return new Point(StrictMath.cos(angle), StrictMath.sin(angle));
    }

    static Point mean(Collection<Cell> cells) {
        Point sum = new Point(0, 0);
        for (Cell cell : cells) {
            sum = sum.plus(new Point(cell.x(), cell.y()));
        }
        return sum.times(1.0 / cells.size());
    }

    Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    double dot(Point other) {
        return x * other.x + y * other.y;
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    double angle() {
        return StrictMath.atan2(y, x);
    }

    /** Flipped and turned about the origin, as a tile is. */
    Point turned(Turn turn) {
        Point point = turn.mirrored() ? new Point(-x, y) : this;
        for (int degrees = 0; degrees < turn.degrees(); degrees += 90) {
            point = point.sideways();
        }
        return point;
    }

    /** Turned clockwise by a right angle. */
    Point sideways() {
        return new Point(-y, x);
    }
}
