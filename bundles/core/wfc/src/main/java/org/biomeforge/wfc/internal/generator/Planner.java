package org.biomeforge.wfc.internal.generator;

import java.util.List;
import java.util.function.IntPredicate;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.Wrap;
import org.biomeforge.api.solve.Plan;
import org.biomeforge.shared.Frontage;
import org.biomeforge.wfc.internal.rules.Network;
import org.biomeforge.wfc.internal.solver.Requirement;
import org.biomeforge.wfc.internal.solver.TilingProblem;

/** Applies a request to one grid, which makes a problem for the search. */
final class Planner {
    private static final String OURS = "the solver";
    private static final Requirement WHOLE_TILES = Requirement.inherent("a large tile must stand whole");

    /** The search draws from a stream of its own, apart from any that a plugin draws from the seed. */
    private static final int SEARCH_STREAM = -2;

    private final ResolvedRequest resolved;
    private final Request request;
    private final Biome biome;
    private final CompiledBiome compiled;
    private final Grid grid;
    private final WholeMapRules wholeMap;
    private final long seed;
    private final TilingProblem problem;

    private Planner(ResolvedRequest resolved, Grid grid, WholeMapRules wholeMap, long seed) {
        this.wholeMap = wholeMap;
        this.resolved = resolved;
        this.grid = grid;
        this.seed = seed;
        request = resolved.request;
        biome = resolved.biome;
        compiled = resolved.compiled;
        problem = new TilingProblem(compiled.table, grid, Seeds.at(seed, SEARCH_STREAM));
        problem.groupVariantsBy(
                variant -> resolved.biome.variants().get(variant).tile());
    }

    /** @param area the part of the map that the grid covers, on every level; pins beyond it are left out */
    static TilingProblem forMap(
            ResolvedRequest resolved, Grid grid, WholeMapRules wholeMap, long seed, List<CellPin> pins, Area area) {
        Planner planner = new Planner(resolved, grid, wholeMap, seed);
        resolved.zones.ifPresent(zones -> zones.addTo(planner.problem, area));
        planner.addBiomeRules();
        planner.addBorder();
        planner.addBottomAndTop();
        planner.addRequest();
        planner.addPins(pins, area);

        return planner.problem;
    }

    /** For a grid that stands for an endless plane, and so has no rim for the biome's border. */
    static TilingProblem forPlane(ResolvedRequest resolved, Grid grid) {
        Planner planner = new Planner(resolved, grid, WholeMapRules.IN_ONE_SEARCH, resolved.seed);
        resolved.zones.ifPresent(zones -> zones.addBackdropTo(planner.problem));
        planner.addBiomeRules();
        planner.addBottomAndTop();
        planner.addRequest();

        return planner.problem;
    }

    /** For a small grid that wraps, whose copies are to make a plain map: as much of it as may be is like the top. */
    static TilingProblem forBackground(ResolvedRequest resolved, Grid grid, boolean keepsBorder) {
        Planner planner = new Planner(resolved, grid, WholeMapRules.IN_ONE_SEARCH, resolved.seed);
        planner.addBiomeRules();
        planner.addBottomAndTop();
        if (keepsBorder) {
            planner.addBorder();
        }
        planner.keepLargeTilesInside();
        planner.problem.add(
                new TilingProblem.SoughtVariants(resolved.biome.selectTiles(resolved.biome.top()), begun -> true));
        return planner.problem;
    }

    private ProblemPlan planOf(String owner) {
        return new ProblemPlan(resolved, problem, wholeMap, seed, owner);
    }

    private void addBiomeRules() {
        if (compiled.patterns != null) {
            problem.usePatterns(compiled.patterns, request.hasGlobalRules());
        }
        Plan forPaths = planOf(resolved.paths.owner());
        if (!request.hasGlobalRules()) {
            resolved.paths.apply(new PreferencesOnlyPlan(forPaths));
            return;
        }
        resolved.paths.apply(forPaths);
        ProblemPlan plan = planOf(OURS);
        if (compiled.hasFrontage) {
            plan.require(Frontage.RULE, new Frontage(biome, grid));
        }
        for (String label : biome.connected()) {
            plan.requireOneNetwork("connected: " + label + " (one network)", Network.ofLabel(biome, label), false);
        }
    }

    private void addBorder() {
        if (resolved.request.keepsBorder()) {
            limitTiles(biome.border(), grid::isOnRim, "border", "the rim");
        }
    }

    private void addBottomAndTop() {
        limitTiles(biome.bottom(), cell -> grid.z(cell) == 0, "bottom", "the lowest level");
        limitTiles(biome.top(), cell -> grid.z(cell) == grid.levels() - 1, "top", "the highest level");
    }

    private void limitTiles(List<String> tiles, IntPredicate where, String key, String place) {
        if (tiles.isEmpty() || !request.hasGlobalRules()) {
            return;
        }
        Plan plan = planOf(OURS);
        VariantSet allowed = biome.selectTiles(tiles);
        String rule = key + " (only " + String.join(", ", tiles) + " on " + place + ")";
        for (int cell = 0; cell < grid.size(); cell++) {
            if (where.test(cell)) {
                plan.limit(cell, allowed, rule);
            }
        }
    }

    private void addRequest() {
        if (compiled.hasLargeTiles) {
            keepLargeTilesInside();
        }
        Plan forPolicy = planOf(resolved.policyOwner);
        forPolicy.prefer(PluginException.guard(resolved.policyOwner, () -> resolved.policy.begin(forPolicy)));
        resolved.rules.forEach(rule -> rule.apply(planOf(rule.owner())));
        request.extraRules().accept(planOf(OURS));
        request.observer().accept(planOf(OURS));
        if (resolved.game.isPresent()) {
            // Its policies learn with no backtracking, and must play under the same mask.
            problem.propagateFully();
        }
        if (!request.backtracks()) {
            problem.endAtDeadEnd();
        }
        if (request.allowsFallback()) {
            problem.fallBackTo(fallbackVariant(), compiled.endingOn);
        }
    }

    /** Even a map that wraps keeps them whole, since one model cannot be drawn across the seam. */
    private void keepLargeTilesInside() {
        Grid unwrapped = grid.wraps() ? new Grid(grid.extent(), Wrap.NONE) : grid;
        int directions = grid.directions();
        for (int cell = 0; cell < grid.size(); cell++) {
            for (int direction = 0; direction < directions; direction++) {
                if (unwrapped.neighbor(cell, direction) == Grid.OUTSIDE) {
                    problem.add(new TilingProblem.Limit(cell, compiled.endingOn.get(direction), WHOLE_TILES));
                }
            }
        }
    }

    private int fallbackVariant() {
        int variant = 0;
        while (biome.variants().get(variant).tile() != biome.fallback()) {
            variant++;
        }
        if (!biome.variants().get(variant).part().isWhole()) {
            throw new InputException("the fallback tile " + biome.fallback().name() + " must cover one cell");
        }
        return variant;
    }

    private void addPins(List<CellPin> pins, Area area) {
        for (CellPin pin : pins) {
            Cell place = pin.cell();
            if (area.contains(place.x(), place.y())) {
                int cell = grid.extent().number(place.x() - area.west(), place.y() - area.north(), place.z());
                problem.add(new TilingProblem.Limit(
                        cell,
                        biome.select(pin::admits),
                        Requirement.pin("pin " + pin.describe(problem.grid().extent()))));
            }
        }
    }
}
