package org.biomeforge.wfc.internal.solver;

import java.util.List;
import org.biomeforge.api.biome.VariantSet;

/** Tries the tiles that rules want more of in random open cells, ahead of the search's usual order. */
final class Seeker {
    enum Result {
        PLACED,
        NOTHING_PLACED,
        DEAD_END
    }

    private static final int MOST_LOOKS_FOR_A_SPOT = 200;

    private final TilingProblem.SoughtVariants[] sought;
    private final WaveState wave;
    private final DecisionStack decisions;
    private final VariantPicker picker;
    private final SearchRandom random;
    private final Budget budget;

    Seeker(
            List<TilingProblem.SoughtVariants> sought,
            WaveState wave,
            DecisionStack decisions,
            VariantPicker picker,
            SearchRandom random,
            Budget budget) {
        this.sought = sought.toArray(new TilingProblem.SoughtVariants[0]);
        this.wave = wave;
        this.decisions = decisions;
        this.picker = picker;
        this.random = random;
        this.budget = budget;
    }

    /** Most spots do not suit, so a miss is only taken back, unless it is to be refuted like any other dead end. */
    Result placeWanted(boolean refutesMisses) {
        for (TilingProblem.SoughtVariants tiles : sought) {
            int cell = tiles.wanted().test(wave.undecided.admitted()) ? spotFor(tiles.variants()) : CellQueue.EMPTY;
            if (cell == CellQueue.EMPTY) {
                continue;
            }
            if (decisions.decide(cell, picker.pickAmong(cell, tiles.variants()))) {
                return Result.PLACED;
            }
            if (refutesMisses) {
                return Result.DEAD_END;
            }
            decisions.takeBackLatest();
        }
        return Result.NOTHING_PLACED;
    }

    private int spotFor(VariantSet variants) {
        for (int look = 0; look < MOST_LOOKS_FOR_A_SPOT; look++) {
            int cell = wave.undecided.any(random);
            if (wave.mayBe(cell, variants) && !wave.mustBe(cell, variants)) {
                return cell;
            }
        }
        budget.spend(MOST_LOOKS_FOR_A_SPOT);
        return CellQueue.EMPTY;
    }
}
