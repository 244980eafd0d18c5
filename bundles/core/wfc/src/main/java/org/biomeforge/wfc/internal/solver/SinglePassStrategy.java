package org.biomeforge.wfc.internal.solver;

/** Plain Wave Function Collapse, which the first dead end stops. */
final class SinglePassStrategy implements SearchStrategy {
    private final TilingProblem problem;
    private final WaveState wave;
    private final Backtracker backtracker;
    private final Budget budget;

    SinglePassStrategy(TilingProblem problem, WaveState wave, Backtracker backtracker, Budget budget) {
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
        WishGranter.grant(problem, wave, budget);
        return switch (backtracker.run(Backtracker.Settings.withPatience(0)).stop()) {
            case SOLVED -> SearchOutcome.SOLVED;
            case OUT_OF_BUDGET -> SearchOutcome.OUT_OF_BUDGET;
            case STALLED, EXHAUSTED -> SearchOutcome.DEAD_END;
        };
    }
}
