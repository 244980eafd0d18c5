package org.biomeforge.wfc.internal.solver;

import java.util.Optional;

/**
 * Backtracks through the whole map, with no patches and no vetoes, which alone can show that there is no map. Each try
 * has four times the patience of the last, and the tries are spaced so that they take about a third of the work.
 */
final class Prover {
    private static final int FIRST_PATIENCE = 128;
    private static final int GROWTH = 4;

    /** The work between two tries, as a multiple of what the earlier one cost. */
    private static final int PAUSE = 2 * GROWTH;

    private final WaveState wave;
    private final Backtracker backtracker;
    private final AreaOpener opener;
    private final Budget budget;
    private long patience = FIRST_PATIENCE;
    private long dueAt;
    private boolean hasSeenMap;

    Prover(WaveState wave, Backtracker backtracker, AreaOpener opener, Budget budget) {
        this.wave = wave;
        this.backtracker = backtracker;
        this.opener = opener;
        this.budget = budget;
    }

    /**
     * The wave must be as it was before any choice or wish. Unless there is an outcome, it is left so.
     *
     * @param takesMap whether a map that it comes upon ends the search
     */
    Optional<SearchOutcome> tryIfDue(boolean takesMap) {
        long start = budget.spent();
        if (start < dueAt || (hasSeenMap && !takesMap)) {
            return Optional.empty();
        }
        wave.honourVetoes(false);
        Backtracker.Stop stop =
                backtracker.run(new Backtracker.Settings(patience, true, true)).stop();
        if (stop == Backtracker.Stop.EXHAUSTED) {
            return Optional.of(SearchOutcome.IMPOSSIBLE);
        }
        if (stop != Backtracker.Stop.SOLVED) {
            backtracker.abandonChoices();
        } else if (takesMap) {
            return Optional.of(SearchOutcome.SOLVED);
        } else {
            hasSeenMap = true;
            backtracker.keepChoices();
        }
        opener.openAll();
        patience = Math.min(Integer.MAX_VALUE, patience * GROWTH);
        dueAt = budget.spent() + PAUSE * (budget.spent() - start);
        return Optional.empty();
    }
}
