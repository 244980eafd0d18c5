package org.biomeforge.wfc.internal.generator;

import java.util.List;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.wfc.internal.solver.Budget;
import org.biomeforge.wfc.internal.solver.Conflict;
import org.biomeforge.wfc.internal.solver.Search;
import org.biomeforge.wfc.internal.solver.SearchOutcome;
import org.biomeforge.wfc.internal.solver.TilingProblem;

/** Makes a map in one search, and on failure finds out which pins and rules are to blame. */
final class WholeMapSolver {
    private static final long BUDGET_FOR_ANY_MAP = 50_000_000;
    private static final long BUDGET_PER_CELL = 1_000;

    private final ResolvedRequest resolved;
    private final Request request;
    private final Grid grid;

    WholeMapSolver(ResolvedRequest resolved) {
        this.resolved = resolved;
        request = resolved.request;
        grid = request.grid();
    }

    TileMap solve() {
        long steps = request.budget() > 0 ? request.budget() : BUDGET_FOR_ANY_MAP + BUDGET_PER_CELL * grid.size();
        TilingProblem problem = plan(request.cellPins());
        Search search = new Search(problem, new Budget(steps, request::isCancelled), request.progressListener());
        SearchOutcome outcome = search.run();
        request.effortListener().accept(search.effort());
        Conflict conflict = search.lastConflict();
        return switch (outcome) {
            case SOLVED -> toMap(search);
            case IMPOSSIBLE -> throw impossible(problem, conflict);
            case DEAD_END -> throw messages(conflict).endedEarly();
            case OUT_OF_BUDGET -> throw messages(conflict).outOfBudget(steps);
        };
    }

    private TilingProblem plan(List<CellPin> pins) {

        return Planner.forMap(
                resolved, grid, resolved.seed, pins, grid.extent().box().area());
    }

    private TileMap toMap(Search search) {
        int[] variants = search.variants();
        return resolved.toMap(grid.extent(), cell -> variants[cell])
                .fallbacks(search.fallbackCells())
                .build();
    }

    private NoMapException impossible(TilingProblem problem, Conflict conflict) {
        if (!request.explainsFailure()) {
            return messages(conflict).impossible(request.cellPins(), List.of());
        }
        FailureAnalysis.Cause cause = new FailureAnalysis(this::plan, request::isCancelled)
                .narrow(new FailureAnalysis.Cause(request.cellPins(), problem.requirements(), conflict));
        return messages(cause.conflict()).impossible(cause.pins(), cause.rules());
    }

    private FailureMessages messages(Conflict conflict) {
        return new FailureMessages(resolved.biome, grid, conflict);
    }
}
