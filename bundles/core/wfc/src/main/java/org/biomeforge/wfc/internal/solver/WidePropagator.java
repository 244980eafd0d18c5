package org.biomeforge.wfc.internal.solver;

/** For any number of variants. */
final class WidePropagator extends Propagator {
    private final SupportTable table;
    private final long[] support;

    WidePropagator(TilingProblem problem) {
        super(problem);
        table = problem.table;
        support = new long[grid.directions() * words];
    }

    @Override
    boolean spreadFrom(int cell) {
        table.supportOf(bits, cell * words, support);
        return reviseNeighbors(cell, support);
    }
}
