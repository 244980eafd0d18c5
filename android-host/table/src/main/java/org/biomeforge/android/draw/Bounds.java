package org.biomeforge.android.draw;

import java.util.List;
import org.biomeforge.android.space.Matrix4;
import org.biomeforge.android.space.Ray.Point;

/** A box along the scene's axes. */
record Bounds(double west, double bottom, double north, double east, double top, double south) {
    private static final double FAR = Double.MAX_VALUE;

    static final Bounds EMPTY = new Bounds(FAR, FAR, FAR, -FAR, -FAR, -FAR);

    static Bounds between(Point one, Point other) {
        return of(one).including(of(other));
    }

    private static Bounds of(Point point) {
        return new Bounds(point.x(), point.y(), point.z(), point.x(), point.y(), point.z());
    }

    static Bounds of(List<Triangle> triangles) {
        Bounds bounds = EMPTY;
        for (Triangle triangle : triangles) {
            for (int corner = 0; corner < 3; corner++) {
                bounds = bounds.including(of(triangle.corner(corner).position()));
            }
        }
        return bounds;
    }

    Bounds including(Bounds other) {
        return new Bounds(
                Math.min(west, other.west),
                Math.min(bottom, other.bottom),
                Math.min(north, other.north),
                Math.max(east, other.east),
                Math.max(top, other.top),
                Math.max(south, other.south));
    }

    boolean isEmpty() {
        return west > east;
    }

    Point least() {
        return new Point(west, bottom, north);
    }

    Point most() {
        return new Point(east, top, south);
    }

    /** Whether they overlap as seen from above. To touch is not enough. */
    boolean overlapsInPlan(Bounds other) {
        return west < other.east && other.west < east && north < other.south && other.north < south;
    }

    double distanceTo(double x, double y, double z) {
        double across = Math.max(0, Math.max(west - x, x - east));
        double up = Math.max(0, Math.max(bottom - y, y - top));
        double along = Math.max(0, Math.max(north - z, z - south));
        return Math.sqrt(across * across + up * up + along * along);
    }

    /**
     * False only if it is wholly off the screen.
     *
     * @param reach 1 for the screen itself, or more to take in a margin round it
     */
    boolean mayBeSeen(Matrix4 toClip, double reach) {
        return reachesPast(toClip, 0, 1, reach)
                && reachesPast(toClip, 0, -1, reach)
                && reachesPast(toClip, 1, 1, reach)
                && reachesPast(toClip, 1, -1, reach);
    }

    /** Whether any corner is on the screen's side of one of its edges. */
    private boolean reachesPast(Matrix4 toClip, int axis, int sign, double reach) {
        float[] matrix = toClip.values;
        double x = reach * matrix[3] + sign * matrix[axis];
        double y = reach * matrix[7] + sign * matrix[axis + 4];
        double z = reach * matrix[11] + sign * matrix[axis + 8];
        double offset = reach * matrix[15] + sign * matrix[axis + 12];
        return x * (x > 0 ? east : west) + y * (y > 0 ? top : bottom) + z * (z > 0 ? south : north) + offset >= 0;
    }
}
