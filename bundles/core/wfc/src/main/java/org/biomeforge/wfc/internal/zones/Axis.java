package org.biomeforge.wfc.internal.zones;

import org.biomeforge.api.biome.ZoneLayout;

/**
 * One of the two dimensions of the plane, along which things are spaced evenly and numbered from 0.
 *
 * @param span the map's length; for an endless world, the length that stands for one map
 */
record Axis(double span, boolean wraps, boolean endless) {
    /** Whether nothing lies beyond the span. */
    boolean isBounded() {
        return !wraps && !endless;
    }

    /** How many things the span holds, if they are about so far apart. */
    int count(double every) {
        return every == ZoneLayout.ONCE ? 1 : (int) Math.max(1, Math.round(span / every));
    }

    /** How far apart they are exactly. */
    double spacing(double every) {
        return endless && every != ZoneLayout.ONCE ? every : span / count(every);
    }

    /** Whether the thing of that number exists. */
    boolean holds(long number, double every) {
        return !isBounded() || (number >= 0 && number < count(every));
    }

    /** The same for a thing and for its copies beyond a rim that wraps. */
    long identity(long number, double every) {
        return wraps ? Math.floorMod(number, (long) count(every)) : number;
    }

    /** The numbers of the things between two positions, and of some more on either side, but few beyond a rim. */
    long[] numbersNear(double from, double to, double every, int more, int beyondRim) {
        long first = numberAt(from, every) - more;
        long last = numberAt(to, every) + more;
        if (isBounded()) {
            first = Math.max(first, -beyondRim);
            last = Math.min(last, count(every) - 1L + beyondRim);
        }
        long[] numbers = new long[(int) (last - first + 1)];
        for (int index = 0; index < numbers.length; index++) {
            numbers[index] = first + index;
        }
        return numbers;
    }

    /** The number of the thing whose stretch holds a position. */
    long numberAt(double position, double every) {
        return (long) Math.floor(position / spacing(every));
    }
}
