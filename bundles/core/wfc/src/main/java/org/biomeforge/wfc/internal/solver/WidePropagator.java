package org.biomeforge.wfc.internal.solver;

/** For any number of variants. */
final class WidePropagator extends Propagator {
    private final SupportTable table;
    private final long[] support;

    WidePropagator(TilingProblem problem) {
        super(problem);
        table = problem.table;
        support = new long[neighbors.directions * words];
    }

    @Override
    boolean spreadUpTo(int last) {
        for (; head < trail.size() && head < last; head++) {
            int cell = take(head);
            table.supportOf(bits, cell * words, support);
            if (!reviseNeighbors(cell, support)) {
                return false;
            }
        }
        return true;
    }
}
