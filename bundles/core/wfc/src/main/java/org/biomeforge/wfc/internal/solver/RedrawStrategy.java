package org.biomeforge.wfc.internal.solver;

import java.util.function.DoubleConsumer;
import org.biomeforge.api.map.Area;

/**
 * Model synthesis in blocks (Merrell 2007), under every rule. It first finds a map that keeps to a plain background
 * wherever it can, and then draws that again in small blocks that overlap. The map is valid after each block, so a block
 * that is too hard is split, and at worst stays as it was.
 */
final class RedrawStrategy implements SearchStrategy {
    private static final int SIDE = 8;
    private static final int STRIDE = 5;
    private static final int LEAST_SIDE_TO_SPLIT = 4;
    private static final int ATTEMPTS = 2;
    private static final int PATIENCE = 16;

    private final TilingProblem problem;
    private final WaveState wave;
    private final Backtracker plain;
    private final Backtracker free;
    private final Budget budget;
    private final DoubleConsumer progress;

    /**
     * @param plain prefers the background
     * @param free draws by weight
     */
    RedrawStrategy(
            TilingProblem problem,
            WaveState wave,
            Backtracker plain,
            Backtracker free,
            Budget budget,
            DoubleConsumer progress) {
        this.problem = problem;
        this.wave = wave;
        this.plain = plain;
        this.free = free;
        this.budget = budget;
        this.progress = progress;
    }

    @Override
    public SearchOutcome solve() {
        if (!wave.propagateAndCommit()) {
            return budget.isSpent() ? SearchOutcome.OUT_OF_BUDGET : SearchOutcome.IMPOSSIBLE;
        }
        AreaOpener opener = wave.noteStart(problem);
        SearchOutcome first = new RestartStrategy(problem, wave, plain, budget).solvePropagated(opener);
        if (first != SearchOutcome.SOLVED) {
            return first;
        }
        plain.keepChoices();
        budget.waiveIfDefault();
        BlockRedrawer redrawer = new BlockRedrawer(problem, wave, free, opener);
        Area map = problem.grid.extent().box().area();
        // The first blocks start beyond the rim, so that the cells there are drawn as often as the others.
        for (int north = STRIDE - SIDE; north < map.height(); north += STRIDE) {
            for (int west = STRIDE - SIDE; west < map.width(); west += STRIDE) {
                Area block = new Area(west, north, west + SIDE - 1, north + SIDE - 1);
                if (!redraw(problem.grid.wraps() ? block : block.within(map), redrawer)) {
                    return SearchOutcome.OUT_OF_BUDGET;
                }
            }
            progress.accept((double) Math.max(0, north) / map.height());
        }
        return SearchOutcome.SOLVED;
    }

    /** Says whether the map is valid again, which it is unless the budget runs out. */
    private boolean redraw(Area block, BlockRedrawer redrawer) {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            if (redrawer.draw(block, PATIENCE)) {
                redrawer.keep(block);
                return true;
            }
            if (budget.isSpent()) {
                return false;
            }
        }
        if (!redrawer.restore(block)) {
            return false;
        }
        return Math.max(block.width(), block.height()) < LEAST_SIDE_TO_SPLIT
                || BlockHalves.of(block).stream().allMatch(half -> redraw(half, redrawer));
    }
}
