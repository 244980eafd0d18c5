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
    private final int width;
    private final int across;
    private final int[] owners;

    /** By slot: the patterns that were counted, and the count for each face. */
    private final long[] counted;

    private final char[] counts;

    /** The faces that have just gained their first pattern, or lost their last. */
    private final int[] turned;

    FaceCounter(PatternFaces patternFaces, SupportTable table, Grid grid) {
        this.patternFaces = patternFaces;
        everything = table.everything;
        patterns = table.variants;
        words = patternFaces.words;
        faces = patternFaces.sizes.length;
        width = grid.width();
        across = Math.min(SLOTS_ACROSS, width);
        owners = new int[across * Math.min(SLOTS_DOWN, grid.height())];
        Arrays.fill(owners, NOBODY);
        counted = new long[owners.length * words];
        counts = new char[owners.length * faces];
        turned = new int[faces + 1];
    }

    private int slotOf(int cell) {
        int y = cell / width;
        return (y & SLOTS_DOWN - 1) * across + (cell - y * width & SLOTS_ACROSS - 1);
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
            for (long left = bits[start + word]; left != 0; left &= left - 1) {
                int first = (word * Long.SIZE + Long.numberOfTrailingZeros(left)) * SupportTable.SIDES;
                for (int side = 0; side < SupportTable.SIDES; side++) {
                    flip(patternFaces.faceOf[first + side], support, true);
                }
            }
        }
    }

    private void countAfresh(long[] bits, int start, int base, long[] support) {
        Arrays.fill(counts, base, base + faces, (char) 0);
        Arrays.fill(support, 0);
        int found = 0;
        for (int word = 0; word < words; word++) {
            for (long left = bits[start + word]; left != 0; left &= left - 1) {
                int first = (word * Long.SIZE + Long.numberOfTrailingZeros(left)) * SupportTable.SIDES;
                for (int side = 0; side < SupportTable.SIDES; side++) {
                    int face = patternFaces.faceOf[first + side];
                    turned[found] = face;
                    found += counts[base + face]++ - 1 >>> 31;
                }
            }
        }
        for (int index = 0; index < found; index++) {
            flip(turned[index], support, true);
        }
    }

    /** Whether a count has run out is a toss-up that the processor would mispredict, so it is computed, not tested. */
    private void countLosses(long[] bits, int start, int slot, long[] support) {
        int base = slot * faces;
        int found = 0;
        for (int word = 0; word < words; word++) {
            for (long lost = counted[slot * words + word] & ~bits[start + word]; lost != 0; lost &= lost - 1) {
                int first = (word * Long.SIZE + Long.numberOfTrailingZeros(lost)) * SupportTable.SIDES;
                for (int side = 0; side < SupportTable.SIDES; side++) {
                    int face = patternFaces.faceOf[first + side];
                    turned[found] = face;
                    found += --counts[base + face] - 1 >>> 31;
                }
            }
        }
        for (int index = 0; index < found; index++) {
            flip(turned[index], support, false);
        }
    }

    private void flip(int face, long[] support, boolean on) {
        int to = patternFaces.sideStart[face];
        for (int word = 0; word < words; word++) {
            long fitting = patternFaces.fitting[face * words + word];
            support[to + word] = on ? support[to + word] | fitting : support[to + word] & ~fitting;
        }
    }
}
