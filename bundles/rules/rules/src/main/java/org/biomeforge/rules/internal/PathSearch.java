package org.biomeforge.rules.internal;

import java.util.BitSet;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.solve.Wave;

/** Finds cheap ways through the cells that may still be passable, by Dijkstra's search. */
final class PathSearch {
    private static final int STEP = 4;
    private static final int LAST_RESORT = 60;

    /** Stairs ask much of the cells round them, so a way changes level no more than it must. */
    private static final int CLIMB = 30;

    /** Costs are random over stretches of this many cells, so that a way wanders but does not zigzag. */
    private static final int STRETCH = 5;

    private static final int MOST_NOISE = 15;

    /** A cell that can be entered in a direction, at a cost from the start. */
    private record Entry(long cost, int cell, int direction) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            if (cost != other.cost) {
                return Long.compare(cost, other.cost);
            }
            return cell != other.cell ? Integer.compare(cell, other.cell) : Integer.compare(direction, other.direction);
        }
    }

    private final Grid grid;
    private final RouteTiles tiles;
    private final long seed;
    private final int[] cameFrom;
    private final BitSet reached = new BitSet();
    private final PriorityQueue<Entry> frontier = new PriorityQueue<>();

    PathSearch(Grid grid, RouteTiles tiles, long seed) {
        this.grid = grid;
        this.tiles = tiles;
        this.seed = seed;
        cameFrom = new int[grid.size()];
    }

    /** The nearest goal, or {@link Grid#OUTSIDE} if none can be reached. */
    int nearest(Wave wave, int start, IntPredicate goal) {
        reached.clear();
        frontier.clear();
        frontier.add(new Entry(0, start, 0));
        while (!frontier.isEmpty()) {
            Entry entry = frontier.remove();
            int cell = entry.cell();
            if (reached.get(cell)) {
                continue;
            }
            reached.set(cell);
            wave.spend(grid.directions());
            cameFrom[cell] = grid.neighbor(cell, grid.topology().opposite(entry.direction()));
            if (goal.test(cell)) {
                return cell;
            }
            for (int direction = 0; direction < grid.directions(); direction++) {
                int next = grid.neighbor(cell, direction);
                if (next != Grid.OUTSIDE
                        && !reached.get(next)
                        && wave.mayBe(next, tiles.passable())
                        && !tiles.barsClimb(wave, grid, cell, next)) {
                    frontier.add(new Entry(entry.cost() + cost(wave, next, direction), next, direction));
                }
            }
        }
        return Grid.OUTSIDE;
    }

    /** The cell before one that the last search reached, other than its start. */
    int before(int cell) {
        return cameFrom[cell];
    }

    private int cost(Wave wave, int cell, int direction) {
        if (!grid.topology().isSide(direction)) {
            return CLIMB + (tiles.isLastResort(wave, cell) ? LAST_RESORT : 0);
        }
        if (wave.mustBe(cell, tiles.passable())) {
            return 1;
        }
        return tiles.isLastResort(wave, cell) ? LAST_RESORT : STEP + noise(cell, direction);
    }

    private int noise(int cell, int side) {
        boolean alongColumn = grid.topology().bearing(side) % 180 == 0;
        int onLevel = grid.z(cell) * Grid.MOST_CELLS_A_SIDE;
        // Columns count up from 0 and rows down from -1, so that no two lines share their noise.
        int line = alongColumn ? onLevel + grid.x(cell) : -1 - onLevel - grid.y(cell);
        int along = alongColumn ? grid.y(cell) : grid.x(cell);
        return (int) Seeds.at(Seeds.at(seed, line), along / STRETCH) & MOST_NOISE;
    }
}
