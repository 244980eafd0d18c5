package org.biomeforge.wfc.internal.solver;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.biomeforge.api.map.Grid;

/**
 * Gives the cells round a dead end their options back, more of them each time that the same spot stalls.
 *
 * <p>Some faults, such as the loose end of a cliff, cannot be mended where they are, only moved. So the patch reaches
 * twice as far south as north, and they drift to the districts that are still open, or off the rim.
 */
final class Reopener {
    private static final int FIRST_RADIUS = 2;
    /** Stalls are counted for blocks of this many cells a side. */
    private static final int BLOCK = 4;

    private final Grid grid;
    private final WaveState wave;
    private final Budget budget;
    private final IntConsumer reset;
    private final IntConsumer touch;
    private final int blocksAcross;
    private final int[] stalls;

    /** Takes the wave's present options as those to give back. */
    Reopener(TilingProblem problem, WaveState wave, Budget budget) {
        grid = problem.grid;
        this.wave = wave;
        this.budget = budget;
        long[] start = wave.domains.bits.clone();
        reset = withPairs(cell -> wave.reset(cell, start), problem.pairings);
        touch = withPairs(wave::touch, problem.pairings);
        blocksAcross = grid.width() / BLOCK + 1;
        stalls = new int[blocksAcross * (grid.height() / BLOCK + 1)];
    }

    /** Left as it is, a cell's partner would only decide it in the same way again. */
    private static IntConsumer withPairs(IntConsumer action, List<IntUnaryOperator> pairings) {
        IntConsumer all = action;
        for (IntUnaryOperator other : pairings) {
            IntConsumer each = all;
            all = each.andThen(cell -> each.accept(other.applyAsInt(cell)));
        }
        return all;
    }

    /**
     * Reopens a patch round the cell, and leaves the wave propagated and committed.
     *
     * @return whether it took the whole map, so that the search is back at its start
     */
    boolean reopenAround(int cell) {
        int x = grid.x(cell);
        int y = grid.y(cell);
        int stall = ++stalls[y / BLOCK * blocksAcross + x / BLOCK];
        for (int radius = FIRST_RADIUS * Luby.term(stall); ; radius *= 2) {
            if (radius * 2 + 1 >= Math.max(grid.width(), grid.height())) {
                restart();
                return true;
            }
            forPatch(x, y, radius, 0, reset);
            forPatch(x, y, radius, 1, touch);
            if (wave.propagateAndCommit()) {
                return false;
            }
            // A global rule has only now seen that the rest of the map is at fault.
            wave.undo(0);
        }
    }

    private void restart() {
        wave.undecided.clear();
        for (int cell = 0; cell < grid.size(); cell++) {
            reset.accept(cell);
        }
        budget.spend(grid.size());
    }

    private void forPatch(int centerX, int centerY, int radius, int margin, IntConsumer action) {
        for (int y = centerY - radius - margin; y <= centerY + 2 * radius + margin; y++) {
            for (int x = centerX - radius - margin; x <= centerX + radius + margin; x++) {
                if (isWithin(x, grid.width(), grid.wrap().eastWest())
                        && isWithin(y, grid.height(), grid.wrap().northSouth())) {
                    forColumn(Math.floorMod(x, grid.width()), Math.floorMod(y, grid.height()), action);
                }
            }
        }
    }

    private static boolean isWithin(int coordinate, int length, boolean wraps) {
        return wraps || (coordinate >= 0 && coordinate < length);
    }

    private void forColumn(int x, int y, IntConsumer action) {
        for (int z = 0; z < grid.levels(); z++) {
            action.accept(grid.extent().number(x, y, z));
        }
    }
}
