package org.biomeforge.wfc.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.biomeforge.api.Effort;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.solve.WaveView;
import org.jspecify.annotations.Nullable;

/**
 * Wave Function Collapse: take a cell with the fewest options, draw one, propagate. A dead end is met first by
 * backtracking and, when that stalls, by reopening its neighbourhood. Once the neighbourhood has grown to the whole
 * map, the search starts again with more patience, and so in the end either finds a map or proves that there is none.
 */
public final class Search {
    /** How a search ended. */
    public enum Outcome {
        SOLVED,
        IMPOSSIBLE,
        OUT_OF_BUDGET,
        /** It met one, and was not to backtrack. */
        DEAD_END
    }

    /** Backtracks without progress that count as a stall. Old choices are seldom near the trouble, so it is small. */
    private static final int PATIENCE = 8;

    private static final int MOST_DEPTH = 128;
    private static final int KEPT_DEPTH = 32;
    /** Vetoes are only wishes, so they are dropped when they may be what stands in the way. */
    private static final int RESTARTS_WITH_VETOES = 2;

    private static final int MOST_LOOKS_FOR_A_SPOT = 200;

    private final Puzzle puzzle;
    private final @Nullable Lifting lifting;
    private final int cells;
    private final Budget budget;
    private final Board board;
    private final Picker picker;
    private final Dice dice;
    private final Decisions decisions = new Decisions(MOST_DEPTH);

    /** Whether all that has been ruled out so far was ruled out by proof. */
    private boolean exhaustive = true;

    private long backtracks;
    private int restarts;
    private long patience = PATIENCE;
    private long strikes;
    private int fewestUndecided = Integer.MAX_VALUE;
    private int troubleCell;
    private int settledMark;
    private DoubleConsumer progress = done -> {};

    public Search(Puzzle given, Budget budget) {
        lifting = given.patterns == null ? null : new Lifting(given, given.patterns);
        puzzle = lifting == null ? given : lifting.lifted;
        cells = given.grid.size();
        this.budget = budget;
        board = new Board(puzzle, budget);
        picker = new Picker(puzzle, board.domains);
        dice = new Dice(puzzle.seed);
        if (lifting != null) {
            lifting.attach(board);
        }
    }

    /** Has a listener told now and then what fraction of the cells is decided. */
    public Search reportingTo(DoubleConsumer listener) {
        progress = listener;
        return this;
    }

    public Outcome run() {
        puzzle.frozen.forEach(board::force);
        for (Puzzle.Limit limit : puzzle.limits) {
            if (!board.limit(limit)) {
                return Outcome.IMPOSSIBLE;
            }
        }
        if (!puzzle.table.selfSupporting || !puzzle.rules.isEmpty()) {
            for (int cell = 0; cell < puzzle.grid.size(); cell++) {
                board.touch(cell);
            }
        }
        return puzzle.fallback == Puzzle.NO_FALLBACK ? solveByReopening() : solveByForcing();
    }

    private Outcome solveByReopening() {
        if (!board.settle()) {
            return failure();
        }
        board.commit(board.mark());
        if (!puzzle.backtracks) {
            patience = 0;
            return collapse() ? Outcome.SOLVED : budget.isSpent() ? Outcome.OUT_OF_BUDGET : Outcome.DEAD_END;
        }
        if (!puzzle.thorough) {
            board.skipOpenCells();
        }
        board.honourVetoes(true);
        Reopener reopener = new Reopener(puzzle, board, budget);
        while (!collapse()) {
            boolean refutedEverything = decisions.depth() == 0 && strikes <= patience;
            if (budget.isSpent() || refutedEverything && exhaustive && !board.wasVetoed()) {
                return failure();
            }
            abandonChoices();
            exhaustive = reopener.reopenAround(troubleCell);
            patience = PATIENCE;
            if (exhaustive) {
                restarts++;
                patience <<= Math.min(2 * restarts, Integer.SIZE);
                board.honourVetoes(restarts <= RESTARTS_WITH_VETOES);
            }
        }
        return Outcome.SOLVED;
    }

