package org.biomeforge.wfc.internal.solver;

import org.biomeforge.api.map.Area;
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

    /** A spot that has stalled more often than this may be kept from any solution by a wish. */
    private static final int STALLS_WITH_WISHES = 15;

    private final Grid grid;
    private final WaveState wave;
    private final Budget budget;
    private final AreaOpener opener;
    private final int blocksAcross;
    private final int[] stalls;

    Reopener(Grid grid, WaveState wave, AreaOpener opener, Budget budget) {
        this.grid = grid;
        this.wave = wave;
        this.budget = budget;
        this.opener = opener;
        blocksAcross = grid.width() / BLOCK + 1;
        stalls = new int[blocksAcross * (grid.height() / BLOCK + 1)];
    }

    /**
     * Reopens a patch round the cell, and leaves the wave propagated and committed.
     *
     * @return whether it took the whole map, so that the search is back at its start
     */
    boolean reopenAround(int cell) {
        int x = grid.x(cell);
        int y = grid.y(cell);
        int block = y / BLOCK * blocksAcross + x / BLOCK;
        stalls[block]++;
        if (stalls[block] > STALLS_WITH_WISHES) {
            opener.dropWishes(Area.of(x, y).grown(FIRST_RADIUS * (stalls[block] / STALLS_WITH_WISHES)));
        }
        for (int radius = FIRST_RADIUS * Luby.term(stalls[block]); ; radius *= 2) {
            if (radius * 2 + 1 >= Math.max(grid.width(), grid.height())) {
                opener.openAll();
                budget.spend(grid.size());
                return true;
            }
            opener.open(new Area(x - radius, y - radius, x + radius, y + 2 * radius));
            if (wave.propagateAndCommit()) {
                return false;
            }
            // A global rule has only now seen that the rest of the map is at fault.
            wave.undo(0);
        }
    }
}
