package org.biomeforge.course;

import java.util.Arrays;

/** Directions that are fixed about a heading. */
public final class Fan {
    private final double[] ahead;
    private final double[] right;

    /** @param degrees each to the right of the heading */
    public Fan(double... degrees) {
        ahead = Arrays.stream(degrees).map(Math::toRadians).map(StrictMath::cos).toArray();
        right = Arrays.stream(degrees).map(Math::toRadians).map(StrictMath::sin).toArray();
    }

    public int size() {
        return ahead.length;
    }

    public double x(int index, double headingX, double headingZ) {
        return headingX * ahead[index] - headingZ * right[index];
    }

    public double z(int index, double headingX, double headingZ) {
        return headingZ * ahead[index] + headingX * right[index];
    }
}
