package org.biomeforge.wfc.internal.solver;

import java.util.stream.IntStream;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Grid;

/**
 * Narrows cells and spreads the consequences between neighbours, keeping a trail by which to undo it all. Subclasses
 * have the inner loop, for each size of set.
 */
abstract class Propagator {
    /** What an unrolled loop has in place of the trail's end, once it has met a conflict. */
    static final int CONFLICT = -1;

    private static final int MOST_FIRST_TRAIL = 4096;

    /** More options than any cell has. */
    static final int NO_LIMIT = Integer.MAX_VALUE;

    final Domains domains;
    final Trail trail;
    final Conflict conflict;

    final NeighborTable neighbors;
    final int words;
    final long[] bits;

    /** 1 for a cell that waits on the trail already: one entry then serves for several changes. */
    final byte[] waiting;

    private final long[] allowed;

    /** The first entry of the trail that has not been propagated from. */
    int head;

    private int mostToSpread = NO_LIMIT;

    Propagator(TilingProblem problem) {
        Grid whole = problem.grid;
        Grid grid = problem.unknown.isEmpty() ? whole : new Grid(whole.extent(), CellSet.of(problem.unknown.stream()));
        neighbors = new NeighborTable(grid);
        words = problem.table.words;
        domains = new Domains(problem.table, grid.size());
        bits = domains.bits;
        trail = new Trail(words, Math.min(MOST_FIRST_TRAIL, grid.size() * 4));
        conflict = new Conflict(grid, domains);
        allowed = new long[words];
        waiting = new byte[grid.size() + 1];
        problem.unknown.stream().forEach(domains::exempt);
        if (whole.area() < whole.size()) {
            IntStream.range(0, whole.size()).filter(whole::isBlank).forEach(domains::blank);
        }
    }

    static Propagator of(TilingProblem problem) {
        SupportTable table = problem.table;
        if (table.patternFaces != null) {
            return new PatternPropagator(problem, table.patternFaces);
        }
        return switch (table.words) {
            case 1 -> new OneWordPropagator(problem);
            case 2 -> new TwoWordPropagator(problem);
            default -> new WidePropagator(problem);
        };
    }

    /**
     * Takes cells from the {@link #head} of the trail, and narrows their neighbours to what they support, until none waits
     * or the head is at {@code last}. False means a {@link #conflict}, with the head still at the cell that caused it.
     */
    abstract boolean spreadUpTo(int last);

    /** Says that the cell or a neighbour has regained options, so that the cell's next propagation must be whole. */
    void reopened(int cell) {}

    /** From now on, a cell with more options than this tells its neighbours nothing until it has fewer. */
    final void skipCellsWithMoreThan(int options) {
        mostToSpread = options;
    }

    final boolean isTooOpen(int cell) {
        return mostToSpread != NO_LIMIT && domains.count(cell) > mostToSpread;
    }

    /** Queues a cell for propagation. Call it before changing the cell. */
    final void touch(int cell) {
        if (waiting[cell] == 0) {
            waiting[cell] = 1;
            trail.save(cell, bits);
        }
    }

    final void assign(int cell, int variant) {
        touch(cell);
        for (int word = 0; word < words; word++) {
            bits[cell * words + word] = word == Bits.wordOf(variant) ? Bits.maskOf(variant) : 0;
        }
    }

    /** Puts a variant in a cell, and exempts the cell from adjacency rules. This cannot be undone. */
    final void force(int cell, int variant) {
        domains.force(cell, variant);
        neighbors.isolate(cell);
    }

    /** Removes one of a cell's several options. */
    final void exclude(int cell, int variant) {
        touch(cell);
        bits[cell * words + Bits.wordOf(variant)] &= ~Bits.maskOf(variant);
    }

    /** Keeps only these options. If that would leave none, changes nothing and returns false. */
    final boolean restrict(int cell, VariantSet variants) {
        for (int word = 0; word < words; word++) {
            allowed[word] = variants.word(word);
        }
        return domains.isForced(cell) || narrow(cell, allowed, 0);
    }

    final boolean isPropagated() {
        return head == trail.size();
    }

    /** Propagates from up to {@code most} waiting cells. After a conflict it may be resumed or undone. */
    final boolean spread(int most, Budget budget) {
        int first = head;
        boolean consistent = spreadUpTo(first + most);
        int done = head - first + (consistent ? 0 : 1);
        budget.spend((long) done * words);
        return consistent;
    }

    /** The cell of an entry of the trail, which then no longer waits. */
    final int take(int entry) {
        int cell = trail.cell(entry);
        waiting[cell] = 0;
        return cell;
    }

    /** Whether a cell has just lost its last option, in one test. The spare cell has none, but never changes. */
    static boolean isEmptied(long kept, int changed) {
        return (kept | (changed ^ 1)) == 0;
    }

    /** Ends an unrolled loop, with the trail as far as it had come. */
    final int misfit(int cell, int direction, int end) {
        trail.extendTo(end);
        conflict.recordMisfit(cell, direction);
        return CONFLICT;
    }

    /** @param support a set for each direction, one after the other */
    final boolean reviseNeighbors(int cell, long[] support) {
        for (int direction = 0; direction < neighbors.directions; direction++) {
            if (!narrow(neighbors.get(cell, direction), support, direction * words)) {
                conflict.recordMisfit(cell, direction);
                return false;
            }
        }
        return true;
    }

    /** Keeps the options that are in the set at {@code sets[start]}. */
    private boolean narrow(int cell, long[] sets, int start) {
        long lost = 0;
        long kept = 0;
        for (int word = 0; word < words; word++) {
            lost |= bits[cell * words + word] & ~sets[start + word];
            kept |= bits[cell * words + word] & sets[start + word];
        }
        if (lost == 0) {
            return true;
        }
        if (kept == 0) {
            return false;
        }
        touch(cell);
        for (int word = 0; word < words; word++) {
            bits[cell * words + word] &= sets[start + word];
        }
        return true;
    }

    void undo(int mark) {
        for (int entry = head; entry < trail.size(); entry++) {
            waiting[trail.cell(entry)] = 0;
        }
        trail.restore(mark, bits);
        head = mark;
    }

    final void forget(int entries) {
        trail.forget(entries);
        head -= entries;
    }
}
