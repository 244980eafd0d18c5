package org.biomeforge.api.map;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;

/**
 * The measures that a biome's goals speak of, from which cells of a map are passable or can be climbed. Objects play no part. Each call
 * measures afresh, and one instance serves one thread.
 */
public final class Measures {
    /** The measures' names in biome.yaml. Later versions may add to them. */
    public static final List<String> NAMES = List.of("passable", "regions", "route", "deadEnds", "open");

    private final Grid grid;
    private final boolean[] passable;
    private final IntPredicate climbable;
    private final int count;
    private final int[] queue;
    private final int[] distances;

    Measures(Grid grid, IntPredicate isPassable, IntPredicate climbable) {
        this.grid = grid;
        this.climbable = climbable;
        passable = new boolean[grid.size()];
        int found = 0;
        for (int cell = 0; cell < passable.length; cell++) {
            passable[cell] = isPassable.test(cell);
            found += passable[cell] ? 1 : 0;
        }
        count = found;
        queue = new int[count];
        distances = new int[grid.size()];
    }

    public static Measures of(TileMap map) {
        return new Measures(map.grid(), cell -> map.at(cell).passable(), cell -> map.at(cell)
                .climbable());
    }

    /** @throws InputException unless the name is one of {@link #NAMES} */
    public double get(String name) {
        return switch (name) {
            case "passable" -> (double) count / Math.max(1, grid.area());
            case "regions" -> regions();
            case "route" -> (double) longestRoute() / (grid.width() + grid.height());
            case "deadEnds" -> fraction(this::isDeadEnd);
            case "open" -> fraction(this::isOpen);
            default -> throw new InputException(Suggestions.unknown("measure", name, NAMES));
        };
    }

    /** How many groups the passable cells form through shared sides, and by climbing. */
    public int regions() {
        Arrays.fill(distances, -1);
        int regions = 0;
        for (int cell = 0; cell < passable.length; cell++) {
            if (passable[cell] && distances[cell] < 0) {
                flood(cell);
                regions++;
            }
        }
        return regions;
    }

    /** Fills in the distances from a cell, and the queue with its region, nearest first. Returns the region's size. */
    private int flood(int start) {
        int size = 0;
        queue[size++] = start;
        distances[start] = 0;
        for (int next = 0; next < size; next++) {
            for (int direction = 0; direction < grid.directions(); direction++) {
                int neighbor = grid.walk(queue[next], direction, climbable);
                if (isPassable(neighbor) && distances[neighbor] < 0) {
                    distances[neighbor] = distances[queue[next]] + 1;
                    queue[size++] = neighbor;
                }
            }
        }
        return size;
    }

    /** Exact. No cell is further from anything than its way to a searched cell plus that cell's longest route. */
    private int longestRoute() {
        int[] bounds = new int[grid.size()];
        Arrays.fill(bounds, Integer.MAX_VALUE);
        Arrays.fill(distances, -1);
        int longest = 0;
        for (int cell = 0; cell < passable.length; cell++) {
            if (passable[cell] && bounds[cell] > longest) {
                int size = flood(cell);
                int furthest = distances[queue[size - 1]];
                longest = Math.max(longest, furthest);
                for (int i = 0; i < size; i++) {
                    bounds[queue[i]] = Math.min(bounds[queue[i]], distances[queue[i]] + furthest);
                    distances[queue[i]] = -1;
                }
            }
        }
        return longest;
    }

    private double fraction(IntPredicate test) {
        int matching = 0;
        for (int cell = 0; cell < passable.length; cell++) {
            matching += passable[cell] && test.test(cell) ? 1 : 0;
        }
        return (double) matching / Math.max(1, count);
    }

    private boolean isPassable(int cell) {
        return cell != Grid.OUTSIDE && passable[cell];
    }

    private boolean isDeadEnd(int cell) {
        int ways = 0;
        for (int direction = 0; direction < grid.directions(); direction++) {
            ways += isPassable(grid.walk(cell, direction, climbable)) ? 1 : 0;
        }
        return ways == 1;
    }

    /** Whether all that touches it on its level is passable: the six hexes round a hex, or the eight squares round a square. */
    private boolean isOpen(int cell) {
        Topology topology = grid.topology();
        for (int side = 0; side < topology.sides(); side++) {
            int beside = grid.neighbor(cell, side);
            if (!isPassable(beside)) {
                return false;
            }
            if (!topology.isHex() && !isPassable(grid.neighbor(beside, topology.clockwise(side, 1)))) {
                return false;
            }
        }
        return true;
    }
}
