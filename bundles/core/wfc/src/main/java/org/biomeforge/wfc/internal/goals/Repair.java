package org.biomeforge.wfc.internal.goals;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.Piece;
import org.biomeforge.wfc.internal.solver.LiveMap;
import org.biomeforge.wfc.internal.solver.SearchRandom;

/**
 * Brings one map towards its goals. It redraws a block, and keeps that if the map is then closer to them. The
 * cheap measures are put right first, as that moves the others anyway.
 */
public final class Repair {
    /** A round redraws about this many times the cells of the map. */
    private static final int COVER = 2;

    private static final int FEWEST_CELLS_A_ROUND = 1000;

    /** A round that takes less than this share off the miss has not helped. */
    private static final double LEAST_PROGRESS = 0.1;

    private static final int MOST_IDLE_ROUNDS = 5;
    private static final double SHARE_AT_WEAK_CELLS = 0.9;

    /** A cheap measure's weak cells are many, so they are found anew only when one cell in this many has changed. */
    private static final int CELLS_A_CHANGE = 16;

    /** A search of the finished map visits a cell in much less time than a step of the solver takes. */
    private static final int VISITS_A_STEP = 4;

    private final LiveMap map;
    private final Grid grid;
    private final Lean lean;
    private final GroundReserve reserve;
    private final SearchRandom random;
    private final BlockChooser blocks;
    private final MeasuredBox measured;
    private final List<Goal> allGoals;
    private final int[] variants;
    private final int[] freeCells;

    /** The cells that the latest redraw changed, each followed by its variant before. */
    private int[] changes = new int[64];

    private int changesEnd;

    /** The goals that count for now, and the map's score by them. */
    private List<Goal> goals;

    private Score score;

    /** Found when they are needed, and dropped when they may be out of date. */
    private final int[][] weakCells;

    private int changesSinceWeakCells;
    private int idleRounds;
    private boolean isSpent;

    /**
     * @param variants each cell's, which it keeps up to date
     * @param pieces gives the piece for a variant
     */
    public Repair(
            LiveMap map,
            Grid grid,
            int[] variants,
            IntFunction<Piece> pieces,
            Goals wanted,
            Lean lean,
            GroundReserve reserve,
            long seed) {
        this.reserve = reserve;
        this.map = map;
        this.grid = grid;
        this.variants = variants;
        this.lean = lean;
        random = new SearchRandom(seed);
        blocks = new BlockChooser(grid, random);
        measured = new MeasuredBox(grid, wanted.box, cell -> pieces.apply(variants[cell]));
        freeCells = IntStream.range(0, variants.length)
                .filter(cell -> !map.isFixed(cell))
                .toArray();
        allGoals = wanted.all;
        weakCells = new int[allGoals.size()][];
        goals = allGoals.stream().filter(goal -> goal.isCheap).collect(Collectors.toList());
        score = measured.score(goals);
        reserve.noteDraw(measured.measures);
    }

    /** By all of the goals. */
    public Score score() {
        return goals.size() == allGoals.size() ? score : measured.score(allGoals);
    }

    /** Whether the map has as much ground as the reserve asks for. */
    public boolean hasGround() {
        return reserve.isKeptBy(measured.measures);
    }

    /** Whether a new draw is a better bet than another round. */
    public boolean isStuck() {
        return isSpent || freeCells.length == 0 || idleRounds >= MOST_IDLE_ROUNDS;
    }

    public void runRound() {
        if (idleRounds > 0) {
            countAllGoals();
        }
        double before = score.miss();
        int counted = goals.size();
        long cellsLeft = Math.max(FEWEST_CELLS_A_ROUND, (long) COVER * freeCells.length / grid.levels());
        while (cellsLeft > 0 && !isSpent && !isDone()) {
            Area block = blocks.around(chooseCell());
            cellsLeft -= block.width() * block.height();
            blocks.record(tryBlock(block));
        }
        boolean helped = goals.size() > counted || score.miss() < before * (1 - LEAST_PROGRESS);
        idleRounds = helped ? 0 : idleRounds + 1;
        if (!helped) {
            reserve.shrink();
        }
    }

