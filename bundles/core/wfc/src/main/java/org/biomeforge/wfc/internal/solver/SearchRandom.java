package org.biomeforge.wfc.internal.solver;

import org.biomeforge.api.map.Seeds;

/** The search's source of chance. */
public final class SearchRandom {
    private final long seed;
    private long rolls;

    public SearchRandom(long seed) {
        this.seed = seed;
    }

    public int below(int bound) {
        // The high half is a fraction of 2^32, so scaling it needs no division.
        long high = Seeds.at(seed, rolls++) >>> Integer.SIZE;
        return (int) ((high * bound) >>> Integer.SIZE);
    }

    /** From 0 up to, but not including, 1. */
    public double fraction() {
        return Seeds.fraction(Seeds.at(seed, rolls++));
    }
}
