package org.biomeforge.wfc.internal.solver;

import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Takes the next cell, draws one of its options and propagates; at a dead end, takes back the latest choices. */
final class Backtracker {
    /**
     * @param patience how many backtracks without progress count as a stall
     * @param keepsEveryChoice whether even old choices can be taken back, at the cost of a trail as long as the map
     * @param refutesMisses whether a sought tile that does not fit is a dead end, which makes a proof far shorter
     */
    record Settings(long patience, boolean keepsEveryChoice, boolean refutesMisses) {
        static Settings withPatience(long patience) {
            return new Settings(patience, false, false);
        }
    }

    enum Stop {
        SOLVED,
        STALLED,
        /** It has ruled out every way to finish the wave that it was given. */
        EXHAUSTED,
        OUT_OF_BUDGET
    }

    /** @param troubleCell the dead end that it met when it had come furthest */
    record Result(Stop stop, int troubleCell) {}

    private static final int MOST_DEPTH = 128;
    private static final int KEPT_DEPTH = 32;

    private final WaveState wave;
    private final SearchRandom random;
    private final Budget budget;
    private final DoubleConsumer progress;
    private final int cells;
    private final VariantPicker picker;
    private final DecisionStack decisions;
    private final Seeker seeker;
    private final double[] ownWeights;
    private @Nullable LearnedWeights learned;

    Backtracker(
            TilingProblem problem,
            WaveState wave,
            VariantPicker picker,
            SearchRandom random,
            Budget budget,
            DoubleConsumer progress) {
        this.wave = wave;
        this.random = random;
        this.budget = budget;
        this.progress = progress;
        cells = problem.grid.size();
        ownWeights = problem.table.weights;
        this.picker = picker;
        decisions = new DecisionStack(wave, MOST_DEPTH);
        seeker = new Seeker(problem.sought, wave, decisions, picker, random, budget);
    }

    /** Decides cells until none is left, or until backtracking gets no further. The wave must be propagated. */
    Result run(Settings settings) {
        StallDetector stalls = new StallDetector(settings.patience());
        long vetoesBefore = wave.vetoes();
        boolean canUndoAll = true;
        for (int cell = wave.undecided.next(random); cell != CellQueue.EMPTY; cell = wave.undecided.next(random)) {
            if (decisions.depth() >= MOST_DEPTH && !settings.keepsEveryChoice()) {
                decisions.keepLatest(KEPT_DEPTH);
                canUndoAll = false;
                progress.accept(1 - (double) wave.undecided.remaining() / cells);
            }
            if (!choose(cell, settings.refutesMisses()) && !backtrack(stalls)) {
                // A veto rules out a state that is legal, so it spoils a proof.
                boolean exhausted = decisions.depth() == 0 && canUndoAll && wave.vetoes() == vetoesBefore;
                Stop stop = exhausted ? Stop.EXHAUSTED : Stop.STALLED;
                return new Result(budget.isSpent() ? Stop.OUT_OF_BUDGET : stop, stalls.troubleCell());
            }
        }
        return new Result(Stop.SOLVED, Conflict.NO_CELL);
    }

    /** Makes one choice, of a sought tile if any is wanted. False means a dead end. */
    private boolean choose(int nextCell, boolean refutesMisses) {
        Seeker.Result sought = seeker.placeWanted(refutesMisses);
        if (sought == Seeker.Result.NOTHING_PLACED) {
            int variant = picker.pick(nextCell);
            if (learned != null) {
                learned.chosen(variant);
            }
            return decisions.decide(nextCell, variant);
        }
        return sought == Seeker.Result.PLACED;
    }

    private boolean backtrack(StallDetector stalls) {
        stalls.metDeadEnd(wave.conflict.cell(), wave.undecided.remaining());
        while (decisions.depth() > 0 && !budget.isSpent() && stalls.allowsSetback()) {
            wave.countBacktrack();
            if (learned != null) {
                learned.refuted(decisions.latestVariant());
            }
            if (decisions.refuteLatest()) {
                return true;
            }
        }
        return false;
    }

    /** From now on it draws by these weights and tells them how each choice ends; or with null, by the biome's own. */
    void drawBy(@Nullable LearnedWeights weights) {
        learned = weights;
        picker.startFrom(weights == null ? ownWeights : weights.weights);
    }

    /** After a run that found no map, returns to its last consistent state and makes that final. */
    void abandonChoices() {
        wave.countBacktrack();
        decisions.abandon();
    }

    /** After a run that found a map, makes that final. */
    void keepChoices() {
        decisions.keepAll();
    }
}
