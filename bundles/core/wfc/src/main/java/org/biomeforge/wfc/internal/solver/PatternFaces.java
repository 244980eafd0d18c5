package org.biomeforge.wfc.internal.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Topology;

/**
 * Patterns in classes by what they share with a neighbour. A face is one such class on one side. Two patterns fit just
 * when their facing classes are the same, so a side's support changes only when a face loses its last pattern.
 */
final class PatternFaces {
    /** Patterns lie on squares alone. */
    static final int SIDES = 4;

    private record Face(int side, List<Integer> sharedCells) {}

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
        words = Bits.wordsFor(count);
        faceOf = new int[count * SIDES];
        Map<Face, Integer> faces = new HashMap<>();
        for (int pattern = 0; pattern < count; pattern++) {
            for (int side = 0; side < SIDES; side++) {
                Face face = new Face(side, sharedCells(patterns, pattern, side));
                faceOf[pattern * SIDES + side] = faces.computeIfAbsent(face, unseen -> faces.size());
            }
        }
        fitting = new long[faces.size() * words];
        sideStart = new int[faces.size()];
        sizes = new char[faces.size()];
        fullSupport = new long[SIDES * words];
        for (int pattern = 0; pattern < count; pattern++) {
            for (int side = 0; side < SIDES; side++) {
                int face = faceOf[pattern * SIDES + side];
                sizes[face]++;
                sideStart[face] = side * words;
                int opposite = Topology.SQUARE.opposite(side);
                Integer facing = faces.get(new Face(opposite, sharedCells(patterns, pattern, side)));
                if (facing != null) {
                    Bits.add(fitting, facing * words, pattern);
                    Bits.add(fullSupport, opposite * words, pattern);
                }
            }
        }
    }

    /** The variants that a pattern shares with the window one cell further on a side. */
    private static List<Integer> sharedCells(Patterns patterns, int pattern, int side) {
        Extent window = Extent.square(patterns.size(), patterns.size());
        List<Integer> shared = new ArrayList<>();
        for (int place = 0; place < window.size(); place++) {
            Cell inNeighbor = Topology.SQUARE.neighbor(window.cell(place), Topology.SQUARE.opposite(side));
            if (window.contains(inNeighbor)) {
                shared.add(patterns.windows().get(pattern).variants().get(place));
            }
        }
        return shared;
    }

    boolean fits(int pattern, int side, int other) {
        return Bits.contains(fitting, faceOf[pattern * SIDES + side] * words, other);
    }
}
