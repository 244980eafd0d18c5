package org.biomeforge.png.internal.oblique;

import java.util.List;
import org.biomeforge.api.look.Vec3;

/**
 * A view with no perspective. It maps a point in the axes of {@link Vec3} to samples across and down, and to how near
 * it is, in cells.
 */
record Camera(Vec3 right, Vec3 down, Vec3 toward, double scale, double left, double top, int width, int height) {
    /**
     * @param bearing where it stands, in degrees clockwise from north
     * @param elevation in degrees above the horizon
     * @param shown the points that it must show
     * @param scale samples to a cell
     */
    static Camera around(double bearing, double elevation, List<Vec3> shown, double scale) {
        double level = StrictMath.cos(Math.toRadians(elevation));
        double rise = StrictMath.sin(Math.toRadians(elevation));
        Vec3 right = new Vec3(-1, 0, 0).turned(bearing);
        Vec3 down = new Vec3(0, -rise, -level).turned(bearing);
        Vec3 toward = new Vec3(0, -level, rise).turned(bearing);
        double left = least(right, shown);
        double top = least(down, shown);
        int width = (int) Math.ceil((-least(right.times(-1), shown) - left) * scale);
        int height = (int) Math.ceil((-least(down.times(-1), shown) - top) * scale);
        return new Camera(right, down, toward, scale, left, top, width, height);
    }

    private static double least(Vec3 axis, List<Vec3> points) {
        return points.stream().mapToDouble(point -> dot(axis, point)).min().orElse(0);
    }

    static double dot(Vec3 a, Vec3 b) {
        return a.x() * b.x() + a.y() * b.y() + a.z() * b.z();
    }

    /** Where a point is seen: across, down and how near. */
    Vec3 project(Vec3 point) {
        return projectStep(point).plus(new Vec3(-left * scale, -top * scale, 0));
    }

    /** The same for the difference between two points. */
    Vec3 projectStep(Vec3 step) {
        return new Vec3(dot(step, right) * scale, dot(step, down) * scale, dot(step, toward));
    }

    /** The point that is seen at a place, undoing {@link #project}. */
    Vec3 unproject(Vec3 seen) {
        return right.times(seen.x() / scale + left)
                .plus(down.times(seen.y() / scale + top))
                .plus(toward.times(seen.z()));
    }
}
