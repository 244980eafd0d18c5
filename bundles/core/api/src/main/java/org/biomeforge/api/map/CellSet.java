package org.biomeforge.api.map;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.jspecify.annotations.Nullable;

/** A set of cells, by their numbers in one map's {@link Extent}. It is an immutable value. */
public final class CellSet {
    public static final CellSet EMPTY = new CellSet(new BitSet());

    private final BitSet bits;

    private CellSet(BitSet bits) {
        this.bits = bits;
    }

    /** @param cells none of them negative, in any order */
    public static CellSet of(IntStream cells) {
        BitSet bits = new BitSet();
        cells.forEach(bits::set);
        return new CellSet(bits);
    }

    /**
     * Reads what {@link #runs} gives.
     *
     * @throws InputException if the runs are out of order, or reach past the map
     */
    public static CellSet ofRuns(List<Integer> runs, int cellsInMap) {
        BitSet bits = new BitSet();
        for (int i = 0; i < runs.size(); i += 2) {
            int first = runs.get(i);
            int count = i + 1 < runs.size() ? runs.get(i + 1) : -1;
            if (first < bits.length() || count < 0 || count > cellsInMap - first) {
                throw new InputException("the run of cells from " + first + " is out of order or outside the map");
            }
            bits.set(first, first + count);
        }
        return new CellSet(bits);
    }

    /** A first cell and a count, for each run of cells. */
    public List<Integer> runs() {
        List<Integer> runs = new ArrayList<>();
        for (int first = bits.nextSetBit(0); first >= 0; first = bits.nextSetBit(bits.nextClearBit(first))) {
            runs.add(first);
            runs.add(bits.nextClearBit(first) - first);
        }
        return runs;
    }

    public boolean contains(int cell) {
        return bits.get(cell);
    }

    /** In rising order. */
    public IntStream stream() {
        return bits.stream();
    }

    public int size() {
        return bits.cardinality();
    }

    public boolean isEmpty() {
        return bits.isEmpty();
    }

    /** The cells that are in this set or the other, but not in both. */
    public CellSet toggled(CellSet other) {
        if (other.isEmpty()) {
            return this;
        }
        BitSet toggled = (BitSet) bits.clone();
        toggled.xor(other.bits);
        return new CellSet(toggled);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CellSet set && bits.equals(set.bits);
    }

    @Override
    public int hashCode() {
        return bits.hashCode();
    }
}
