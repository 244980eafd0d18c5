package org.biomeforge.api.look;

import org.jspecify.annotations.Nullable;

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

    // Written out, since a record's own two take a short command many milliseconds to link.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Vec3 vector
                && Double.compare(x, vector.x) == 0
                && Double.compare(y, vector.y) == 0
                && Double.compare(z, vector.z) == 0;
    }

    @Override
    public int hashCode() {
        return (Double.hashCode(x) * 31 + Double.hashCode(y)) * 31 + Double.hashCode(z);
    }
}
