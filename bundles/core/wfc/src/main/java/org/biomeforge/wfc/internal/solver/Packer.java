package org.biomeforge.wfc.internal.solver;

import java.util.BitSet;
import java.util.List;
import org.biomeforge.api.biome.VariantSet;

/**
 * Places the tiles that a count still lacks, before anything else is drawn. Of several random spots it takes the one that
 * spoils the fewest others, so the more spots it compares, the more densely it packs. It compares more each time that it
 * runs out of room, so that tiles stand no more orderly than they must.
 */
final class Packer {
    private static final int DOES_NOT_FIT = Integer.MAX_VALUE;

    /** Once comparing so many spots has not been enough, every other try takes them in order, which makes rows. */
    private static final int COMPARED_BEFORE_ROWS = 16;

    private final List<TilingProblem.Minimum> minimums;
    private final WaveState wave;
    private final SearchRandom random;
    private final Budget budget;
    private final int cells;

    /** The first {@link #size} are the cells where the tiles may go, and some where they no longer may. */
    private final int[] spots;

    private final BitSet isSpot = new BitSet();
    private final BitSet spoiled = new BitSet();
    private int size;
    private int compared = 1;
    private boolean takesSpotsInOrder;

    Packer(TilingProblem problem, WaveState wave, SearchRandom random, Budget budget) {
        minimums = problem.minimums;
        this.wave = wave;
        this.random = random;
        this.budget = budget;
        cells = problem.grid.size();
        spots = new int[minimums.isEmpty() ? 0 : cells];
    }

    /** False if it has run out of room. The wave must be propagated and committed, and is left so. */
    boolean pack() {
        if (compared > cells) {
            // Comparing every spot has failed too, so the tiles are left to the search.
            return true;
        }
        for (TilingProblem.Minimum minimum : minimums) {
            if (minimum.isShort().getAsBoolean()) {
                listSpots(minimum.variants());
            }
            while (minimum.isShort().getAsBoolean()) {
                VariantSet variants = minimum.variants();
                if (!(takesSpotsInOrder ? placeInFirst(variants) : placeInBest(variants))) {
                    packMoreDensely();
                    return false;
                }
            }
        }
        return true;
    }

    private void packMoreDensely() {
        takesSpotsInOrder = !takesSpotsInOrder && compared > COMPARED_BEFORE_ROWS;
        if (!takesSpotsInOrder) {
            compared += (compared + 1) / 2;
        }
    }

    private void listSpots(VariantSet variants) {
        size = 0;
        isSpot.clear();
        for (int cell = 0; cell < cells; cell++) {
            if (isOpenTo(cell, variants)) {
                spots[size++] = cell;
                isSpot.set(cell);
            }
        }
        budget.spend(cells / Byte.SIZE);
    }

    private boolean isOpenTo(int cell, VariantSet variants) {
        return !wave.isForced(cell) && wave.mayBe(cell, variants) && !wave.mustBe(cell, variants);
    }

    private boolean placeInFirst(VariantSet variants) {
        for (int cell = isSpot.nextSetBit(0); cell >= 0 && !budget.isSpent(); cell = isSpot.nextSetBit(cell)) {
            isSpot.clear(cell);
            if (isOpenTo(cell, variants) && place(cell, variants)) {
                return true;
            }
        }
        return false;
    }

    private boolean placeInBest(VariantSet variants) {
        int best = Conflict.NO_CELL;
        int leastSpoiled = DOES_NOT_FIT;
        // The spots that have been compared are moved to the front, and those that are no good are dropped.
        int tried = 0;
        while (tried < Math.min(compared, size) && !budget.isSpent()) {
            int place = tried + random.below(size - tried);
            int cell = spots[place];
            int spoils = isOpenTo(cell, variants) ? spoiledBy(cell, variants) : DOES_NOT_FIT;
            if (spoils == DOES_NOT_FIT) {
                isSpot.clear(cell);
                spots[place] = spots[--size];
                continue;
            }
            spots[place] = spots[tried];
            spots[tried++] = cell;
            if (spoils < leastSpoiled) {
                leastSpoiled = spoils;
                best = cell;
            }
        }
        return best != Conflict.NO_CELL && place(best, variants);
    }

    /** How many other spots a tile in this one would take away. */
    private int spoiledBy(int spot, VariantSet variants) {
        boolean fits = wave.tryRestrict(spot, variants);
        spoiled.clear();
        wave.forUncommitted(cell -> spoiled.set(cell, isSpot.get(cell) && !wave.mayBe(cell, variants)));
        wave.undo(0);
        return fits ? spoiled.cardinality() : DOES_NOT_FIT;
    }

    private boolean place(int spot, VariantSet variants) {
        if (!wave.tryRestrict(spot, variants)) {
            wave.undo(0);
            return false;
        }
        wave.forUncommitted(cell -> isSpot.set(cell, isSpot.get(cell) && wave.mayBe(cell, variants)));
        wave.commit(wave.mark());
        return true;
    }
}
