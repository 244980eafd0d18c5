package org.biomeforge.wfc.internal.solver;

/** Counts the backtracks since the search last came further than ever before. */
final class StallDetector {
    private final long patience;
    private long backtracks;
    private int fewestUndecided = Integer.MAX_VALUE;
    private int troubleCell = Conflict.NO_CELL;

    StallDetector(long patience) {
        this.patience = patience;
    }

    void metDeadEnd(int cell, int undecided) {
        if (undecided < fewestUndecided) {
            fewestUndecided = undecided;
            troubleCell = cell;
            backtracks = 0;
        }
    }

    /** Counts one more backtrack, and says whether there is patience for it. */
    boolean tryBacktrack() {
        backtracks++;
        return backtracks <= patience;
    }

    int troubleCell() {
        return troubleCell;
    }
}
