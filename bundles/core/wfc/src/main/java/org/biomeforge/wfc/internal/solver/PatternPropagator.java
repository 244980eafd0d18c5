package org.biomeforge.wfc.internal.solver;

/** For more than 128 patterns, whose support is counted by their faces and not looked up. */
final class PatternPropagator extends Propagator {
    private static final int MOST_PATTERNS_TO_SPREAD = 64;

    private final FaceCounter counter;
    private final long[] support;
    private int mostToSpread = Integer.MAX_VALUE;

    PatternPropagator(TilingProblem problem, PatternFaces faces) {
        super(problem);
        counter = new FaceCounter(faces, problem.table, grid);
        support = new long[grid.directions() * words];
    }

    @Override
    void skipOpenCells() {
        mostToSpread = MOST_PATTERNS_TO_SPREAD;
    }

    @Override
    boolean spreadFrom(int cell) {
        if (domains.count(cell) > mostToSpread) {
            return true;
        }
        counter.supportOf(bits, cell, support);
        return reviseNeighbors(cell, support);
    }

    @Override
    void reopened(int cell) {
        counter.forget(cell);
    }

    @Override
    void undo(int mark) {
        for (int entry = mark; entry < trail.size(); entry++) {
            counter.forget(trail.cell(entry));
        }
        super.undo(mark);
    }
}
