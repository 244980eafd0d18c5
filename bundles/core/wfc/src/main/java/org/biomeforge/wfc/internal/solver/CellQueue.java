package org.biomeforge.wfc.internal.solver;

import java.util.Arrays;
import org.biomeforge.api.map.Grid;
import org.jspecify.annotations.Nullable;

/**
 * The undecided cells, in buckets by their number of options, so that the most constrained is found at once.
 *
 * <p>A large map is let in one district at a time. Left to roam, lines such as cliffs would run far ahead and fence in
 * regions that nothing can fill; this way a dead end is never far from open ground, and the work stays in the cache.
 *
 * <p>Stacked tiles have far more such lines, so there a district is one column, unless tiles are to be sought in it.
 */
final class CellQueue {
    static final int EMPTY = -1;
    private static final int MOST_CELLS_AT_ONCE = 768;
    private static final int DISTRICT_SIDE = 16;
    private static final int STACKED_DISTRICT_SIDE_FOR_SEEKING = 8;
    private static final int WAITING = 0;
    private static final int DECIDED = 1;
    private static final int EXEMPT = -1;
    private static final int FIRST_CAPACITY = 32;
    private static final int[] UNUSED = {};

    private final Grid grid;
    private final Domains domains;
    private final @Nullable Frontier frontier;
    private final int[][] buckets;
    private final int[] sizes;

    /** The few buckets that are not empty, listed once for the many looks that a search for a spot takes. */
    private final int[] usedBuckets;

    /** For each cell its bucket, then its place there: side by side, they share a cache line. */
    private final int[] slots;

    private final int districtsAcross;
    private final int districtsDown;
    private int districtsAdmitted;
    private int waiting;
    private int queued;
    private int lowest;
    private boolean areUsedBucketsListed;

    CellQueue(TilingProblem problem, Domains domains) {
        grid = problem.grid;
        int variants = problem.table.variants;
        frontier = problem.growing == null ? null : new Frontier(grid, domains, problem.growing);
        this.domains = domains;
        buckets = new int[variants + 1][];
        Arrays.fill(buckets, UNUSED);
        sizes = new int[variants + 1];
        usedBuckets = new int[variants + 1];
        slots = new int[grid.size() * 2];
        int side = districtSide(problem);
        districtsAcross = districtsAlong(grid.width(), side);
        districtsDown = districtsAlong(grid.height(), side);
        waiting = grid.size();
    }

    private static int districtSide(TilingProblem problem) {
        if (!problem.grid.topology().hasLevels()) {
            return DISTRICT_SIDE;
        }
        return problem.sought.isEmpty() ? 1 : STACKED_DISTRICT_SIDE_FOR_SEEKING;
    }

    private int districtsAlong(int cells, int side) {
        return frontier != null || grid.size() <= MOST_CELLS_AT_ONCE ? 1 : Math.max(1, (cells + side / 2) / side);
    }

    /** The undecided cells of the districts let in so far, and all cells of the others. */
    int remaining() {
        return queued + waiting;
    }

    /** Moves a cell whose options may have changed. */
    void update(int cell) {
        int old = slots[cell * 2];
        if (old <= WAITING) {
            return;
        }
        int options = domains.count(cell);
        if (old == options) {
            return;
        }
        if (frontier != null) {
            frontier.update(cell);
        }
        if (old != DECIDED) {
            int place = slots[cell * 2 + 1];
            sizes[old]--;
            int last = buckets[old][sizes[old]];
            buckets[old][place] = last;
            slots[last * 2 + 1] = place;
            queued--;
        }
        insert(cell, options);
    }

    private void insert(int cell, int options) {
        areUsedBucketsListed = false;
        slots[cell * 2] = options;
        if (options != DECIDED) {
            int place = sizes[options]++;
            if (place == buckets[options].length) {
                buckets[options] = Arrays.copyOf(buckets[options], Math.max(FIRST_CAPACITY, place * 4));
            }
            buckets[options][place] = cell;
            slots[cell * 2 + 1] = place;
            lowest = Math.min(lowest, options);
            queued++;
        }
    }

    /** One of the cells with the fewest options, at random; or {@link #EMPTY}. */
    int next(SearchRandom random) {
        while (queued == 0) {
            if (waiting == 0) {
                return EMPTY;
            }
            admitDistrict();
        }
        int growth = frontier == null ? EMPTY : frontier.next(random);
        if (growth != EMPTY) {
            return growth;
        }
        while (sizes[lowest] == 0) {
            lowest++;
        }
        return buckets[lowest][random.below(sizes[lowest])];
    }

    /** Any undecided cell that has been let in, at random. There must be one. */
    int any(SearchRandom random) {
        if (!areUsedBucketsListed) {
            listUsedBuckets();
        }
        int place = random.below(queued);
        int index = 0;
        for (; place >= sizes[usedBuckets[index]]; index++) {
            place -= sizes[usedBuckets[index]];
        }
        return buckets[usedBuckets[index]][place];
    }

    private void listUsedBuckets() {
        int used = 0;
        int cells = 0;
        for (int bucket = lowest; cells < queued; bucket++) {
            usedBuckets[used] = bucket;
            used += Math.min(1, sizes[bucket]);
            cells += sizes[bucket];
        }
        areUsedBucketsListed = true;
    }

    /** The fraction of the map that has been let in. */
    double admitted() {
        return 1 - (double) waiting / grid.size();
    }

    private void admitDistrict() {
        int column = districtsAdmitted % districtsAcross;
        int row = districtsAdmitted / districtsAcross;
        districtsAdmitted++;
        int west = grid.width() * column / districtsAcross;
        int east = grid.width() * (column + 1) / districtsAcross;
        int north = grid.height() * row / districtsDown;
        int south = grid.height() * (row + 1) / districtsDown;
        for (int z = 0; z < grid.levels(); z++) {
            for (int y = north; y < south; y++) {
                admit(grid.extent().number(west, y, z), east - west);
            }
        }
    }

    private void admit(int first, int count) {
        for (int cell = first; cell < first + count; cell++) {
            if (domains.isForced(cell)) {
                slots[cell * 2] = EXEMPT;
            } else {
                insert(cell, domains.count(cell));
            }
            if (frontier != null) {
                frontier.update(cell);
            }
        }
        waiting -= count;
    }

    /** Goes back to before the first district. */
    void clear() {
        Arrays.fill(slots, WAITING);
        Arrays.fill(sizes, 0);
        districtsAdmitted = 0;
        queued = 0;
        waiting = grid.size();
    }
}
