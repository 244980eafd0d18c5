package org.biomeforge.wfc.internal.solver;

/**
 * Where backtracking stalls, reopens the cells round the trouble. Once that patch has grown to the whole map, the search
 * starts again with more patience. That finishes most maps; the others go on to a {@link GuidedStrategy}.
 */
final class RestartStrategy implements SearchStrategy {
    /** Backtracks without progress that count as a stall. Old choices are seldom near the trouble, so it is small. */
    private static final int PATIENCE = 8;

    /** Patches without progress, and restarts, after which the search needs guidance. */
    private static final int MOST_PATCHES = 32;

    private static final int MOST_RESTARTS = 2;

    /** Guidance works on the whole map, so a large one gets more patches first: one for so many cells. */
    private static final int CELLS_A_PATCH = 512;

    /**
     * One run of the backtracker.
     *
     * @param restarts how often the whole map has been reopened before it
     * @param fromStart whether it starts with no choice made
     */
    private record Attempt(int restarts, boolean fromStart) {
        static final Attempt FIRST = new Attempt(0, true);

        Attempt afterRestart() {
            return new Attempt(restarts + 1, true);
        }

        Attempt afterPatch() {
            return new Attempt(restarts, false);
        }

        /** After a restart it aims at a proof, with four times the patience of the restart before. */
        Backtracker.Settings settings() {
            boolean aimsAtProof = fromStart && restarts > 0;
            long patience = aimsAtProof ? (long) PATIENCE << (2 * restarts) : PATIENCE;
            return new Backtracker.Settings(patience, aimsAtProof, false);
        }

        boolean provesImpossible(Backtracker.Result result) {
            return fromStart && result.stop() == Backtracker.Stop.EXHAUSTED;
        }
    }

    private final TilingProblem problem;
    private final WaveState wave;
    private final Backtracker backtracker;
    private final Budget budget;

    RestartStrategy(TilingProblem problem, WaveState wave, Backtracker backtracker, Budget budget) {
        this.problem = problem;
        this.wave = wave;
        this.backtracker = backtracker;
        this.budget = budget;
    }

    @Override
    public SearchOutcome solve() {
        if (!wave.propagateAndCommit()) {
            return budget.isSpent() ? SearchOutcome.OUT_OF_BUDGET : SearchOutcome.IMPOSSIBLE;
        }
        AreaOpener opener = wave.noteStart(problem);
        problem.mostOptionsToSpread.ifPresent(wave::skipCellsWithMoreThan);
        return solvePropagated(opener);
    }

    SearchOutcome solvePropagated(AreaOpener opener) {
        Reopener reopener = new Reopener(problem.grid, wave, opener, budget);
        Attempt attempt = Attempt.FIRST;
        StallDetector patches = new StallDetector(Math.max(MOST_PATCHES, problem.grid.size() / CELLS_A_PATCH));
        wave.honourVetoes(true);
        while (attempt.restarts() <= MOST_RESTARTS && patches.allowsSetback()) {
            Backtracker.Result result = backtracker.run(attempt.settings());
            if (result.stop() == Backtracker.Stop.SOLVED) {
                return SearchOutcome.SOLVED;
            }
            if (result.stop() == Backtracker.Stop.OUT_OF_BUDGET) {
                return SearchOutcome.OUT_OF_BUDGET;
            }
            boolean isExhausted = attempt.provesImpossible(result);
            if (isExhausted && !opener.hasWishes()) {
                return SearchOutcome.IMPOSSIBLE;
            }
            backtracker.abandonChoices();
            patches.metDeadEnd(result.troubleCell(), wave.undecided.remaining());
            boolean tookWholeMap = isExhausted || reopener.reopenAround(result.troubleCell());
            attempt = tookWholeMap ? attempt.afterRestart() : attempt.afterPatch();
            if (isExhausted) {
                opener.dropAllWishes();
                opener.openAll();
            }
        }
        // Where dead ends are this common, they cost more than propagating from every cell.
        wave.skipCellsWithMoreThan(Propagator.NO_LIMIT);
        return new GuidedStrategy(problem, wave, backtracker, opener, budget).solve();
    }
}
