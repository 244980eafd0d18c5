package org.biomeforge.wfc.internal.generator;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Effort;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.wfc.internal.solver.Budget;
import org.biomeforge.wfc.internal.solver.Conflict;
import org.biomeforge.wfc.internal.solver.Search;
import org.biomeforge.wfc.internal.solver.SearchOutcome;
import org.biomeforge.wfc.internal.solver.TilingProblem;

/**
 * Makes a map in one search, and on failure finds out which pins and rules are to blame. A stacked map that does not come
 * soon is redrawn in blocks from a plain one.
 */
final class WholeMapSolver {
    private static final long BUDGET_FOR_ANY_MAP = 50_000_000;
    private static final long BUDGET_PER_CELL = 1_000;

    /** About what redrawing would cost under several rules, for each word of a cell's options. */
    private static final long FIRST_TRY_PER_CELL = 200;

    private static final long FIRST_TRY_FOR_ANY_MAP = 1_000_000;

    /** A search that has ended, with the steps that it took. */
    private record Run(TilingProblem problem, Search search, SearchOutcome outcome, long steps) {}

    private final ResolvedRequest resolved;
    private final Request request;
    private final Grid grid;
    private long choices;
    private long backtracks;

    WholeMapSolver(ResolvedRequest resolved) {
        this.resolved = resolved;
        request = resolved.request;
        grid = request.grid();
    }

    TileMap solve() {
        long steps = request.budget() > 0 ? request.budget() : BUDGET_FOR_ANY_MAP + BUDGET_PER_CELL * grid.size();
        Run run = mayRedraw() ? searchOrRedraw(steps) : run(plan(request.cellPins()), steps);
        request.effortListener().accept(new Effort(choices, backtracks));
        Conflict conflict = run.search().lastConflict();
        return switch (run.outcome()) {
            case SOLVED -> toMap(run.search());
            case IMPOSSIBLE -> throw impossible(run.problem(), conflict);
            case DEAD_END -> throw messages(conflict).endedEarly();
            case OUT_OF_BUDGET -> throw messages(conflict).outOfBudget(steps);
        };
    }

    private boolean mayRedraw() {
        return grid.topology().hasLevels()
                && request.hasGlobalRules()
                && request.backtracks()
                && !request.allowsFallback();
    }

    /** The three runs share the budget. The first has the same steps under any large budget, and so gives the same map. */
    private Run searchOrRedraw(long steps) {
        long words = (resolved.biome.variants().size() + Long.SIZE - 1) / Long.SIZE;
        long firstTry = (FIRST_TRY_FOR_ANY_MAP + FIRST_TRY_PER_CELL * grid.size()) * words;
        Run latest = run(plan(request.cellPins()), Math.min(steps, firstTry));
        long left = steps - latest.steps();
        Optional<IntUnaryOperator> background = goesOn(latest, left) ? Backgrounds.find(resolved) : Optional.empty();
        if (background.isPresent()) {
            TilingProblem problem = plan(request.cellPins());
            problem.redrawFrom(background.get());
            latest = run(problem, left / 2);
            left -= latest.steps();
        }
        return goesOn(latest, left) ? run(plan(request.cellPins()), left) : latest;
    }

    private static boolean goesOn(Run latest, long stepsLeft) {
        return latest.outcome() == SearchOutcome.OUT_OF_BUDGET && stepsLeft > 0;
    }

    private Run run(TilingProblem problem, long steps) {
        Budget budget = new Budget(steps, request.budget() == 0, request::isCancelled);
        Search search = new Search(problem, budget, request.progressListener());
        SearchOutcome outcome = search.run();
        choices += search.effort().choices();
        backtracks += search.effort().backtracks();
        return new Run(problem, search, outcome, budget.spent());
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
