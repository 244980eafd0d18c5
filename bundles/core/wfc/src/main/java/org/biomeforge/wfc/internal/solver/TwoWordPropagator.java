package org.biomeforge.wfc.internal.solver;

/** For 65 to 128 variants. It is unrolled, and avoids branches, as {@link OneWordPropagator} does. */
final class TwoWordPropagator extends Propagator {
    private final long[] unions;

    TwoWordPropagator(TilingProblem problem) {
        super(problem);
        unions = problem.table.unions;
    }

    @Override
    boolean spreadUpTo(int last) {
        return neighbors.directions == 4 ? spreadFourWays(last) : spreadSixWays(last);
    }

    private boolean spreadFourWays(int last) {
        int end = trail.size();
        for (; head < end && head < last; head++) {
            int cell = take(head);
            if (isTooOpen(cell)) {
                continue;
            }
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
            trail.reserve(end + 4);
            end = revise(cell, 0, northLow, northHigh, end);
            end = revise(cell, 1, eastLow, eastHigh, end);
            end = revise(cell, 2, southLow, southHigh, end);
            end = revise(cell, 3, westLow, westHigh, end);
            if (end == CONFLICT) {
                return false;
            }
        }
        trail.extendTo(end);
        return true;
    }

    private boolean spreadSixWays(int last) {
        int end = trail.size();
        for (; head < end && head < last; head++) {
            int cell = take(head);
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
            trail.reserve(end + 6);
            end = revise(cell, 0, firstLow, firstHigh, end);
            end = revise(cell, 1, secondLow, secondHigh, end);
            end = revise(cell, 2, thirdLow, thirdHigh, end);
            end = revise(cell, 3, fourthLow, fourthHigh, end);
            end = revise(cell, 4, fifthLow, fifthHigh, end);
            end = revise(cell, 5, sixthLow, sixthHigh, end);
            if (end == CONFLICT) {
                return false;
            }
        }
        trail.extendTo(end);
        return true;
    }

    private int revise(int cell, int direction, long supportLow, long supportHigh, int end) {
        if (end == CONFLICT) {
            return CONFLICT;
        }
        int neighbor = neighbors.get(cell, direction);
        long low = bits[neighbor * 2];
        long high = bits[neighbor * 2 + 1];
        long keptLow = low & supportLow;
        long keptHigh = high & supportHigh;
        int changed = Bits.oneUnlessZero((low ^ keptLow) | (high ^ keptHigh));
        if (isEmptied(keptLow | keptHigh, changed)) {
            return misfit(cell, direction, end);
        }
        trail.write(end, neighbor, low, high);
        int added = changed & ~waiting[neighbor];
        waiting[neighbor] |= (byte) changed;
        bits[neighbor * 2] = keptLow;
        bits[neighbor * 2 + 1] = keptHigh;
        return end + added;
    }
}
