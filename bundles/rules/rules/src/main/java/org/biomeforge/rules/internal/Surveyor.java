package org.biomeforge.rules.internal;

import java.util.BitSet;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.solve.Wave;
import org.biomeforge.api.solve.WaveView;

/** Finds cheap ways through the cells that may still be passable, by Dijkstra's search. */
final class Surveyor {
    private static final int STEP = 4;
    private static final int LAST_RESORT = 60;

    /** Costs are random over stretches of this many cells, so that a way wanders but does not zigzag. */
    private static final int STRETCH = 5;

    private static final int MOST_NOISE = 15;

    final Grid grid;
    final Paving paving;
    private final long seed;
    private final int[] cameFrom;
    private final BitSet reached = new BitSet();

    /** Each is a cost, a cell and the side that it was entered through, packed in that order. */
    private final PriorityQueue<Long> frontier = new PriorityQueue<>();

    Surveyor(Grid grid, Paving paving, long seed) {
        this.grid = grid;
        this.paving = paving;
        this.seed = seed;
        cameFrom = new int[grid.size()];
    }

    /** The nearest goal, or {@link Grid#OUTSIDE} if none can be reached. */
    int search(Wave wave, int start, IntPredicate goal) {
        reached.clear();
        frontier.clear();
        frontier.add((long) start << 2);
        while (!frontier.isEmpty()) {
            long entry = frontier.remove();
            int cell = (int) (entry >> 2) & (1 << 24) - 1;
            if (reached.get(cell)) {
                continue;
            }
            reached.set(cell);
            wave.spend(Side.ALL.size());
            cameFrom[cell] = grid.neighbor(cell, (int) entry & 3 ^ 2);
            if (goal.test(cell)) {
                return cell;
            }
            for (int side = 0; side < Side.ALL.size(); side++) {
                int next = grid.neighbor(cell, side);
                if (next != Grid.OUTSIDE && !reached.get(next) && wave.mayBe(next, paving.passable())) {
                    frontier.add((entry >> 26) + cost(wave, next, side) << 26 | (long) next << 2 | side);
                }
            }
        }
        return Grid.OUTSIDE;
    }

    /** The cell before one that the last search reached. */
    int before(int cell) {
        return cameFrom[cell];
    }

    boolean isLastResort(WaveView wave, int cell) {
        return !wave.mayBe(cell, paving.natural()) && !wave.mustBe(cell, paving.passable());
    }

    private int cost(Wave wave, int cell, int side) {
        if (wave.mustBe(cell, paving.passable())) {
            return 1;
        }
        int line = side % 2 == 0 ? grid.x(cell) : ~grid.y(cell);
        int along = side % 2 == 0 ? grid.y(cell) : grid.x(cell);
        int noise = (int) Seeds.at(Seeds.at(seed, line), along / STRETCH) & MOST_NOISE;
        return isLastResort(wave, cell) ? LAST_RESORT : STEP + noise;
    }
}
