package org.biomeforge.wfc.internal.solver;

import java.util.BitSet;

/** The published way out of a dead end (Joshi 2025): put the default tile there and go on. */
final class Fallback {
    /** Backtracks without progress before a cell is forced. */
    static final int MOST_DEPTH = 16;

    private final Board board;
    private final Budget budget;
    private final int variant;
    private final BitSet pinned = new BitSet();

    Fallback(Puzzle puzzle, Board board, Budget budget) {
        this.board = board;
        this.budget = budget;
        variant = puzzle.fallback;
        puzzle.limits.stream().filter(Puzzle.Limit::pinned).forEach(limit -> pinned.set(limit.cell()));
    }

    /** Forces the cell, or {@code otherwise} if the cell must stay as it is; then settles. */
    boolean force(int cell, int otherwise) {
        if (isFree(cell) || isFree(otherwise)) {
            board.force(isFree(cell) ? cell : otherwise, variant);
        }
        return settle();
    }

    /** Settles and commits the board, forcing each cell that runs out of options. False if only pins are at odds. */
    boolean settle() {
        while (!board.settle()) {
            Conflict conflict = board.conflict;
            if (budget.isSpent()) {
                return false;
            } else if (isFree(conflict.cell())) {
                board.force(conflict.cell(), variant);
            } else if (isFree(conflict.source())) {
                board.force(conflict.source(), variant);
            } else if (!conflict.rule().isPresent() || !board.domains.anyForced()) {
                return false;
            }
            // Else a forced cell has broken a rule about the whole map, which is the price of forcing.
        }
        board.commit(board.mark());
        return true;
    }

    private boolean isFree(int cell) {
        return cell != Conflict.NO_CELL && !pinned.get(cell) && !board.isForced(cell);
    }
}
