package org.biomeforge.wfc.internal.solver;

import org.biomeforge.api.map.Grid;

/** For 65 to 128 variants. It is unrolled as {@link OneWordPropagator} is. */
final class TwoWordPropagator extends Propagator {
    private final long[] unions;
    private final boolean hasFourDirections;

    TwoWordPropagator(TilingProblem problem) {
        super(problem);
        unions = problem.table.unions;
        hasFourDirections = grid.directions() == 4;
    }

    @Override
    boolean spreadFrom(int cell) {
        return hasFourDirections ? spreadFourWays(cell) : spreadSixWays(cell);
    }

    private boolean spreadFourWays(int cell) {
        long northLow = 0;
        long northHigh = 0;
        long eastLow = 0;
        long eastHigh = 0;
        long southLow = 0;
        long southHigh = 0;
        long westLow = 0;
        long westHigh = 0;
        for (int word = 0; word < 2; word++) {
            long left = bits[cell * 2 + word];
            while (left != 0) {
                int shift = SupportTable.lowestByteShift(left);
                int row = SupportTable.byteEntry(word, shift, left) * 4 * 2;
                left &= ~(0xFFL << shift);
                northLow |= unions[row];
                northHigh |= unions[row + 1];
                eastLow |= unions[row + 2];
                eastHigh |= unions[row + 3];
                southLow |= unions[row + 4];
                southHigh |= unions[row + 5];
                westLow |= unions[row + 6];
                westHigh |= unions[row + 7];
            }
        }
        trail.reserve(4);
        return revise(cell, 0, northLow, northHigh)
                && revise(cell, 1, eastLow, eastHigh)
                && revise(cell, 2, southLow, southHigh)
                && revise(cell, 3, westLow, westHigh);
    }

    private boolean spreadSixWays(int cell) {
        long firstLow = 0;
        long firstHigh = 0;
        long secondLow = 0;
        long secondHigh = 0;
        long thirdLow = 0;
        long thirdHigh = 0;
        long fourthLow = 0;
        long fourthHigh = 0;
        long fifthLow = 0;
        long fifthHigh = 0;
        long sixthLow = 0;
        long sixthHigh = 0;
        for (int word = 0; word < 2; word++) {
            long left = bits[cell * 2 + word];
            while (left != 0) {
                int shift = SupportTable.lowestByteShift(left);
                int row = SupportTable.byteEntry(word, shift, left) * 6 * 2;
                left &= ~(0xFFL << shift);
                firstLow |= unions[row];
                firstHigh |= unions[row + 1];
                secondLow |= unions[row + 2];
                secondHigh |= unions[row + 3];
                thirdLow |= unions[row + 4];
                thirdHigh |= unions[row + 5];
                fourthLow |= unions[row + 6];
                fourthHigh |= unions[row + 7];
                fifthLow |= unions[row + 8];
                fifthHigh |= unions[row + 9];
                sixthLow |= unions[row + 10];
                sixthHigh |= unions[row + 11];
            }
        }
        trail.reserve(6);
        return revise(cell, 0, firstLow, firstHigh)
                && revise(cell, 1, secondLow, secondHigh)
                && revise(cell, 2, thirdLow, thirdHigh)
                && revise(cell, 3, fourthLow, fourthHigh)
                && revise(cell, 4, fifthLow, fifthHigh)
                && revise(cell, 5, sixthLow, sixthHigh);
    }

    private boolean revise(int cell, int direction, long supportLow, long supportHigh) {
        int neighbor = grid.neighbor(cell, direction);
        if (neighbor == Grid.OUTSIDE || (mayForce && domains.isForced(neighbor))) {
            return true;
        }
        long low = bits[neighbor * 2];
        long high = bits[neighbor * 2 + 1];
        if (((low & supportLow) | (high & supportHigh)) == 0) {
            conflict.recordMisfit(cell, direction);
            return false;
        }
        int changed = Bits.oneUnlessZero((low & ~supportLow) | (high & ~supportHigh));
        trail.saveIf(changed & ~waiting[neighbor], neighbor, low, high);
        waiting[neighbor] |= (byte) changed;
        bits[neighbor * 2] = low & supportLow;
        bits[neighbor * 2 + 1] = high & supportHigh;
        return true;
    }
}
