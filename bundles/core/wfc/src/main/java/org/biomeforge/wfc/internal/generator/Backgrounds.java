package org.biomeforge.wfc.internal.generator;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Wrap;
import org.biomeforge.wfc.internal.solver.Budget;
import org.biomeforge.wfc.internal.solver.Search;
import org.biomeforge.wfc.internal.solver.SearchOutcome;

/** Finds the plain map that a hard stacked one is redrawn from, such as flat ground under open air. */
final class Backgrounds {
    private static final int[] PERIODS = {1, 2, 3, 4};
    private static final long STEPS_A_CELL = 2_000;

    private Backgrounds() {}

    /** Each cell's variant in the plain map; empty if no small map wraps. One that suits the border comes first. */
    static Optional<IntUnaryOperator> find(ResolvedRequest resolved) {
        Extent map = resolved.request.extent();
        for (int period : PERIODS) {
            Grid grid = new Grid(new Extent(map.topology(), period, period, map.levels()), Wrap.BOTH);
            for (boolean keepsBorder : new boolean[] {true, false}) {
                Budget budget = new Budget(STEPS_A_CELL * grid.size(), resolved.request::isCancelled);
                Search search = new Search(Planner.forBackground(resolved, grid, keepsBorder), budget);
                if (search.run() == SearchOutcome.SOLVED) {
                    int[] variants = search.variants();
                    return Optional.of(cell -> variants[grid.find(map.cell(cell))]);
                }
            }
        }
        return Optional.empty();
    }
}
