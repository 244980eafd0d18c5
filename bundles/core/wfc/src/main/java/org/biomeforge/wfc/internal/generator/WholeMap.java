package org.biomeforge.wfc.internal.generator;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.wfc.internal.solver.Budget;
import org.biomeforge.wfc.internal.solver.Conflict;
import org.biomeforge.wfc.internal.solver.Search;

/** Makes a map in one search, and on failure finds out which pins and rules are to blame. */
final class WholeMap {
    private static final long BUDGET_FOR_ANY_MAP = 50_000_000;
    private static final long BUDGET_PER_CELL = 1_000;
    private static final long BUDGET_FOR_BLAME = 20_000_000;
    private static final int MOST_RULES_BLAMED = 64;

    private final Rulebook book;
    private final Request request;
    private final Grid grid;
    private long spentOnBlame;

    WholeMap(Rulebook book) {
        this.book = book;
        request = book.request;
        grid = request.wraps()
                ? new Grid(request.width(), request.height(), true)
                : new Grid(request.width(), request.height(), request.blank());
    }

    TileMap solve() {
        long steps = request.budget() > 0 ? request.budget() : BUDGET_FOR_ANY_MAP + BUDGET_PER_CELL * grid.size();
        Search search = search(request.pins(), rule -> true, new Budget(steps, request::isCancelled))
                .reportingTo(request.progressListener());
        Search.Outcome outcome = search.run();
        request.effortListener().accept(search.effort());
        if (outcome == Search.Outcome.IMPOSSIBLE) {
            throw blame(search.lastConflict());
        }
        if (outcome == Search.Outcome.DEAD_END) {
            throw new Explanation(book.biome, grid, search.lastConflict()).endedEarly();
        }
        if (outcome == Search.Outcome.OUT_OF_BUDGET) {
            throw new Explanation(book.biome, grid, search.lastConflict()).outOfBudget(steps);
        }
        int[] variants = search.variants();
        return book.toMap(grid.width(), grid.height(), cell -> variants[cell])
                .fallbacks(search.forcedCells())
                .build();
    }

    private Search search(List<Pin> pins, Predicate<String> admitted, Budget budget) {
        Area all = new Area(0, 0, grid.width() - 1, grid.height() - 1);
        return new Search(Planner.forMap(book, grid, book.seed, admitted).puzzle(pins, all), budget);
    }

    /** Drops each pin and rule in turn, and leaves it out if no map fits even so. Those that remain are at odds. */
    private NoMapException blame(Conflict found) {
        Conflict conflict = found;
        List<Pin> pins = request.pins();
        for (Pin pin : request.pins()) {
            List<Pin> rest = new ArrayList<>(pins);
            rest.remove(pin);
            Optional<Conflict> still = refute(rest, rule -> true);
            pins = still.isPresent() ? rest : pins;
            conflict = still.orElse(conflict);
        }
        List<String> rules = suspectRules();
        for (String suspect : List.copyOf(rules)) {
            Optional<Conflict> still = refute(pins, rule -> !rule.equals(suspect) && rules.contains(rule));
            still.ifPresent(anyway -> rules.remove(suspect));
            conflict = still.orElse(conflict);
        }
        return new Explanation(book.biome, grid, conflict).impossible(pins, rules);
    }

    /** None for an edit's patch, which tries much that is impossible and shows no such message. */
    private List<String> suspectRules() {
        Set<String> names = new LinkedHashSet<>();
        if (request.hasGlobalRules()) {
            search(List.of(), name -> !names.add(name), new Budget(0, request::isCancelled));
        }
        return new ArrayList<>(names.size() <= MOST_RULES_BLAMED ? names : List.of());
    }

    private Optional<Conflict> refute(List<Pin> pins, Predicate<String> admitted) {
        if (spentOnBlame >= BUDGET_FOR_BLAME) {
            return Optional.empty();
        }
        Budget budget = new Budget((BUDGET_FOR_BLAME - spentOnBlame) / 2, request::isCancelled);
        Search search = search(pins, admitted, budget);
        boolean impossible = search.run() == Search.Outcome.IMPOSSIBLE;
        spentOnBlame += budget.spent() + grid.size();
        return impossible ? Optional.of(search.lastConflict()) : Optional.empty();
    }
}
