package org.biomeforge.wfc.internal.solver;

/**
 * For up to 64 variants. It is unrolled, so that the support in each direction stays in a register. It looks up even the
 * empty bytes of a set, so that the processor foresees where that loop ends.
 */
final class OneWordPropagator extends Propagator {
    private final long[] unions;

    OneWordPropagator(TilingProblem problem) {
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
            long north = 0;
            long east = 0;
            long south = 0;
            long west = 0;
            long left = bits[cell];
            int chunkStart = 0;
            do {
                int row = chunkStart + ((int) left & 0xFF) * 4;
                north |= unions[row];
                east |= unions[row + 1];
                south |= unions[row + 2];
                west |= unions[row + 3];
                left >>>= Byte.SIZE;
                chunkStart += SupportTable.VALUES_OF_A_BYTE * 4;
            } while (chunkStart < unions.length);
            trail.reserve(end + 4);
            end = revise(cell, 0, north, end);
            end = revise(cell, 1, east, end);
            end = revise(cell, 2, south, end);
            end = revise(cell, 3, west, end);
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
            long first = 0;
            long second = 0;
            long third = 0;
            long fourth = 0;
            long fifth = 0;
            long sixth = 0;
            long left = bits[cell];
            int chunkStart = 0;
            do {
                int row = chunkStart + ((int) left & 0xFF) * 6;
                first |= unions[row];
                second |= unions[row + 1];
                third |= unions[row + 2];
                fourth |= unions[row + 3];
                fifth |= unions[row + 4];
                sixth |= unions[row + 5];
                left >>>= Byte.SIZE;
                chunkStart += SupportTable.VALUES_OF_A_BYTE * 6;
            } while (chunkStart < unions.length);
            trail.reserve(end + 6);
            end = revise(cell, 0, first, end);
            end = revise(cell, 1, second, end);
            end = revise(cell, 2, third, end);
            end = revise(cell, 3, fourth, end);
            end = revise(cell, 4, fifth, end);
            end = revise(cell, 5, sixth, end);
            if (end == CONFLICT) {
                return false;
            }
        }
        trail.extendTo(end);
        return true;
    }

    /**
     * Whether a neighbour changes is a toss-up that the processor would mispredict, so it is computed, not tested.
     *
     * @param end the trail's end, which is passed along so that it stays in a register; or {@link #CONFLICT}
     * @return the same, after this neighbour
     */
    private int revise(int cell, int direction, long support, int end) {
        if (end == CONFLICT) {
            return CONFLICT;
        }
        int neighbor = neighbors.get(cell, direction);
        long before = bits[neighbor];
        long kept = before & support;
        int changed = Bits.oneUnlessZero(before ^ kept);
        if (isEmptied(kept, changed)) {
            return misfit(cell, direction, end);
        }
        trail.write(end, neighbor, before);
        int added = changed & ~waiting[neighbor];
        waiting[neighbor] |= (byte) changed;
        bits[neighbor] = kept;
        return end + added;
    }
}
