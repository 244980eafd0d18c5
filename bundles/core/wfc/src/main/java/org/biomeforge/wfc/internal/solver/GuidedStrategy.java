package org.biomeforge.wfc.internal.solver;

import java.util.Optional;

/**
 * Takes over a search that patches have stopped helping, and does first what is likeliest to go wrong. It packs the tiles
 * that counts lack, connects the parts of networks, draws less of the variants that fail, and drives faults towards each
 * other. It works in rounds, each from an empty map but for the first, and between them it tries to prove that there is
 * no map.
 */
final class GuidedStrategy implements SearchStrategy {
    private static final int PATIENCE = 8;

    // Work is measured in sweeps: one is a step for each word of each cell's options.
    private static final int SWEEPS_WITHOUT_PROGRESS = 40;
    private static final int SWEEPS_WITH_VETOES = 16_000;
    private static final int SWEEPS_WITH_WISHES = 2_000;

    // A large map's budget has fewer sweeps than those.
    private static final double BUDGET_WITH_VETOES = 0.5;
    private static final double BUDGET_WITH_WISHES = 0.125;

    private final WaveState wave;
    private final Backtracker backtracker;
    private final AreaOpener opener;
    private final Budget budget;
    private final TilingProblem problem;
    private final SearchRandom random;
    private final Packer packer;
    private final PartConnector connector;
    private final Prover prover;
    private final long sweep;

    /** The wave must be propagated and committed. */
    GuidedStrategy(TilingProblem problem, WaveState wave, Backtracker backtracker, AreaOpener opener, Budget budget) {
        this.problem = problem;
        this.wave = wave;
        this.backtracker = backtracker;
        this.opener = opener;
        this.budget = budget;
        random = new SearchRandom(~problem.seed);
        packer = new Packer(problem, wave, random, budget);
        connector = new PartConnector(problem, wave, random, budget);
        prover = new Prover(wave, backtracker, opener, budget);
        sweep = (long) problem.grid.size() * problem.table.words;
    }

    @Override
    public SearchOutcome solve() {
        backtracker.learnFromDeadEnds(problem.table.weights);
        wave.conflict.rule().ifPresent(connector::blame);
        for (int round = 1; !budget.isSpent(); round++) {
            boolean heedsVetoes = isWithin(SWEEPS_WITH_VETOES, BUDGET_WITH_VETOES);
            wave.honourVetoes(heedsVetoes);
            if (searchOneRound(sweep * SWEEPS_WITHOUT_PROGRESS * Luby.term(round))) {
                return SearchOutcome.SOLVED;
            }
            startAgain();
            // A map that was found against a veto is a poor one, so it is taken only as a last resort.
            boolean takesAnyMap = !heedsVetoes || wave.vetoes() == 0;
            Optional<SearchOutcome> proven = opener.hasWishes() ? Optional.empty() : prover.tryIfDue(takesAnyMap);
            if (proven.isPresent()) {
                return proven.get();
            }
        }
        return SearchOutcome.OUT_OF_BUDGET;
    }

    private boolean isWithin(int sweeps, double fractionOfBudget) {
        return budget.spent() < sweep * sweeps && budget.fractionSpent() < fractionOfBudget;
    }

    /**
     * Says whether it found a map. If not, the wave is left committed.
     *
     * @param allowance the steps that may go by without progress
     */
    private boolean searchOneRound(long allowance) {
        Reopener reopener = new Reopener(problem.grid, wave, opener, budget);
        int fewestUndecided = Integer.MAX_VALUE;
        long deadline = Long.MAX_VALUE;
        while (budget.spent() < deadline && packer.pack()) {
            connector.connect();
            Backtracker.Result result = backtracker.run(Backtracker.Settings.withPatience(PATIENCE));
            if (result.stop() == Backtracker.Stop.SOLVED) {
                return true;
            }
            backtracker.abandonChoices();
            wave.conflict.rule().ifPresent(connector::blame);
            if (wave.undecided.remaining() < fewestUndecided) {
                fewestUndecided = wave.undecided.remaining();
                deadline = budget.spent() + allowance;
            }
            if (budget.isSpent() || reopener.reopenTowardsOpenGround(result.troubleCell(), random)) {
                return false;
            }
        }
        return false;
    }

    private void startAgain() {
        if (opener.hasWishes() && isWithin(SWEEPS_WITH_WISHES, BUDGET_WITH_WISHES)) {
            opener.keepOnlyMildWishes(problem, budget);
        } else if (opener.hasWishes()) {
            opener.dropAllWishes();
        }
        opener.openAll();
        budget.spend(problem.grid.size());
    }
}
