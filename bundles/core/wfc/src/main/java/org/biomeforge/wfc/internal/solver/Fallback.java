package org.biomeforge.wfc.internal.solver;

import java.util.BitSet;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Side;

/** The published way out of a dead end (Joshi 2025): put the default tile there and go on. */
final class Fallback {
    /** Backtracks without progress before a cell is forced. */
    static final int MOST_DEPTH = 16;

    private final Board board;
    private final Budget budget;
    private final Puzzle puzzle;
    private final BitSet pinned = new BitSet();

    Fallback(Puzzle puzzle, Board board, Budget budget) {
        this.board = board;
        this.budget = budget;
        this.puzzle = puzzle;
        puzzle.limits.stream().filter(Puzzle.Limit::pinned).forEach(limit -> pinned.set(limit.cell()));
    }

    /** Forces the cell, or {@code otherwise} if the cell must stay as it is; then settles. */
    boolean force(int cell, int otherwise) {
        if (isFree(cell) || isFree(otherwise)) {
            put(isFree(cell) ? cell : otherwise);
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
                put(conflict.cell());
            } else if (isFree(conflict.source())) {
                put(conflict.source());
            } else if (!conflict.rule().isPresent() || !board.domains.anyForced()) {
                return false;
            }
            // Else a forced cell has broken a rule about the whole map, which is the price of forcing.
        }
        board.commit(board.mark());
        return true;
    }

    /** A large tile that it would cut into gives way altogether. */
    private void put(int cell) {
        board.force(cell, puzzle.fallback);
        for (Side side : Side.ALL) {
            int other = puzzle.grid.neighbor(cell, side.ordinal());
            VariantSet whole = puzzle.endingOn.get(side.opposite().ordinal());
            if (other != Grid.OUTSIDE && !board.limit(new Puzzle.Limit(other, whole, "", false)) && isFree(other)) {
                put(other);
            }
        }
    }

    private boolean isFree(int cell) {
        return cell != Conflict.NO_CELL && !pinned.get(cell) && !board.isForced(cell);
    }
}
