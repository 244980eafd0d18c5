package org.biomeforge.wfc.internal.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.map.Side;

/**
 * Patterns in classes by what they share with a neighbour. A face is one such class on one side. Two patterns fit just
 * when their facing classes are the same, so a side's support changes only when a face loses its last pattern.
 */
final class PatternFaces {
    final int words;

    /** By pattern, then side. */
    final int[] faceOf;

    /** By face, then word: the patterns that fit it. */
    final long[] fitting;

    /** By face: where its side starts in an array of supports. */
    final int[] sideStart;

    /** By face: how many patterns have it. */
    final char[] sizes;

    /** By side, then word: what some pattern supports. */
    final long[] fullSupport;

    PatternFaces(Patterns patterns) {
        int count = patterns.windows().size();
        words = (count + Long.SIZE - 1) / Long.SIZE;
        faceOf = new int[count * SupportTable.SIDES];
        Map<List<Integer>, Integer> faces = new HashMap<>();
        for (int slot = 0; slot < faceOf.length; slot++) {
            faceOf[slot] =
                    faces.computeIfAbsent(overlap(patterns, slot, slot % SupportTable.SIDES), unseen -> faces.size());
        }
        fitting = new long[faces.size() * words];
        sideStart = new int[faces.size()];
        sizes = new char[faces.size()];
        fullSupport = new long[SupportTable.SIDES * words];
        for (int slot = 0; slot < faceOf.length; slot++) {
            int pattern = slot / SupportTable.SIDES;
            int side = slot % SupportTable.SIDES;
            sizes[faceOf[slot]]++;
            sideStart[faceOf[slot]] = side * words;
            Integer facing = faces.get(overlap(patterns, slot, side ^ 2));
            if (facing != null) {
                fitting[facing * words + (pattern >> 6)] |= 1L << pattern;
                fullSupport[(side ^ 2) * words + (pattern >> 6)] |= 1L << pattern;
            }
        }
    }

    /** The cells that a pattern shares with its neighbour on the slot's side, after a label. */
    private static List<Integer> overlap(Patterns patterns, int slot, int label) {
        int size = patterns.size();
        Side side = Side.ALL.get(slot % SupportTable.SIDES);
        List<Integer> cells = new ArrayList<>(List.of(label));
        for (int cell = 0; cell < size * size; cell++) {
            int x = cell % size - side.east();
            int y = cell / size - side.south();
            if (x >= 0 && y >= 0 && x < size && y < size) {
                cells.add(patterns.windows()
                        .get(slot / SupportTable.SIDES)
                        .variants()
                        .get(cell));
            }
        }
        return cells;
    }

    boolean fits(int pattern, Side side, int other) {
        return (fitting[faceOf[pattern * SupportTable.SIDES + side.ordinal()] * words + (other >> 6)] >>> other & 1)
                != 0;
    }
}
