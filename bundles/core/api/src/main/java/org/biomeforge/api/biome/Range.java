package org.biomeforge.api.biome;

import org.biomeforge.api.error.InputException;
import org.jspecify.annotations.Nullable;

/** The numbers from {@code min} to {@code max}, both included. {@code max} may be infinite. */
public record Range(double min, double max) {
    public static final Range ANY = new Range(0, Double.POSITIVE_INFINITY);

    public Range {
        if (!(min >= 0 && min <= max)) {
            throw new InputException("min must be 0 or more, and no more than max");
        }
    }

    /** Whether the value lies in it, or at either end. */
    public boolean contains(double value) {
        return value >= min && value <= max;
    }

    /** How far outside it the value lies; 0 for one that it contains. */
    public double distanceTo(double value) {
        return Math.max(0, Math.max(min - value, value - max));
    }

    @Override
    public String toString() {
        if (max == Double.POSITIVE_INFINITY) {
            return "at least " + plain(min);
        }
        return min == max ? plain(min) : plain(min) + " to " + plain(max);
    }

    private static String plain(double number) {
        return number == (long) number ? Long.toString((long) number) : Double.toString(number);
    }

    // Written out, since a record's own two take a short command many milliseconds to link.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Range range
                && Double.compare(min, range.min) == 0
                && Double.compare(max, range.max) == 0;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(min) * 31 + Double.hashCode(max);
    }
}
