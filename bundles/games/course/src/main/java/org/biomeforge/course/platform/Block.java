package org.biomeforge.course.platform;

import org.biomeforge.course.Headings;
import org.biomeforge.course.Point;

/** A square slab whose sides face the compass, given by the middle of its top. */
public record Block(double x, double y, double z, double size) {
    public static final double THICKNESS = 1;

    public Point top() {
        return new Point(x, y, z);
    }

    /** Whether a point is over or under it, or within a margin of that. */
    public boolean covers(double pointX, double pointZ, double margin) {
        return Math.abs(pointX - x) < size / 2 + margin && Math.abs(pointZ - z) < size / 2 + margin;
    }

    /** Whether a point is on its top, give or take a body's height. */
    public boolean holds(Point point) {
        return covers(point.x(), point.z(), Runner.RADIUS) && Math.abs(point.y() - y) <= Runner.HEIGHT;
    }

    /** From its middle, as seen from above. */
    public double distanceTo(double pointX, double pointZ) {
        return Headings.length(pointX - x, pointZ - z);
    }
}
