package org.biomeforge.wfc.internal.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Weigher;

/** All that a search is given: the grid, the adjacency table, and the limits, rules and weighers added to them. */
public final class Puzzle {
    /** A cell that is limited from the start, and the pin or rule that limits it. */
    public record Limit(int cell, VariantSet variants, String reason, boolean pinned) {}

    /** A constraint, with its name for failures and its owner for faults. */
    public record Rule(String name, String owner, Constraint constraint) {}

    /** A weigher, with its owner for faults. */
    public record Leaning(String owner, Weigher weigher) {}

    static final int NO_FALLBACK = -1;

    final SupportTable table;
    final Grid grid;
    final long seed;
    final List<Limit> limits = new ArrayList<>();
    final List<Rule> rules = new ArrayList<>();
    final List<Leaning> leanings = new ArrayList<>();
    final Map<Integer, Integer> frozen = new LinkedHashMap<>();
    int fallback = NO_FALLBACK;

    public Puzzle(SupportTable table, Grid grid, long seed) {
        this.table = table;
        this.grid = grid;
        this.seed = seed;
    }

    public void add(Limit limit) {
        limits.add(limit);
    }

    public void add(Rule rule) {
        rules.add(rule);
    }

    public void add(Leaning leaning) {
        leanings.add(leaning);
    }

    /** Puts a variant in a cell from the start, exempt from adjacency. */
    public void freeze(int cell, int variant) {
        frozen.put(Objects.checkIndex(cell, grid.size()), Objects.checkIndex(variant, table.variants));
    }

    /** Forces this variant where backtracking stalls, in place of re-solving the neighbourhood. */
    public void fallBackTo(int variant) {
        fallback = variant;
    }
}
