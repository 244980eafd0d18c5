package org.biomeforge.wfc.internal.solver;

import java.util.stream.IntStream;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Grid;
import org.jspecify.annotations.Nullable;

/** Narrows cells and spreads the consequences between neighbours, keeping a trail by which to undo it all. */
final class Propagator {
    private static final int MOST_FIRST_TRAIL = 4096;
    private static final int MOST_PATTERNS_TO_SPREAD = 64;

    final Domains domains;
    final Trail trail;
    final Conflict conflict;

    /** Unknown cells are cut out of it like blank ones, which spares the inner loop a test. */
    private final Grid grid;

    private final SupportTable table;
    private final @Nullable FaceCounter counter;
    private final int words;
    private final long[] bits;
    private final long[] scratch;
    /** Whether a cell waits on the trail already: one entry then serves for several changes. */
    private final byte[] waiting;

    private final boolean mayForce;
    private final boolean mayExempt;
    private int head;
    private int mostToSpread = Integer.MAX_VALUE;

    Propagator(TilingProblem problem) {
        Grid whole = problem.grid;
        grid = problem.unknown.isEmpty()
                ? whole
                : new Grid(whole.width(), whole.height(), CellSet.of(problem.unknown.stream()));
        table = problem.table;
        words = table.words;
        counter = table.patternFaces == null ? null : new FaceCounter(table.patternFaces, table, grid);
        domains = new Domains(table, grid.size());
        bits = domains.bits;
        trail = new Trail(words, Math.min(MOST_FIRST_TRAIL, grid.size() * 4));
        conflict = new Conflict(grid, domains);
        scratch = new long[SupportTable.SIDES * words];
        waiting = new byte[grid.size()];
        problem.unknown.stream().forEach(domains::exempt);
        if (whole.area() < whole.size()) {
            IntStream.range(0, whole.size()).filter(whole::isBlank).forEach(domains::blank);
        }
        mayForce = problem.hasFallback() || !problem.frozen.isEmpty();
        mayExempt = mayForce || domains.anyForced();
    }

    /** Queues a cell for propagation. Call it before changing the cell. */
    void touch(int cell) {
        if (waiting[cell] == 0) {
            waiting[cell] = 1;
            trail.save(cell, bits);
        }
    }

    /** Says that the cell or a neighbour has regained options, so that the cell's next propagation must be whole. */
    void reopened(int cell) {
        if (counter != null) {
            counter.forget(cell);
        }
    }

    void assign(int cell, int variant) {
        touch(cell);
        for (int word = 0; word < words; word++) {
            bits[cell * words + word] = word == variant >> 6 ? 1L << variant : 0;
        }
    }

    /** Removes one of a cell's several options. */
    void exclude(int cell, int variant) {
        touch(cell);
        bits[cell * words + (variant >> 6)] &= ~(1L << variant);
    }

    /** Keeps only these options. If that would leave none, changes nothing and returns false. */
    boolean restrict(int cell, VariantSet variants) {
        for (int word = 0; word < words; word++) {
            scratch[word] = variants.word(word);
        }
        return narrow(cell, 0);
    }

    boolean isPropagated() {
        return head == trail.size();
    }

