package org.biomeforge.wfc.internal.solver;

import java.util.BitSet;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;

/**
 * The undecided cells into which a region can grow next. On a stacked grid they are decided first, so that the region
 * climbs to each terrace before anything is built there. In the usual order each terrace would begin an island of its
 * own, and the lack of a stair to it would show only when its last cell was decided.
 */
final class Frontier {
    private final Grid grid;
    private final Domains domains;
    private final VariantSet members;

    /** Every cell of the frontier, and some that have left it. */
    private final int[] candidates;

    private final BitSet listed = new BitSet();
    private int size;

    Frontier(Grid grid, Domains domains, VariantSet members) {
        this.grid = grid;
        this.domains = domains;
        this.members = members;
        candidates = new int[grid.size()];
    }

    /** Takes note of a cell whose options may have changed. */
    void update(int cell) {
        offer(cell);
        if (domains.mustBe(cell, members)) {
            for (int side = 0; side < grid.topology().sides(); side++) {
                offer(grid.neighbor(cell, side));
            }
        }
    }

    private void offer(int cell) {
        if (cell != Grid.OUTSIDE && !listed.get(cell) && contains(cell)) {
            listed.set(cell);
            candidates[size++] = cell;
        }
    }

    private boolean contains(int cell) {
        if (domains.count(cell) <= 1 || domains.isForced(cell) || !domains.mayBe(cell, members)) {
            return false;
        }
        for (int side = 0; side < grid.topology().sides(); side++) {
            int beside = grid.neighbor(cell, side);
            if (beside != Grid.OUTSIDE && domains.mustBe(beside, members)) {
                return true;
            }
        }
        return domains.mustBe(cell, members);
    }

    /** One of its cells, at random; or {@link CellQueue#EMPTY}. */
    int next(SearchRandom random) {
        while (size > 0) {
            int place = random.below(size);
            int cell = candidates[place];
            if (contains(cell)) {
                return cell;
            }
            listed.clear(cell);
            candidates[place] = candidates[--size];
        }
        return CellQueue.EMPTY;
    }
}