    public boolean isDone() {
        if (score.isMet()) {
            countAllGoals();
        }
        return score.isMet();
    }

    private void countAllGoals() {
        score = score();
        goals = allGoals;
    }

    private int chooseCell() {
        if (random.fraction() < SHARE_AT_WEAK_CELLS) {
            int goal = chooseMissedGoal();
            if (weakCells[goal] == null) {
                weakCells[goal] = goals.get(goal).weakCells(measured.measures, score.value(goal));
            }
            if (weakCells[goal].length > 0) {
                return measured.inMap(weakCells[goal][random.below(weakCells[goal].length)]);
            }
        }
        return freeCells[random.below(freeCells.length)];
    }

    private int chooseMissedGoal() {
        int goal;
        do {
            goal = random.below(goals.size());
        } while (goals.get(goal).range.contains(score.value(goal)));
        return goal;
    }

    /** Says whether the map came closer. */
    private boolean tryBlock(Area block) {
        double before = score.miss();

        changesEnd = 0;
        boolean drawn = map.redraw(block);
        if (drawn) {
            map.forRedrawnCells(this::readCell);
        }
        if (drawn && (changesEnd == 0 || rescore())) {
            map.keep();
        } else {
            undoChanges();
            isSpent = !map.takeBack();
        }
        isSpent |= !map.spend(1);
        return score.miss() < before;
    }

    private void readCell(int cell) {
        int variant = map.variantAt(cell);
        if (variant == variants[cell]) {
            return;
        }
        if (changesEnd == changes.length) {
            changes = Arrays.copyOf(changes, changesEnd * 2);
        }
        changes[changesEnd++] = cell;
        changes[changesEnd++] = variants[cell];
        lean.count(cell, variant, variants);
        variants[cell] = variant;
        measured.update(cell);
    }

    /** Takes the new score if the change is to be kept. It stops measuring as soon as the map is known to be worse. */
    private boolean rescore() {
        if (!hasGround()) {
            lean.learnFromRefusal();
            return false;
        }
        double[] values = new double[goals.size()];
        double miss = 0;
        double gain = 0;
        for (int index = 0; index < values.length; index++) {
            Goal goal = goals.get(index);
            if (!goal.isCheap && miss > score.miss()) {
                break;
            }
            values[index] = measure(goal);
            miss += goal.miss(values[index]);
            gain += goal.miss(score.value(index)) - goal.miss(values[index]);
        }
        lean.learn(gain);
        // A change for nothing wears away what the first draw had, but it may lead off a plateau.
        if (miss > score.miss() || miss == score.miss() && idleRounds == 0) {
            return false;
        }
        score = new Score(goals, values);
        dropWeakCells();
        return true;
    }

    private void dropWeakCells() {
        changesSinceWeakCells += changesEnd / 2;
        boolean dropsAll = changesSinceWeakCells > freeCells.length / CELLS_A_CHANGE;
        changesSinceWeakCells = dropsAll ? 0 : changesSinceWeakCells;
        for (int goal = 0; goal < goals.size(); goal++) {
            if (dropsAll || !goals.get(goal).isCheap) {
                weakCells[goal] = null;
            }
        }
    }

    /** A measure that is not cheap is charged for at least one look at each cell. */
    private double measure(Goal goal) {
        Measures measures = measured.measures;
        long visited = measures.cellsVisited();
        double value = goal.valueOf(measures);
        if (!goal.isCheap) {
            map.spend(Math.max(measures.grid().size(), measures.cellsVisited() - visited) / VISITS_A_STEP);
        }
        return value;
    }

    private void undoChanges() {
        for (int index = 0; index < changesEnd; index += 2) {
            variants[changes[index]] = changes[index + 1];
            measured.update(changes[index]);
        }
    }
}
