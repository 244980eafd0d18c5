package org.biomeforge.android.space;

import java.util.Optional;

/** A half-line from the eye. Its direction has length 1. */
public record Ray(Point from, Point direction) {
    /** In the axes of the scene: x east, y up and z south. */
    public record Point(double x, double y, double z) {
        public Point plus(Point other, double times) {
            return new Point(x + other.x * times, y + other.y * times, z + other.z * times);
        }

        public Point minus(Point other) {
            return plus(other, -1);
        }

        public Point times(double factor) {
            return new Point(x * factor, y * factor, z * factor);
        }

        public double dot(Point other) {
            return x * other.x + y * other.y + z * other.z;
        }

        public double length() {
            return Math.sqrt(dot(this));
        }

        public Point unit() {
            return times(1 / length());
        }

        public Point cross(Point other) {
            return new Point(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
        }
    }

    /** Toward the horizon, a pixel covers so much ground that a drag would fling the map away. */
    private static final double LEAST_DESCENT = 0.05;

    /** The ray through a point of the screen, whose coordinates run from -1 to 1, with y up. */
    public static Ray through(Matrix4 toClip, double screenX, double screenY) {
        double[] eye = new double[3];
        toClip.findEye(eye);
        float[] m = toClip.values;
        Point x = new Point(m[0], m[4], m[8]);
        Point y = new Point(m[1], m[5], m[9]);
        Point w = new Point(m[3], m[7], m[11]);
        double volume = x.dot(y.cross(w));
        Point along =
                x.cross(y).plus(y.cross(w), screenX).plus(w.cross(x), screenY).times(1 / volume);
        return new Ray(new Point(eye[0], eye[1], eye[2]), along.unit());
    }

    public Point at(double distance) {
        return from.plus(direction, distance);
    }

    /** Where it comes down on the height 0, if it does so short of the horizon. */
    public Optional<Point> ground() {
        return from.y > 0 && direction.y < -LEAST_DESCENT ? Optional.of(at(-from.y / direction.y)) : Optional.empty();
    }

    /** Whether its line comes that near to a point. */
    boolean passesWithin(double radius, Point point) {
        Point offset = point.minus(from);
        double along = offset.dot(direction);
        return offset.dot(offset) - along * along <= radius * radius;
    }

    /** How far along it meets a triangle, from either side; infinite if it does not. It is Möller and Trumbore's test. */
    public double distanceTo(Point a, Point b, Point c) {
        Point side = b.minus(a);
        Point otherSide = c.minus(a);
        Point across = direction.cross(otherSide);
        double volume = side.dot(across);
        Point offset = from.minus(a);
        Point up = offset.cross(side);
        double u = offset.dot(across) / volume;
        double v = direction.dot(up) / volume;
        double distance = otherSide.dot(up) / volume;
        return u >= 0 && v >= 0 && u + v <= 1 && distance > 0 ? distance : Double.POSITIVE_INFINITY;
    }
}
