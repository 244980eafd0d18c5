package org.biomeforge.critic.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Side;

/** A breadth-first search that can be run again and again, each time at a cost that goes by the cells it visits. */
final class Flood {
    static final int UNREACHED = -1;

    private final Grid grid;
    private final int[] steps;
    private final int[] cameFrom;
    private final int[] visited;
    private int count;

    Flood(Grid grid) {
        this.grid = grid;
        steps = new int[grid.size()];
        cameFrom = new int[grid.size()];
        visited = new int[grid.size()];
        Arrays.fill(steps, UNREACHED);
    }

    Flood run(IntStream starts, IntPredicate mayEnter) {
        return runTo(Grid.OUTSIDE, starts, mayEnter);
    }

    /** Stops when it comes to the goal. */
    Flood runTo(int goal, IntStream starts, IntPredicate mayEnter) {
        cells().forEach(cell -> steps[cell] = UNREACHED);
        count = 0;
        starts.filter(cell -> !reaches(cell)).forEach(cell -> visit(cell, cell, 0));
        for (int next = 0; next < count && visited[next] != goal; next++) {
            for (int side = 0; side < Side.ALL.size(); side++) {
                int beside = grid.neighbor(visited[next], side);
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

    boolean reaches(int cell) {
        return steps[cell] != UNREACHED;
    }

    int stepsTo(int cell) {
        return steps[cell];
    }

    int count() {
        return count;
    }

    /** Nearest first. */
    IntStream cells() {
        return Arrays.stream(visited, 0, count);
    }

    /** One step nearer to a start. */
    int before(int cell) {
        return cameFrom[cell];
    }

    int furthest() {
        return visited[count - 1];
    }

    /** From the nearest start to a cell that was reached, with both ends. */
    int[] wayTo(int cell) {
        int[] way = new int[steps[cell] + 1];
        way[steps[cell]] = cell;
        for (int step = steps[cell]; step > 0; step--) {
            way[step - 1] = cameFrom[way[step]];
        }
        return way;
    }
}
