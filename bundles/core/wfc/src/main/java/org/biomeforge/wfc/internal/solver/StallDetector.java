package org.biomeforge.wfc.internal.solver;

/** Counts the setbacks, be they backtracks or patches, since the search last came further than ever before. */
final class StallDetector {
    private final long patience;
    private long setbacks;
    private int fewestUndecided = Integer.MAX_VALUE;
    private int troubleCell = Conflict.NO_CELL;

    StallDetector(long patience) {
        this.patience = patience;
    }

    void metDeadEnd(int cell, int undecided) {
        if (undecided < fewestUndecided) {
            fewestUndecided = undecided;
            troubleCell = cell;
            setbacks = 0;
        }
    }

    /** Counts one more setback, and says whether there is patience for it. */
    boolean allowsSetback() {
        setbacks++;
        return setbacks <= patience;
    }

    int troubleCell() {
        return troubleCell;
    }
}
