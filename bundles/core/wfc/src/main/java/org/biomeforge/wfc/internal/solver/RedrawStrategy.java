package org.biomeforge.wfc.internal.solver;

import java.util.Arrays;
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

    /** Each cell's variant in the latest valid map. */
    private final int[] kept;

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
        kept = new int[problem.grid.size()];
    }

    @Override
    public SearchOutcome solve() {
        if (!wave.propagateAndCommit()) {
            return budget.isSpent() ? SearchOutcome.OUT_OF_BUDGET : SearchOutcome.IMPOSSIBLE;
        }
        AreaOpener opener = new AreaOpener(problem, wave, budget);
        SearchOutcome first = new RestartStrategy(problem, wave, plain, budget).solvePropagated(opener);
        if (first != SearchOutcome.SOLVED) {
            return first;
        }
        plain.keepChoices();
        budget.waiveIfDefault();
        Arrays.setAll(kept, wave::variantAt);
        Area map = problem.grid.extent().box().area();
        // The first blocks start beyond the rim, so that the cells there are drawn as often as the others.
        for (int north = STRIDE - SIDE; north < map.height(); north += STRIDE) {
            for (int west = STRIDE - SIDE; west < map.width(); west += STRIDE) {
                Area block = new Area(west, north, west + SIDE - 1, north + SIDE - 1);
                if (!redraw(problem.grid.wraps() ? block : block.within(map), opener)) {
                    return SearchOutcome.OUT_OF_BUDGET;
                }
            }
            progress.accept((double) Math.max(0, north) / map.height());
        }
        return SearchOutcome.SOLVED;
    }

    /** Says whether the map is valid again, which it is unless the budget runs out. */
    private boolean redraw(Area block, AreaOpener opener) {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            if (draw(block, opener)) {
                opener.forCells(block, cell -> kept[cell] = wave.variantAt(cell));
                return true;
            }
            if (budget.isSpent()) {
                return false;
            }
        }
        if (!restore(block, opener)) {
            return false;
        }
        return Math.max(block.width(), block.height()) < LEAST_SIDE_TO_SPLIT
                || BlockHalves.of(block).stream().allMatch(half -> redraw(half, opener));
    }

    private boolean draw(Area block, AreaOpener opener) {
        wave.honourVetoes(false);
        opener.open(block);
        if (!wave.propagateAndCommit()) {
            wave.undo(0);
            return false;
        }
        wave.honourVetoes(true);
        if (free.run(Backtracker.Settings.withPatience(PATIENCE)).stop() != Backtracker.Stop.SOLVED) {
            free.abandonChoices();
            return false;
        }
        free.keepChoices();
        return true;
    }

    private boolean restore(Area block, AreaOpener opener) {
        wave.honourVetoes(false);
        opener.open(block);
        opener.forCells(block, cell -> {
            if (!wave.isForced(cell)) {
                wave.restore(cell, kept[cell]);
            }
        });
        return wave.propagateAndCommit();
    }
}
