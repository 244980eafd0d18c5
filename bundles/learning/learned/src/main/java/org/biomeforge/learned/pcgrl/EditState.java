package org.biomeforge.learned.pcgrl;

import java.util.BitSet;
import org.biomeforge.api.solve.Game;
import org.biomeforge.api.solve.Verdict;

/** A level that an agent is editing, with its budget, and what each change to it would earn. It serves one thread. */
public final class EditState {
    final PcgrlProblem problem;

    private final Game.Referee referee;
    private final int[] cells;
    private final BitSet held;
    private final int[] timesChanged;
    private final int budget;
    private final Verdict start;
    private final boolean startsAtGoal;

    /** By cell and tile. A cell's are worked out when first asked for after a change. */
    private final double[] gains;

    private final BitSet known = new BitSet();
    private Verdict verdict;
    private boolean atGoal;
    private int changes;
    private int steps;
    private int idleSteps;

    private int[] best;
    private Verdict bestVerdict;

    /**
     * @param referee one of the problem's, which is this level's alone until it is over
     * @param held the cells to leave alone
     * @param budget the most changes
     */
    public EditState(PcgrlProblem problem, Game.Referee referee, int[] startCells, BitSet held, int budget) {
        this.problem = problem;
        this.referee = referee;
        this.held = held;
        this.budget = budget;
        cells = startCells.clone();
        timesChanged = new int[cells.length];
        gains = new double[cells.length * problem.tiles()];
        start = referee.judge(cells);
        verdict = start;
        startsAtGoal = problem.game.isGoal(start, start);
        atGoal = startsAtGoal;
        best = startCells.clone();
        bestVerdict = start;
    }

    /** A level that met the goal from the start is bettered for as long as the budget lasts. */
    public boolean isOver() {
        return atGoal && !startsAtGoal || isSpent();
    }

    /** As in the paper, each change that is allowed brings a step for each cell. */
    public boolean isSpent() {
        return changes >= budget
                || steps >= budget * cells.length
                || held.nextClearBit(0) >= cells.length
                || problem.tileOf.length < 2;
    }

    public boolean isAtGoal() {
        return atGoal;
    }

    boolean mayBecome(int cell, int tile) {
        return !held.get(cell) && problem.variantOf[tile] >= 0 && problem.variantOf[tile] != cells[cell];
    }

    /** What the score would gain; 0 for a change that is not allowed. */
    double gain(int cell, int tile) {
        int tiles = problem.tiles();
        if (!known.get(cell)) {
            known.set(cell);
            for (int other = 0; other < tiles; other++) {
                gains[cell * tiles + other] = mayBecome(cell, other)
                        ? referee.scoreWith(cells, cell, problem.variantOf[other]) - verdict.score()
                        : 0;
            }
        }
        return gains[cell * tiles + tile];
    }

    /** Takes a step that changes nothing. */
    void pass() {
        steps++;
        idleSteps++;
    }

    void change(int cell, int tile) {
        steps++;
        changes++;
        idleSteps = 0;
        timesChanged[cell]++;
        cells[cell] = problem.variantOf[tile];
        known.clear();
        verdict = referee.judge(cells);
        atGoal = problem.game.isGoal(start, verdict);
        int order = Integer.compare(rank(verdict), rank(bestVerdict));
        if (order > 0 || order == 0 && verdict.score() > bestVerdict.score()) {
            best = cells.clone();
            bestVerdict = verdict;
        }
    }

    private int rank(Verdict judged) {
        return problem.game.isGoal(start, judged) ? 2 : judged.isPlayable() ? 1 : 0;
    }

    int variantAt(int cell) {
        return cells[cell];
    }

    int timesChanged(int cell) {
        return timesChanged[cell];
    }

    public Verdict verdict() {
        return verdict;
    }

    public int changes() {
        return changes;
    }

    public int steps() {
        return steps;
    }

    int changesLeft() {
        return budget - changes;
    }

    int idleSteps() {
        return idleSteps;
    }

    /** Each cell's variant now. */
    public int[] last() {
        return cells.clone();
    }

    /** Each cell's variant in the best level so far: one at the goal, or else a playable one, with the highest score. */
    public int[] best() {
        return best.clone();
    }
}
