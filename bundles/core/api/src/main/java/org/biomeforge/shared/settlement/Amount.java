package org.biomeforge.shared.settlement;

import org.biomeforge.api.error.InputException;

/**
 * A count or a length that grows with a map: {@code min}, and one more for every {@code per} cells, up to {@code max}.
 *
 * @param per infinite if the map's size has no say
 */
public record Amount(double min, double per, double max) {
    public static final int MOST = 200;

    /** @throws InputException unless the bounds are in order, from 0 to {@link #MOST}, and {@code per} is at least 1 */
    public Amount {
        if (!(min >= 0 && min <= max && max <= MOST)) {
            throw new InputException("an amount is from 0 to " + MOST + ", and its min is at most its max");
        }
        if (!(per >= 1)) {
            throw new InputException("'per' is a number of cells, from 1 up");
        }
    }

    public static Amount exactly(double amount) {
        return new Amount(amount, Double.POSITIVE_INFINITY, amount);
    }

    /** For a map of so many cells. */
    public double at(int cells) {
        return Math.min(max, min + cells / per);
    }

    /** Likewise, rounded down. */
    public int wholeAt(int cells) {
        return (int) at(cells);
    }
}
