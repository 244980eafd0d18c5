package org.biomeforge.course;

/** A heading is in radians, clockwise from north as seen from above. North is -Z, and east is +X. */
public final class Headings {
    private Headings() {}

    public static double x(double heading) {
        return StrictMath.sin(heading);
    }

    public static double z(double heading) {
        return -StrictMath.cos(heading);
    }

    public static double of(double x, double z) {
        return StrictMath.atan2(x, -z);
    }

    /** The same angle, from half a turn left to half a turn right. */
    public static double wrap(double angle) {
        return angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
    }

    /** The length of a step, as seen from above. */
    public static double length(double x, double z) {
        return Math.sqrt(x * x + z * z);
    }
}
