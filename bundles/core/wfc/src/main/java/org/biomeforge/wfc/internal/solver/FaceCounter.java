package org.biomeforge.wfc.internal.solver;

import java.util.Arrays;
import org.biomeforge.api.map.Grid;

/**
 * Works out what a cell of patterns supports, by counting its patterns for each face. A revision then costs as much as
 * the patterns that were lost, not those that are left. Counts are kept for the cells near the search only, and are not
 * undone but forgotten, and counted again if they are needed.
 */
final class FaceCounter {
    private static final int SLOTS_ACROSS = 64;
    private static final int SLOTS_DOWN = 32;
    private static final int NOBODY = -1;

    /** So few patterns are quicker to look up than to count. */
    private static final int FEW = 4;

    private final PatternFaces patternFaces;
    private final long[] everything;
    private final int patterns;
    private final int words;
    private final int faces;
    private final Grid grid;
    private final int across;
    private final int[] owners;

    /** By slot: the patterns that were counted, and the count for each face. */
    private final long[] counted;

    private final char[] counts;

    /** The faces that have just gained their first pattern, or lost their last. */
    private final int[] changedFaces;

    FaceCounter(PatternFaces patternFaces, SupportTable table, Grid grid) {
        this.patternFaces = patternFaces;
        everything = table.everything;
        patterns = table.variants;
        words = patternFaces.words;
        faces = patternFaces.sizes.length;
        this.grid = grid;
        across = Math.min(SLOTS_ACROSS, grid.width());
        owners = new int[across * Math.min(SLOTS_DOWN, grid.height())];
        Arrays.fill(owners, NOBODY);
        counted = new long[owners.length * words];
        counts = new char[owners.length * faces];
        changedFaces = new int[faces + 1];
    }

    private int slotOf(int cell) {
        return (grid.y(cell) % SLOTS_DOWN) * across + grid.x(cell) % SLOTS_ACROSS;
    }

    /** Call it when the cell or a neighbour has regained options. */
    void forget(int cell) {
        owners[slotOf(cell)] = NOBODY;
    }

    /** Fills {@code support}, side by side, with a set that leaves out all that the cell has ceased to support. */
    void supportOf(long[] bits, int cell, long[] support) {
        int slot = slotOf(cell);
        boolean known = owners[slot] == cell;
        int left = 0;
        int before = known ? 0 : patterns;
        for (int word = 0; word < words; word++) {
            left += Long.bitCount(bits[cell * words + word]);
            before += known ? Long.bitCount(counted[slot * words + word]) : 0;
        }
        if (left <= FEW) {
            lookUp(bits, cell * words, support);
            owners[slot] = known ? NOBODY : owners[slot];
            return;
        }
        if (before - left > 2 * left) {
            countAfresh(bits, cell * words, slot * faces, support);
        } else if (known) {
            Arrays.fill(support, -1L);
            countLosses(bits, cell * words, slot, support);
        } else {
            System.arraycopy(patternFaces.sizes, 0, counts, slot * faces, faces);
            System.arraycopy(everything, 0, counted, slot * words, words);
            System.arraycopy(patternFaces.fullSupport, 0, support, 0, support.length);
            countLosses(bits, cell * words, slot, support);
        }
        System.arraycopy(bits, cell * words, counted, slot * words, words);
        owners[slot] = cell;
    }

    private void lookUp(long[] bits, int start, long[] support) {
        Arrays.fill(support, 0);
        for (int word = 0; word < words; word++) {
            for (long left = bits[start + word]; left != 0; left = Bits.withoutLowest(left)) {
                int first = Bits.lowest(word, left) * PatternFaces.SIDES;
                for (int side = 0; side < PatternFaces.SIDES; side++) {
                    setSupport(patternFaces.faceOf[first + side], support, true);
                }
            }
        }
    }

    private void countAfresh(long[] bits, int start, int base, long[] support) {
        Arrays.fill(counts, base, base + faces, (char) 0);
        Arrays.fill(support, 0);
        int found = 0;
        for (int word = 0; word < words; word++) {
            for (long left = bits[start + word]; left != 0; left = Bits.withoutLowest(left)) {
                int first = Bits.lowest(word, left) * PatternFaces.SIDES;
                for (int side = 0; side < PatternFaces.SIDES; side++) {
                    int face = patternFaces.faceOf[first + side];
                    changedFaces[found] = face;
                    found += Bits.oneIfZero(counts[base + face]);
                    counts[base + face]++;
                }
            }
        }
        for (int index = 0; index < found; index++) {
            setSupport(changedFaces[index], support, true);
        }
    }

    /** Whether a count has run out is a toss-up that the processor would mispredict, so it is computed, not tested. */
    private void countLosses(long[] bits, int start, int slot, long[] support) {
        int base = slot * faces;
        int found = 0;
        for (int word = 0; word < words; word++) {
            for (long lost = counted[slot * words + word] & ~bits[start + word];
                    lost != 0;
                    lost = Bits.withoutLowest(lost)) {
                int first = Bits.lowest(word, lost) * PatternFaces.SIDES;
                for (int side = 0; side < PatternFaces.SIDES; side++) {
                    int face = patternFaces.faceOf[first + side];
                    changedFaces[found] = face;
                    counts[base + face]--;
                    found += Bits.oneIfZero(counts[base + face]);
                }
            }
        }
        for (int index = 0; index < found; index++) {
            setSupport(changedFaces[index], support, false);
        }
    }

    private void setSupport(int face, long[] support, boolean supported) {
        int to = patternFaces.sideStart[face];
        for (int word = 0; word < words; word++) {
            long fitting = patternFaces.fitting[face * words + word];
            support[to + word] = supported ? support[to + word] | fitting : support[to + word] & ~fitting;
        }
    }
}
