package org.biomeforge.wfc.internal.goals;

import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Grid;
import org.biomeforge.wfc.internal.solver.SearchRandom;

/**
 * Chooses the blocks that a repair redraws. Loose tiles do best in small blocks, while tight ones cannot change in them at
 * all, so each size is chosen as often as it has lately helped for its cost.
 */
final class BlockChooser {
    private static final int[] SIDES = {2, 4, 7, 12};

    /** How much of a size's record is left after each block of that size. */
    private static final double MEMORY = 0.98;

    private final Grid grid;
    private final SearchRandom random;
    private final double[] successes = new double[SIDES.length];
    private final double[] trials = new double[SIDES.length];
    private int size;

    BlockChooser(Grid grid, SearchRandom random) {
        this.grid = grid;
        this.random = random;
    }

    /** A block that holds the cell, anywhere in it. */
    Area around(int cell) {
        size = drawSize();
        int side = SIDES[size];
        int west = grid.x(cell) - random.below(side);
        int north = grid.y(cell) - random.below(side);
        return new Area(west, north, west + side - 1, north + side - 1);
    }

    private int drawSize() {
        double total = 0;
        for (int index = 0; index < SIDES.length; index++) {
            total += odds(index);
        }
        double roll = random.fraction() * total;
        int index = 0;
        while (index < SIDES.length - 1 && roll >= odds(index)) {
            roll -= odds(index++);
        }
        return index;
    }

    private double odds(int index) {
        double rate = (successes[index] + 1) / (trials[index] + 2) / SIDES[index];
        return rate * rate;
    }

    /** Notes whether the latest block brought the map closer. */
    void record(boolean helped) {
        trials[size] = trials[size] * MEMORY + 1;
        successes[size] = successes[size] * MEMORY + (helped ? 1 : 0);
    }
}
