package org.biomeforge.wfc.internal.solver;

import org.biomeforge.api.map.Seeds;

/** The search's source of chance. */
final class SearchRandom {
    private final long seed;
    private long rolls;

    SearchRandom(long seed) {
        this.seed = seed;
    }

    int below(int bound) {
        // The high half is a fraction of 2^32, so scaling it needs no division.
        long high = Seeds.at(seed, rolls++) >>> Integer.SIZE;
        return (int) ((high * bound) >>> Integer.SIZE);
    }

    /** From 0 up to, but not including, 1. */
    double fraction() {
        return Seeds.fraction(Seeds.at(seed, rolls++));
    }
}
