package org.biomeforge.wfc.internal.solver;

/** The sequence 1, 1, 2, 1, 1, 2, 4, ..., in which each size gets an equal share of the effort (Luby et al. 1993). */
final class Luby {
    private Luby() {}

    /** @param position from 1 */
    static int term(int position) {
        // A run of 2^k - 1 terms is two copies of the run before it, and then 2^(k-1).
        int rest = position;
        while (Integer.bitCount(rest + 1) != 1) {
            rest -= Integer.highestOneBit(rest) - 1;
        }
        return (rest + 1) / 2;
    }
}
