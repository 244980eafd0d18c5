package org.biomeforge.wfc.internal.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Weigher;
import org.biomeforge.wfc.internal.rules.Network;
import org.jspecify.annotations.Nullable;

/** All that a search is given: the grid, the adjacency table, and the limits, rules and weighers added to them. */
public final class TilingProblem {
    /** A cell that is limited from the start, and the pin or rule that limits it. */
    public record Limit(int cell, VariantSet variants, Requirement requirement) {}

    /** Cells to be limited to some variants, wherever nothing else forbids it. */
    public record Wish(BitSet cells, IntFunction<VariantSet> variantsAt) {}

    /** A constraint, with its owner for faults. */
    public record OwnedConstraint(Requirement requirement, String owner, Constraint constraint) {}

    /** A weigher, with its owner for faults. */
    public record OwnedWeigher(String owner, Weigher weigher) {}

    /** Variants to put in random cells while more are wanted. */
    public record SoughtVariants(VariantSet variants, DoublePredicate wanted) {}

    /** Variants that must stand in some number of cells, and whether too few do so far. */
    public record Minimum(Requirement requirement, VariantSet variants, BooleanSupplier isShort) {}

    private static final int NO_FALLBACK = -1;

    final SupportTable table;
    final Grid grid;
    final long seed;
    final List<Limit> limits = new ArrayList<>();
    final List<Wish> wishes = new ArrayList<>();
    final List<OwnedConstraint> rules = new ArrayList<>();
    final List<OwnedWeigher> preferences = new ArrayList<>();
    final Map<Integer, Integer> frozen = new LinkedHashMap<>();
    final BitSet unknown = new BitSet();
    final List<SoughtVariants> sought = new ArrayList<>();
    final List<Minimum> minimums = new ArrayList<>();

    /** The networks that must each be one, by the name of their rule. */
    final Map<String, Network> networks = new LinkedHashMap<>();

    final List<IntUnaryOperator> pairings = new ArrayList<>();
    private final List<Requirement> requirements = new ArrayList<>();

    @Nullable
    PatternTable patterns;

    @Nullable
    IntUnaryOperator background;

    /** The variants of a region whose {@link Frontier} is decided first. */
    @Nullable
    VariantSet growing;

    /** The variants that must form exactly one region. */
    @Nullable
    VariantSet region;

    /** Gives equal objects for the variants of one tile. */
    IntFunction<?> tileOf = variant -> variant;

    boolean grounded;
    boolean backtracks = true;
    boolean propagatesFully;
    boolean isBeingRepaired;

    /** If present, a search that backtracks does not propagate from a cell with more options than this. */
    OptionalInt mostOptionsToSpread = OptionalInt.empty();

    int fallback = NO_FALLBACK;
    List<VariantSet> endingOn = List.of();

    public TilingProblem(SupportTable table, Grid grid, long seed) {
        this.table = table;
        this.grid = grid;
        this.seed = seed;
    }

    public Grid grid() {
        return grid;
    }

    /** Whether its search has finished a map, and now redraws blocks of that. */
    public boolean isBeingRepaired() {
        return isBeingRepaired;
    }

    /** Numbers a rule. The same request is planned in the same order each time, so its rules keep their numbers. */
    public Requirement newRequirement(String name) {
        Requirement requirement = new Requirement(Requirement.Kind.RULE, requirements.size() + 1, name);
        requirements.add(requirement);
        return requirement;
    }

    /** The rules that a failure may be blamed on, in the order of their planning. */
    public List<Requirement> requirements() {
        return Collections.unmodifiableList(requirements);
    }

    /** Takes out the limits and constraints of every other rule. */
    public void keepOnly(Collection<Requirement> kept) {
        Set<Requirement> dropped = new HashSet<>(requirements);
        dropped.removeAll(new HashSet<>(kept));
        limits.removeIf(limit -> dropped.contains(limit.requirement()));
        rules.removeIf(rule -> dropped.contains(rule.requirement()));
        minimums.removeIf(minimum -> dropped.contains(minimum.requirement()));
    }

    public void add(Limit limit) {
        limits.add(limit);
    }

    /** Of two wishes that conflict, the earlier is granted. */
    public void add(Wish wish) {
        if (!wish.cells().isEmpty()) {
            wishes.add(wish);
        }
    }

    public void add(OwnedConstraint rule) {
        rules.add(rule);
    }

    public void add(OwnedWeigher preference) {
        if (preference.weigher() != Weigher.NONE) {
            preferences.add(preference);
        }
    }

    /** Puts a variant in a cell from the start, exempt from adjacency. */
    public void freeze(int cell, int variant) {
        frozen.put(Objects.checkIndex(cell, grid.size()), Objects.checkIndex(variant, table.variants));
    }

    public void add(SoughtVariants variants) {
        sought.add(variants);
    }

    public void add(Minimum minimum) {
        minimums.add(minimum);
    }

    public void describeRegion(VariantSet members) {
        region = members;
    }

    public void groupVariantsBy(IntFunction<?> tile) {
        tileOf = tile;
    }

    /** Tells the search which network a rule keeps whole, so that it can connect its parts on purpose. */
    public void describeNetwork(String rule, Network network) {
        networks.put(rule, network);
    }

    /**
     * Has every window of the map be one of the patterns, in place of adjacency.
     *
     * @param hasBottom whether the grid's bottom is the map's, where any ground lies
     */
    public void usePatterns(PatternTable windows, boolean hasBottom) {
        patterns = windows;
        grounded = hasBottom;
    }

    /** Has every consequence drawn at once. That is slower for many patterns, but meets the fewest dead ends. */
    public void propagateFully() {
        propagatesFully = true;
    }

    /** Has the search start from a plain map, and redraw that in blocks. The operator gives each cell's plain variant. */
    public void redrawFrom(IntUnaryOperator plain) {
        background = plain;
    }

    /** Has the cells beside a region of these variants decided before any others. */
    public void growFirst(VariantSet members) {
        growing = members;
    }

    public void endAtDeadEnd() {
        backtracks = false;
    }

    public void pair(IntUnaryOperator other) {
        pairings.add(other);
    }

    /** Leaves a cell of a plain rectangle undecided for good. To the rules it may be anything. */
    public void leaveUnknown(int cell) {
        unknown.set(cell);
    }

    /**
     * Forces this variant where backtracking stalls, in place of re-solving the neighbourhood.
     *
     * @param ending for each direction, the variants whose tile does not go on beyond it
     */
    public void fallBackTo(int variant, List<VariantSet> ending) {
        endingOn = ending;
        fallback = variant;
    }

    boolean hasFallback() {
        return fallback != NO_FALLBACK;
    }
}
