package org.biomeforge.wfc.internal.solver;

import java.util.Arrays;
import org.biomeforge.api.map.Area;

/** Draws blocks of a finished wave again, under every rule. A block can be put back as it was until it is kept. */
final class BlockRedrawer {
    private final WaveState wave;
    private final Backtracker backtracker;
    private final AreaOpener opener;

    /** Each cell's variant in the latest map that was kept. */
    private final int[] kept;

    /** The wave must be decided and committed. */
    BlockRedrawer(TilingProblem problem, WaveState wave, Backtracker backtracker, AreaOpener opener) {
        this.wave = wave;
        this.backtracker = backtracker;
        this.opener = opener;
        kept = new int[problem.grid.size()];
        Arrays.setAll(kept, wave::variantAt);
    }

    /** Says whether the map is finished again. If not, the block must be drawn again or restored. */
    boolean draw(Area block, int patience) {
        wave.honourVetoes(false);
        opener.open(block);
        if (!wave.propagateAndCommit()) {
            wave.undo(0);
            return false;
        }
        wave.honourVetoes(true);
        if (backtracker.run(Backtracker.Settings.withPatience(patience)).stop() != Backtracker.Stop.SOLVED) {
            backtracker.abandonChoices();
            return false;
        }
        backtracker.keepChoices();
        return true;
    }

    void keep(Area block) {
        opener.forCells(block, cell -> kept[cell] = wave.variantAt(cell));
    }

    /** Says whether the map is finished again, which it is unless the budget runs out. */
    boolean restore(Area block) {
        wave.honourVetoes(false);
        opener.forCells(block, cell -> {
            if (!wave.isForced(cell) && wave.variantAt(cell) != kept[cell]) {
                opener.open(cell);
                wave.restore(cell, kept[cell]);
            }
        });
        return wave.propagateAndCommit();
    }
}