    /** Propagates from up to {@code most} waiting cells. After a conflict it may be resumed or undone. */
    boolean spread(int most, Budget budget) {
        int done = 0;
        boolean consistent = true;
        while (done < most && head < trail.size()) {
            int cell = trail.cell(head);
            waiting[cell] = 0;
            done++;
            consistent = isForced(cell)
                    || (words == 1
                            ? spreadFromOneWord(cell)
                            : words == 2 ? spreadFromTwoWords(cell) : spreadFrom(cell));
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

    /** Up to 64 variants, the four supports stay in registers. */
    private boolean spreadFromOneWord(int cell) {
        long[] unions = table.unions;
        long north = 0;
        long east = 0;
        long south = 0;
        long west = 0;
        long left = bits[cell];
        do {
            int shift = Long.numberOfTrailingZeros(left) & -Byte.SIZE;
            int row = ((shift << 5) + ((int) (left >>> shift) & 0xFF)) * SupportTable.SIDES;
            left &= ~(0xFFL << shift);
            north |= unions[row];
            east |= unions[row + 1];
            south |= unions[row + 2];
            west |= unions[row + 3];
        } while (left != 0);
        trail.reserve(SupportTable.SIDES);
        return support(cell, 0, north) && support(cell, 1, east) && support(cell, 2, south) && support(cell, 3, west);
    }

    /** Whether a neighbour changes is a toss-up that the processor would mispredict, so it is computed, not tested. */
    private boolean support(int cell, int side, long allowed) {
        int neighbor = grid.neighbor(cell, side);
        if (neighbor == Grid.OUTSIDE || mayForce && domains.isForced(neighbor)) {
            return true;
        }
        long before = bits[neighbor];
        long lost = before & ~allowed;
        if (lost == before) {
            conflict.recordMisfit(neighbor, side ^ 2);
            return false;
        }
        int changed = (int) ((lost | -lost) >>> (Long.SIZE - 1));
        trail.saveIf(changed & ~waiting[neighbor], neighbor, before);
        waiting[neighbor] |= (byte) changed;
        bits[neighbor] = before ^ lost;
        return true;
    }

    /** Up to 128 variants, the eight words of support still do. */
    private boolean spreadFromTwoWords(int cell) {
        long[] unions = table.unions;
        long north0 = 0;
        long north1 = 0;
        long east0 = 0;
        long east1 = 0;
        long south0 = 0;
        long south1 = 0;
        long west0 = 0;
        long west1 = 0;
        for (int word = 0; word < 2; word++) {
            for (long left = bits[cell * 2 + word]; left != 0; ) {
                int shift = Long.numberOfTrailingZeros(left) & -Byte.SIZE;
                int row = ((word * Long.SIZE + shift << 5) + ((int) (left >>> shift) & 0xFF)) * SupportTable.SIDES * 2;
                left &= ~(0xFFL << shift);
                north0 |= unions[row];
                north1 |= unions[row + 1];
                east0 |= unions[row + 2];
                east1 |= unions[row + 3];
                south0 |= unions[row + 4];
                south1 |= unions[row + 5];
                west0 |= unions[row + 6];
                west1 |= unions[row + 7];
            }
        }
        trail.reserve(SupportTable.SIDES);
        return support(cell, 0, north0, north1)
                && support(cell, 1, east0, east1)
                && support(cell, 2, south0, south1)
                && support(cell, 3, west0, west1);
    }

    private boolean support(int cell, int side, long low, long high) {
        int neighbor = grid.neighbor(cell, side);
        if (neighbor == Grid.OUTSIDE || mayForce && domains.isForced(neighbor)) {
            return true;
        }
        long oldLow = bits[neighbor * 2];
        long oldHigh = bits[neighbor * 2 + 1];
        if ((oldLow & low | oldHigh & high) == 0) {
            conflict.recordMisfit(neighbor, side ^ 2);
            return false;
        }
        long lost = oldLow & ~low | oldHigh & ~high;
        int changed = (int) ((lost | -lost) >>> (Long.SIZE - 1));
        trail.saveIf(changed & ~waiting[neighbor], neighbor, oldLow, oldHigh);
        waiting[neighbor] |= (byte) changed;
        bits[neighbor * 2] = oldLow & low;
        bits[neighbor * 2 + 1] = oldHigh & high;
        return true;
    }

    /** From now on, a cell that still has a great many patterns tells its neighbours nothing until it has fewer. */
    void skipOpenCells() {
        mostToSpread = MOST_PATTERNS_TO_SPREAD;
    }

    private boolean spreadFrom(int cell) {
        if (counter != null && domains.count(cell) > mostToSpread) {
            return true;
        }
        if (counter != null) {
            counter.supportOf(bits, cell, scratch);
        } else {
            table.supportOf(bits, cell * words, scratch);
        }
        for (int side = 0; side < SupportTable.SIDES; side++) {
            int neighbor = grid.neighbor(cell, side);
            if (neighbor != Grid.OUTSIDE && !narrow(neighbor, side * words)) {
                conflict.recordMisfit(neighbor, side ^ 2);
                return false;
            }
        }
        return true;
    }

    /** Keeps the options that are in the set at {@code scratch[start]}. */
    private boolean narrow(int cell, int start) {
        long lost = 0;
        long kept = 0;
        for (int word = 0; word < words; word++) {
            lost |= bits[cell * words + word] & ~scratch[start + word];
            kept |= bits[cell * words + word] & scratch[start + word];
        }
        if (lost == 0 || isForced(cell)) {
            return true;
        }
        if (kept == 0) {
            return false;
        }
        touch(cell);
        for (int word = 0; word < words; word++) {
            bits[cell * words + word] &= scratch[start + word];
        }
        return true;
    }

    void undo(int mark) {
        for (int entry = head; entry < trail.size(); entry++) {
            waiting[trail.cell(entry)] = 0;
        }
        for (int entry = mark; counter != null && entry < trail.size(); entry++) {
            counter.forget(trail.cell(entry));
        }
        trail.restore(mark, bits);
        head = mark;
    }

    void forget(int entries) {
        trail.forget(entries);
        head -= entries;
    }
}
