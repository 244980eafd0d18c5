package org.biomeforge.settlement.internal;

import org.biomeforge.layout.RandomStream;

/** The curve that a way tries to follow: two waves along a straight line, through that line's origin. */
final class Guide {
    /** The longer wave's length is drawn from this range, in cells. */
    private static final int SHORTEST_WAVE = 20;

    private static final int LONGEST_WAVE = 34;
    private static final double SHORTER_WAVE_RATE = 2.1;

    /** A wave's height against its length, for the most winding way. */
    private static final double STEEPNESS = 0.17;

    private final Point origin;
    private final Point heading;
    private final double rate;
    private final double height;
    private final double longPhase;
    private final double shortPhase;
    private final double swayAtOrigin;

    Guide(Point origin, double angle, double wander, RandomStream random) {
        this.origin = origin;
        heading = Point.toward(angle);
        int wave = random.between(SHORTEST_WAVE, LONGEST_WAVE);
        rate = 2 * Math.PI / wave;
        height = wander * STEEPNESS * wave;
        longPhase = random.fraction() * 2 * Math.PI;
        shortPhase = random.fraction() * 2 * Math.PI;
        swayAtOrigin = sway(0);
    }

    private double sway(double along) {
        double shorter = StrictMath.sin(along * rate * SHORTER_WAVE_RATE + shortPhase);
        return height * (StrictMath.sin(along * rate + longPhase) + shorter / 4);
    }

    /** How far a place lies ahead of the origin; negative behind it. */
    double along(Point place) {
        return place.minus(origin).dot(heading);
    }

    /** How far a place lies to either side of the curve. */
    double offset(Point place) {
        return Math.abs(place.minus(origin).dot(heading.sideways()) - sway(along(place)) + swayAtOrigin);
    }
}
