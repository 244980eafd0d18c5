package org.biomeforge.wfc.internal.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.biomeforge.api.CellPin;
import org.biomeforge.wfc.internal.solver.Budget;
import org.biomeforge.wfc.internal.solver.Conflict;
import org.biomeforge.wfc.internal.solver.Requirement;
import org.biomeforge.wfc.internal.solver.Search;
import org.biomeforge.wfc.internal.solver.SearchOutcome;
import org.biomeforge.wfc.internal.solver.TilingProblem;

/** Drops each pin and rule of an impossible request in turn, and leaves it out if no map fits even so. */
final class FailureAnalysis {
    /** Pins and rules that no map can meet together, and the last dead end of the search that proved it. */
    record Cause(List<CellPin> pins, List<Requirement> rules, Conflict conflict) {}

    private static final long BUDGET = 20_000_000;
    private static final int MOST_RULES = 64;

    private final Function<List<CellPin>, TilingProblem> planner;
    private final BooleanSupplier cancelled;
    private long spent;

    /** @param planner states the problem afresh with some of its pins, since a constraint serves one search only */
    FailureAnalysis(Function<List<CellPin>, TilingProblem> planner, BooleanSupplier cancelled) {
        this.planner = planner;
        this.cancelled = cancelled;
    }

    /** @param whole has every pin and rule of the request */
    Cause narrow(Cause whole) {
        Cause cause = whole;
        for (CellPin pin : whole.pins()) {
            cause = tryOnly(without(cause.pins(), pin), cause.rules(), cause);
        }
        if (whole.rules().size() > MOST_RULES) {
            return new Cause(cause.pins(), List.of(), cause.conflict());
        }
        for (Requirement rule : whole.rules()) {
            cause = tryOnly(cause.pins(), without(cause.rules(), rule), cause);
        }
        return cause;
    }

    private static <T> List<T> without(List<T> items, T item) {
        List<T> rest = new ArrayList<>(items);
        rest.remove(item);
        return rest;
    }

    /** These pins and rules if they are proven impossible, or else the cause that was known before. */
    private Cause tryOnly(List<CellPin> pins, List<Requirement> rules, Cause known) {
        if (spent >= BUDGET) {
            return known;
        }
        TilingProblem problem = planner.apply(pins);
        problem.keepOnly(rules);
        Budget budget = new Budget((BUDGET - spent) / 2, cancelled);
        Search search = new Search(problem, budget);
        boolean impossible = search.run() == SearchOutcome.IMPOSSIBLE;
        spent += budget.spent() + problem.grid().size();
        return impossible ? new Cause(pins, rules, search.lastConflict()) : known;
    }
}