    private Outcome solveByForcing() {
        Fallback fallback = new Fallback(puzzle, board, budget);
        patience = Fallback.MOST_DEPTH;
        boolean settled = fallback.settle();

        while (settled) {
            board.honourVetoes(true);
            if (collapse()) {
                return Outcome.SOLVED;
            }
            if (budget.isSpent()) {
                break;
            }
            abandonChoices();
            board.honourVetoes(false);
            settled = fallback.force(troubleCell, board.undecided.next(dice));
        }
        return failure();
    }

    private Outcome failure() {
        return budget.isSpent() ? Outcome.OUT_OF_BUDGET : Outcome.IMPOSSIBLE;
    }

    /** Decides cells until none is left, or until backtracking stalls. */
    private boolean collapse() {
        boolean seeks = !puzzle.sought.isEmpty();
        for (int cell = board.undecided.next(dice); cell != CellQueue.EMPTY; cell = board.undecided.next(dice)) {
            if (decisions.depth() >= MOST_DEPTH && !(exhaustive && restarts > 0)) {
                decisions.keepLatest(KEPT_DEPTH, board);
                progress.accept(1 - (double) board.undecided.remaining() / puzzle.grid.size());
                exhaustive = false;
            }
            if (!(seeks ? seekOrDecide(cell) : decide(cell, picker.pick(cell, dice))) && !backtrack()) {
                return false;
            }
        }
        return true;
    }

    private boolean decide(int cell, int variant) {
        settledMark = board.mark();
        decisions.push(cell, variant, settledMark);
        board.choose(cell, variant);
        return board.settle();
    }

    /**
     * Tries a wanted tile in a random open cell first. Most spots do not suit, so a miss is no dead end; until a proof
     * is needed, which is far shorter when it rules out the spots one by one.
     */
    private boolean seekOrDecide(int usualCell) {
        for (Puzzle.Sought sought : puzzle.sought) {
            int cell = sought.wanted().test(board.undecided.admitted()) ? spotFor(sought.variants()) : CellQueue.EMPTY;
            if (cell != CellQueue.EMPTY) {
                boolean fits = decide(cell, picker.pickAmong(cell, sought.variants(), dice));
                if (fits || restarts > RESTARTS_WITH_VETOES) {
                    return fits;
                }
                decisions.takeBackLatest(board);
            }
        }
        return decide(usualCell, picker.pick(usualCell, dice));
    }

    private int spotFor(VariantSet variants) {
        for (int look = 0; look < MOST_LOOKS_FOR_A_SPOT; look++) {
            int cell = board.undecided.any(dice);
            if (board.mayBe(cell, variants) && !board.mustBe(cell, variants)) {
                return cell;
            }
        }
        budget.spend(MOST_LOOKS_FOR_A_SPOT);
        return CellQueue.EMPTY;
    }

    private boolean backtrack() {
        if (board.undecided.remaining() < fewestUndecided) {
            fewestUndecided = board.undecided.remaining();
            troubleCell = board.conflict.cell();
            strikes = 0;
        }
        while (decisions.depth() > 0 && !budget.isSpent() && ++strikes <= patience) {
            backtracks++;
            settledMark = decisions.refuteLatest(board);
            if (board.settle()) {
                return true;
            }
        }
        return false;
    }

    /** Returns to the last settled state and makes it final. */
    private void abandonChoices() {
        backtracks++;
        board.undo(settledMark);
        board.commit(settledMark);
        decisions.clear();
        fewestUndecided = Integer.MAX_VALUE;
    }

    /** After {@link Outcome#SOLVED}, each cell's variant; or {@link WaveView#UNDECIDED} if it is blank or unknown. */
    public int[] variants() {
        WaveView tiles = lifting == null ? board.domains : lifting.wave();
        int[] variants = new int[cells];
        for (int cell = 0; cell < variants.length; cell++) {
            variants[cell] = tiles.variantAt(cell);
        }
        return variants;
    }

    public List<Integer> forcedCells() {
        List<Integer> forced = new ArrayList<>();
        if (puzzle.fallback != Puzzle.NO_FALLBACK) {
            board.domains
                    .forcedCells()
                    .filter(cell -> !puzzle.frozen.containsKey(cell) && !puzzle.grid.isBlank(cell))
                    .forEach(forced::add);
        }
        return forced;
    }

    public Effort effort() {
        return new Effort(board.choices(), backtracks);
    }

    public Conflict lastConflict() {
        return board.conflict;
    }
}
