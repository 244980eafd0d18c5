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
import org.biomeforge.api.solve.Weigher;
import org.biomeforge.wfc.internal.solver.Budget;
import org.biomeforge.wfc.internal.solver.Conflict;
import org.biomeforge.wfc.internal.solver.Search;
import org.biomeforge.wfc.internal.solver.SearchOutcome;
import org.biomeforge.wfc.internal.solver.TilingProblem;
import org.jspecify.annotations.Nullable;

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

    /** A search that has ended, with its count of steps. */
    private record Run(TilingProblem problem, Search search, SearchOutcome outcome, Budget budget) {}

    private final ResolvedRequest resolved;
    private final Request request;
    private final Grid grid;
    private final @Nullable Weigher lean;
    private final long budget;
    private long seed;

    /** The latest search may go on as a repair, so its cost is added to these only when the next begins. */
    private @Nullable Run latestRun;

    private long spent;
    private long choices;
    private long backtracks;

    WholeMapSolver(ResolvedRequest resolved) {
        this(resolved, null);
    }

    /** @param lean has the last word on each choice */
    WholeMapSolver(ResolvedRequest resolved, @Nullable Weigher lean) {
        this.resolved = resolved;
        this.lean = lean;
        request = resolved.request;
        grid = request.grid();
        seed = resolved.seed;
        budget = request.budget() > 0 ? request.budget() : BUDGET_FOR_ANY_MAP + BUDGET_PER_CELL * grid.size();
    }

    TileMap solve() {
        Search search = search();
        reportEffort();
        return toMap(search, search.variants());
    }

    /** Returns a search that has found a map. */
    Search search() {
        Run run = runWithin(budget);
        if (run.outcome() == SearchOutcome.SOLVED) {
            return run.search();
        }
        reportEffort();
        Conflict conflict = run.search().lastConflict();
        throw switch (run.outcome()) {
            case IMPOSSIBLE -> impossible(run.problem(), conflict);
            case DEAD_END -> messages(conflict).endedEarly();
            default -> messages(conflict).outOfBudget(budget);
        };
    }

    /** Searches from another seed with the steps that are left. Empty if that finds no map. */
    Optional<Search> searchAgain(long otherSeed) {
        seed = otherSeed;
        Run run = runWithin(budget - spent);
        return run.outcome() == SearchOutcome.SOLVED ? Optional.of(run.search()) : Optional.empty();
    }

    /** Ends the latest search. */
    boolean hasStepsLeft() {
        countLatestRun();
        return spent < budget;
    }

    void reportEffort() {
        countLatestRun();
        request.effortListener().accept(new Effort(choices, backtracks));
    }

    private void countLatestRun() {
        if (latestRun != null) {
            spent += latestRun.budget().spent();
            choices += latestRun.search().effort().choices();
            backtracks += latestRun.search().effort().backtracks();
            latestRun = null;
        }
    }

    private Run runWithin(long most) {
        return mayRedraw() ? searchOrRedraw(most) : run(plan(request.cellPins()), most);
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
        long left = steps - latest.budget().spent();
        Optional<IntUnaryOperator> background = goesOn(latest, left) ? Backgrounds.find(resolved) : Optional.empty();
        if (background.isPresent()) {
            TilingProblem problem = plan(request.cellPins());
            problem.redrawFrom(background.get());
            latest = run(problem, left / 2);
            left -= latest.budget().spent();
        }
        return goesOn(latest, left) ? run(plan(request.cellPins()), left) : latest;
    }

    private static boolean goesOn(Run latest, long stepsLeft) {
        return latest.outcome() == SearchOutcome.OUT_OF_BUDGET && stepsLeft > 0;
    }

    private Run run(TilingProblem problem, long steps) {
        countLatestRun();
        Budget allowed = new Budget(steps, request.budget() == 0, request::isCancelled);
        Search search = new Search(problem, allowed, request.progressListener());
        latestRun = new Run(problem, search, search.run(), allowed);
        return latestRun;
    }

    private TilingProblem plan(List<CellPin> pins) {
        TilingProblem problem = Planner.forMap(
                resolved,
                grid,
                WholeMapRules.IN_ONE_SEARCH,
                seed,
                pins,
                grid.extent().box().area());
        if (lean != null) {
            problem.add(new TilingProblem.OwnedWeigher("the solver", lean));
        }
        return problem;
    }

    TileMap toMap(Search search, int[] variants) {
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
