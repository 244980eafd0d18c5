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
        return (int) ((Seeds.at(seed, rolls++) >>> 32) * bound >>> 32);
    }

    /** From 0 up to, but not including, 1. */
    double fraction() {
        return Seeds.fraction(Seeds.at(seed, rolls++));
    }
}
