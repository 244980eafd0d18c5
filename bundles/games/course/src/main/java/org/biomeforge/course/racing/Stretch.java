package org.biomeforge.course.racing;

/**
 * An arc of road.
 *
 * @param length along its middle, as seen from above
 * @param turn in degrees, to the right
 */
public record Stretch(double length, double turn, double rise) {
    /** In radians a metre. */
    double curvature() {
        return Math.toRadians(turn) / length;
    }

    double slope() {
        return rise / length;
    }
}
