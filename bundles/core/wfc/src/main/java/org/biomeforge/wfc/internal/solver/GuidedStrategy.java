package org.biomeforge.wfc.internal.solver;

import java.util.Optional;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.WaveView;

/**
 * Takes over a search that patches have stopped helping, and does first what is likeliest to go wrong. It packs the tiles
 * that counts lack, connects the parts of networks, draws less of the variants that fail, and drives faults towards each
 * other. It works in rounds, each from an empty map but for the first, and between them it tries to prove that there is
 * no map.
 */
final class GuidedStrategy implements SearchStrategy {
    private static final int PATIENCE = 8;
    private static final int SAMPLES_ROUND_A_STALL = 32;
    private static final int STEPS_FROM_A_STALL = 3;

    // Work is measured in sweeps: one is a step for each word of each cell's options.
    private static final int SWEEPS_WITHOUT_PROGRESS = 40;
    private static final int SWEEPS_WITH_VETOES = 16_000;
    private static final int SWEEPS_WITH_WISHES = 2_000;

    // A large map's budget has fewer sweeps than those.
    private static final double BUDGET_WITH_VETOES = 0.5;
    private static final double BUDGET_WITH_WISHES = 0.125;

    /** Patches can eat a region away until a scrap is left. That is as poor a map as one found against a veto. */
    private static final double LEAST_OF_LARGEST_REGION = 0.4;

    private final WaveState wave;
    private final Backtracker backtracker;
    private final AreaOpener opener;
    private final Budget budget;
    private final TilingProblem problem;
    private final SearchRandom random;
    private final Packer packer;
    private final PartConnector connector;
    private final Prover prover;
    private final LearnedWeights learned;
    private final long sweep;
    private int largestRegion;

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
        learned = new LearnedWeights(problem);
        sweep = (long) problem.grid.size() * problem.table.words;
    }

    @Override
    public SearchOutcome solve() {

        wave.conflict.rule().ifPresent(connector::blame);
        for (int round = 1; !budget.isSpent(); round++) {
            boolean heedsVetoes = isWithin(SWEEPS_WITH_VETOES, BUDGET_WITH_VETOES);
            wave.honourVetoes(heedsVetoes);
            // Learning can mislead, so every other round goes by the biome's own weights.
            backtracker.drawBy(round % 2 == 0 ? learned : null);
            if (searchOneRound(sweep * SWEEPS_WITHOUT_PROGRESS * Luby.term((round + 1) / 2))) {
                if (!heedsVetoes || regionSize() >= LEAST_OF_LARGEST_REGION * largestRegion) {
                    return SearchOutcome.SOLVED;
                }
                backtracker.keepChoices();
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
            if (!isWithin(SWEEPS_WITH_WISHES, BUDGET_WITH_WISHES)) {
                blameVariantsRound(result.troubleCell());
            }
            wave.conflict.rule().ifPresent(connector::blame);
            if (wave.undecided.remaining() < fewestUndecided) {
                fewestUndecided = wave.undecided.remaining();
                deadline = budget.spent() + allowance;
                largestRegion = Math.max(largestRegion, regionSize());
            }
            if (budget.isSpent() || reopener.reopenTowardsOpenGround(result.troubleCell(), random)) {
                return false;
            }
        }
        return false;
    }

    /** The cells that are sure to belong to the one region; 0 if none is required. */
    private int regionSize() {
        VariantSet region = problem.region;
        if (region == null) {
            return 0;
        }
        budget.spend(problem.grid.size() / Byte.SIZE);
        return (int) IntStream.range(0, problem.grid.size())
                .filter(cell -> wave.mustBe(cell, region))
                .count();
    }

    /** This makes maps plainer, as it takes away whatever is hard to finish, so it waits until wishes have gone too. */
    private void blameVariantsRound(int trouble) {
        Grid grid = problem.grid;
        for (int sample = 0; sample < SAMPLES_ROUND_A_STALL; sample++) {
            int near = trouble;
            for (int step = 0; step < STEPS_FROM_A_STALL && near != Grid.OUTSIDE; step++) {
                near = grid.neighbor(near, random.below(grid.directions()));
            }
            int nearVariant = near == Grid.OUTSIDE ? WaveView.UNDECIDED : wave.variantAt(near);
            int otherVariant = wave.variantAt(random.below(grid.size()));
            if (nearVariant != WaveView.UNDECIDED && otherVariant != WaveView.UNDECIDED) {
                learned.stalledNear(nearVariant, otherVariant);
            }
        }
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
