package org.biomeforge.wfc.internal.solver;

import org.biomeforge.api.map.Grid;

/** For up to 64 variants. It is unrolled, so that the support in each direction stays in a register. */
final class OneWordPropagator extends Propagator {
    private final long[] unions;
    private final boolean hasFourDirections;

    OneWordPropagator(TilingProblem problem) {
        super(problem);
        unions = problem.table.unions;
        hasFourDirections = grid.directions() == 4;
    }

    @Override
    boolean spreadFrom(int cell) {
        return hasFourDirections ? spreadFourWays(cell) : spreadSixWays(cell);
    }

    private boolean spreadFourWays(int cell) {
        long north = 0;
        long east = 0;
        long south = 0;
        long west = 0;
        long left = bits[cell];
        do {
            int shift = SupportTable.lowestByteShift(left);
            int row = SupportTable.byteEntry(0, shift, left) * 4;
            left &= ~(0xFFL << shift);
            north |= unions[row];
            east |= unions[row + 1];
            south |= unions[row + 2];
            west |= unions[row + 3];
        } while (left != 0);
        trail.reserve(4);
        return revise(cell, 0, north) && revise(cell, 1, east) && revise(cell, 2, south) && revise(cell, 3, west);
    }

    private boolean spreadSixWays(int cell) {
        long first = 0;
        long second = 0;
        long third = 0;
        long fourth = 0;
        long fifth = 0;
        long sixth = 0;
        long left = bits[cell];
        do {
            int shift = SupportTable.lowestByteShift(left);
            int row = SupportTable.byteEntry(0, shift, left) * 6;
            left &= ~(0xFFL << shift);
            first |= unions[row];
            second |= unions[row + 1];
            third |= unions[row + 2];
            fourth |= unions[row + 3];
            fifth |= unions[row + 4];
            sixth |= unions[row + 5];
        } while (left != 0);
        trail.reserve(6);
        return revise(cell, 0, first)
                && revise(cell, 1, second)
                && revise(cell, 2, third)
                && revise(cell, 3, fourth)
                && revise(cell, 4, fifth)
                && revise(cell, 5, sixth);
    }

    /** Whether a neighbour changes is a toss-up that the processor would mispredict, so it is computed, not tested. */
    private boolean revise(int cell, int direction, long support) {
        int neighbor = grid.neighbor(cell, direction);
        if (neighbor == Grid.OUTSIDE || (mayForce && domains.isForced(neighbor))) {
            return true;
        }
        long before = bits[neighbor];
        long lost = before & ~support;
        if (lost == before) {
            conflict.recordMisfit(cell, direction);
            return false;
        }
        int changed = Bits.oneUnlessZero(lost);
        trail.saveIf(changed & ~waiting[neighbor], neighbor, before);
        waiting[neighbor] |= (byte) changed;
        bits[neighbor] = before & support;
        return true;
    }
}
