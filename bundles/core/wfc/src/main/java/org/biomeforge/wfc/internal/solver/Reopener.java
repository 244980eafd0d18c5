package org.biomeforge.wfc.internal.solver;

import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Grid;

/**
 * Gives the cells round a dead end their options back, more of them each time that the same spot stalls.
 *
 * <p>Some faults, such as the loose end of a cliff, cannot be mended where they are, only moved. So the patch reaches
 * twice as far one way as the other, and they drift. Southwards they come to the districts that are still open, or off
 * the rim. Where there are neither, they can still be driven together, and cancel.
 */
final class Reopener {
    private static final int FIRST_RADIUS = 2;
    /** Stalls are counted for blocks of this many cells a side. */
    private static final int BLOCK = 4;

    /** A spot that has stalled more often than this may be kept from any solution by a wish. */
    private static final int STALLS_WITH_WISHES = 15;

    /** How many undecided cells are looked at, to find one that is near. */
    private static final int LOOKS = 8;

    /** An undecided cell that is no further from a fault than this is likely part of it. */
    private static final int FAULT_RADIUS = 6;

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
        return reopen(cell, 0, 1);
    }

    /** As {@link #reopenAround}, with the patch reaching towards other undecided cells nearby. */
    boolean reopenTowardsOpenGround(int cell, SearchRandom random) {
        int target = cell;
        int nearest = Integer.MAX_VALUE;
        for (int look = 0; look < 2 * LOOKS; look++) {
            // The queue knows only the districts that have been let in.
            int other = look < LOOKS ? wave.undecided.any(random) : random.below(grid.size());
            int distance = grid.distance(cell, other);
            boolean isOpen = wave.domains.count(other) > 1 && !wave.isForced(other);
            if (isOpen && distance > FAULT_RADIUS && distance < nearest) {
                target = other;
                nearest = distance;
            }
        }
        int east = shortest(
                grid.x(target) - grid.x(cell), grid.width(), grid.wrap().eastWest());
        int south = shortest(
                grid.y(target) - grid.y(cell), grid.height(), grid.wrap().northSouth());
        double length = Math.max(1, Math.max(Math.abs(east), Math.abs(south)));
        return reopen(cell, east / length, south / length);
    }

    private static int shortest(int offset, int length, boolean wraps) {
        return wraps ? Math.floorMod(offset + length / 2, length) - length / 2 : offset;
    }

    /** The patch is a square, stretched east and south by so many times its radius. */
    private boolean reopen(int cell, double east, double south) {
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
            int farX = x + (int) Math.round(east * radius);
            int farY = y + (int) Math.round(south * radius);
            opener.open(Area.between(x, y, farX, farY).grown(radius));
            if (wave.propagateAndCommit()) {
                return false;
            }
            // A global rule has only now seen that the rest of the map is at fault.
            wave.undo(0);
        }
    }
}
