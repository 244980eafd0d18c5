package org.biomeforge.wfc.internal.solver;

/** For more than 128 patterns, whose support is counted by their faces and not looked up. */
final class PatternPropagator extends Propagator {

    private final FaceCounter counter;
    private final long[] support;

    PatternPropagator(TilingProblem problem, PatternFaces faces) {
        super(problem);
        counter = new FaceCounter(faces, problem.table, problem.grid);
        support = new long[neighbors.directions * words];
    }

    @Override
    boolean spreadUpTo(int last) {
        for (; head < trail.size() && head < last; head++) {
            if (!spreadFrom(take(head))) {
                return false;
            }
        }
        return true;
    }

    private boolean spreadFrom(int cell) {
        if (isTooOpen(cell)) {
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
