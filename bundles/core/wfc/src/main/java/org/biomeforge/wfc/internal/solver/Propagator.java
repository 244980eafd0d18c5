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
    private static final int MOST_FIRST_TRAIL = 4096;

    final Domains domains;
    final Trail trail;
    final Conflict conflict;

    /** Unknown cells are cut out of it like blank ones, which spares the inner loop a test. */
    final Grid grid;

    final int words;
    final long[] bits;

    /** 1 for a cell that waits on the trail already: one entry then serves for several changes. */
    final byte[] waiting;

    /** Whether any cell of {@link #grid} can be exempt from adjacency. */
    final boolean mayForce;

    private final boolean mayExempt;
    private final long[] allowed;

    /** The first entry of the trail that has not been propagated from. */
    private int head;

    Propagator(TilingProblem problem) {
        Grid whole = problem.grid;
        grid = problem.unknown.isEmpty() ? whole : new Grid(whole.extent(), CellSet.of(problem.unknown.stream()));
        words = problem.table.words;
        domains = new Domains(problem.table, grid.size());
        bits = domains.bits;
        trail = new Trail(words, Math.min(MOST_FIRST_TRAIL, grid.size() * 4));
        conflict = new Conflict(grid, domains);
        allowed = new long[words];
        waiting = new byte[grid.size()];
        problem.unknown.stream().forEach(domains::exempt);
        if (whole.area() < whole.size()) {
            IntStream.range(0, whole.size()).filter(whole::isBlank).forEach(domains::blank);
        }
        mayForce = problem.hasFallback() || !problem.frozen.isEmpty();
        mayExempt = mayForce || domains.anyForced();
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

    /** Narrows the cell's neighbours to what it supports. False means a {@link #conflict}. */
    abstract boolean spreadFrom(int cell);

    /** Says that the cell or a neighbour has regained options, so that the cell's next propagation must be whole. */
    void reopened(int cell) {}

    /** From now on, a cell that still has a great many patterns tells its neighbours nothing until it has fewer. */
    void skipOpenCells() {}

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
        return narrow(cell, allowed, 0);
    }

    final boolean isPropagated() {
        return head == trail.size();
    }

    /** Propagates from up to {@code most} waiting cells. After a conflict it may be resumed or undone. */
    final boolean spread(int most, Budget budget) {
        int done = 0;
        boolean consistent = true;
        while (done < most && head < trail.size()) {
            int cell = trail.cell(head);
            waiting[cell] = 0;
            done++;
            consistent = isForced(cell) || spreadFrom(cell);
            if (!consistent) {
                break;
            }
            head++;
        }
        budget.spend((long) done * words);
        return consistent;
    }

    private boolean isForced(int cell) {
        return mayExempt && domains.isForced(cell);
    }

    /** @param support a set for each direction, one after the other */
    final boolean reviseNeighbors(int cell, long[] support) {
        for (int direction = 0; direction < grid.directions(); direction++) {
            int neighbor = grid.neighbor(cell, direction);
            if (neighbor != Grid.OUTSIDE && !narrow(neighbor, support, direction * words)) {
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
        if (lost == 0 || isForced(cell)) {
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
