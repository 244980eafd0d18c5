package org.biomeforge.wfc.internal.generator;

import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import org.biomeforge.api.Effort;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Grid;
import org.biomeforge.wfc.internal.solver.Budget;
import org.biomeforge.wfc.internal.solver.Puzzle;
import org.biomeforge.wfc.internal.solver.Search;

/**
 * Draws a block of a canvas afresh so that it fits what is round it. The search sees a margin as deep as the rules
 * reach, and beyond that a ring of unknown cells, so that no rule takes the window's edge for the map's.
 */
final class BlockSolver {
    private static final long STEPS_FOR_ANY_BLOCK = 100_000;

    private final Rulebook book;
    private final int reach;
    private final LongAdder choices = new LongAdder();
    private final LongAdder backtracks = new LongAdder();

    BlockSolver(Rulebook book) {
        this.book = book;
        reach = book.reach();
    }

    /** How far beyond a block its canvas should go, unless the map ends there. */
    int margin() {
        return reach + 1;
    }

    /** Says whether it found a way. If not, the canvas is as it was. It is thread-safe for blocks a margin apart. */
    boolean solve(Canvas canvas, Area block, long seed, int stepsACell, BooleanSupplier cancelled) {
        Area window = block.grown(margin()).within(canvas.area);
        Area seen = block.grown(reach);
        Grid grid = new Grid(window.width(), window.height(), false);
        Puzzle puzzle = Planner.forMap(book, grid, seed, rule -> true).puzzle(book.request.pins(), window);
        for (int y = window.north(), cell = 0; y <= window.south(); y++) {
            for (int x = window.west(); x <= window.east(); x++, cell++) {
                if (!block.contains(x, y)) {
                    hold(puzzle, cell, seen.contains(x, y) ? canvas.get(x, y) : Canvas.UNDECIDED);
                }
            }
        }
        Search search =
                new Search(puzzle, new Budget(STEPS_FOR_ANY_BLOCK + (long) stepsACell * grid.size(), cancelled));
        boolean solved = search.run() == Search.Outcome.SOLVED;
        choices.add(search.effort().choices());
        backtracks.add(search.effort().backtracks());
        if (solved) {
            int[] variants = search.variants();
            for (int y = block.north(); y <= block.south(); y++) {
                for (int x = block.west(); x <= block.east(); x++) {
                    canvas.set(x, y, variants[grid.cell(x - window.west(), y - window.north())]);
                }
            }
        }
        return solved;
    }

    private void hold(Puzzle puzzle, int cell, int variant) {
        if (variant == Canvas.UNDECIDED) {
            puzzle.leaveUnknown(cell);
        } else {
            puzzle.add(
                    new Puzzle.Limit(cell, book.compiled.only(variant, book.biome), "the cells round the block", true));
        }
    }

    Effort effort() {
        return new Effort(choices.sum(), backtracks.sum());
    }
}
