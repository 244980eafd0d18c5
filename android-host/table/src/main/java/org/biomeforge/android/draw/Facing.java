package org.biomeforge.android.draw;

import org.biomeforge.android.space.Ray.Point;

/**
 * From where a mesh is seen: from above and one of the four quarters of the compass, or from anywhere. A mesh keeps a
 * list of triangles for each, so that those which face away are never handed to the graphics card.
 */
final class Facing {
    static final int ANY = 4;
    static final int COUNT = 5;

    private static final int EAST = 1;
    private static final int SOUTH = 2;
    private static final double GRAZING = 1e-4;

    private Facing() {}

    /** The quarter that a direction points into. */
    static int toward(double east, double south) {
        return (east > 0 ? EAST : 0) | (south > 0 ? SOUTH : 0);
    }

    static int east(int facing) {
        return (facing & EAST) == 0 ? -1 : 1;
    }

    static int south(int facing) {
        return (facing & SOUTH) == 0 ? -1 : 1;
    }

    /** @param margin how far the eye may move before the answer is wrong */
    static int of(Bounds seen, double x, double y, double z, double margin) {
        boolean beside = x > seen.east() + margin || x < seen.west() - margin;
        boolean beyond = z > seen.south() + margin || z < seen.north() - margin;
        return beside && beyond && y > seen.top() + margin ? toward(x - seen.west(), z - seen.north()) : ANY;
    }

    static boolean shows(int facing, Triangle triangle) {
        if (facing == ANY || triangle.twoSided()) {
            return true;
        }
        Point front = triangle.front();
        double most = Math.max(front.y(), Math.max(front.x() * east(facing), front.z() * south(facing)));
        return most > GRAZING * front.length();
    }
}
