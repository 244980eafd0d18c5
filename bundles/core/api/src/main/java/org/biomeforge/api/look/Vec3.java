package org.biomeforge.api.look;

/** A point or a size, in cells: x runs east, y south and z up. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    /** Turned about the vertical, clockwise as seen from above. */
    public Vec3 turned(double degrees) {
        if (degrees == 0) {
            return this;
        }
        double cos = StrictMath.cos(Math.toRadians(degrees));
        double sin = StrictMath.sin(Math.toRadians(degrees));
        return new Vec3(x * cos - y * sin, x * sin + y * cos, z);
    }
}
