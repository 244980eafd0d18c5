package org.biomeforge.api.review;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.TileMap;

/**
 * A breadth-first search over a grid's cells, for one thread. It can be run again and again, each time at a cost that
 * goes by the cells it visits, and its other methods speak of the latest run.
 */
public final class Flood {
    private static final int UNREACHED = -1;

    private final Grid grid;
    private final IntPredicate climbable;
    private final int[] steps;
    private final int[] cameFrom;
    private final int[] visited;
    private int count;

    /** One that spreads in every direction, up and down too. */
    public Flood(Grid grid) {
        this(grid, cell -> true);
    }

    /** One that spreads as a walker does, who changes level only where the map can be climbed. */
    public static Flood walking(TileMap map) {
        return new Flood(map.grid(), cell -> map.at(cell).climbable());
    }

    /** @param climbable the cells that join the one above them */
    public Flood(Grid grid, IntPredicate climbable) {
        this.grid = grid;
        this.climbable = climbable;
        steps = new int[grid.size()];
        cameFrom = new int[grid.size()];
        visited = new int[grid.size()];
        Arrays.fill(steps, UNREACHED);
    }

    /** @param starts are reached whatever {@code mayEnter} says of them; they must not come from this flood's own cells */
    public Flood run(IntStream starts, IntPredicate mayEnter) {
        return runTo(Grid.OUTSIDE, starts, mayEnter);
    }

    /** As {@link #run}, but stops when it comes to the goal. */
    public Flood runTo(int goal, IntStream starts, IntPredicate mayEnter) {
        cells().forEach(cell -> steps[cell] = UNREACHED);
        count = 0;
        starts.filter(cell -> !reaches(cell)).forEach(cell -> visit(cell, cell, 0));
        for (int next = 0; next < count && visited[next] != goal; next++) {
            for (int direction = 0; direction < grid.directions(); direction++) {
                int beside = grid.walk(visited[next], direction, climbable);
                if (beside != Grid.OUTSIDE && !reaches(beside) && mayEnter.test(beside)) {
                    visit(beside, visited[next], steps[visited[next]] + 1);
                }
            }
        }
        return this;
    }

    private void visit(int cell, int from, int distance) {
        steps[cell] = distance;
        cameFrom[cell] = from;
        visited[count++] = cell;
    }

    public boolean reaches(int cell) {
        return steps[cell] != UNREACHED;
    }

    /** From the nearest start; -1 for a cell that was not reached. */
    public int stepsTo(int cell) {
        return steps[cell];
    }

    /** How many cells were reached. */
    public int count() {
        return count;
    }

    /** Those that were reached, nearest first. Use the stream up before the next run. */
    public IntStream cells() {
        return Arrays.stream(visited, 0, count);
    }

    /** For a cell that was reached, the one that is a step nearer to a start; for a start, itself. */
    public int before(int cell) {
        return cameFrom[cell];
    }

    /** The last cell to be reached. There must have been a start. */
    public int furthest() {
        return visited[count - 1];
    }

    /** From the nearest start to a cell that was reached, with both ends. */
    public int[] wayTo(int cell) {
        int[] way = new int[steps[cell] + 1];
        way[steps[cell]] = cell;
        for (int step = steps[cell]; step > 0; step--) {
            way[step - 1] = cameFrom[way[step]];
        }
        return way;
    }
}
