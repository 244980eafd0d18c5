package org.biomeforge.wfc.internal.generator;

import java.util.Objects;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.PathStrategy;
import org.biomeforge.api.solve.Plan;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.api.solve.Watcher;
import org.biomeforge.api.solve.Wave;
import org.biomeforge.api.solve.WaveView;
import org.biomeforge.api.solve.Weigher;
import org.biomeforge.wfc.internal.rules.Count;
import org.biomeforge.wfc.internal.rules.Frontage;
import org.biomeforge.wfc.internal.rules.Network;
import org.biomeforge.wfc.internal.solver.Puzzle;

/** Gathers the rules of a request, its biome and its path strategy into a puzzle. */
final class Planner implements Plan {
    private static final String OURS = "the solver";

    private final Biome biome;
    private final Grid grid;
    private final long seed;
    private final Puzzle puzzle;
    private String owner = OURS;
    /** While this is off, rules are dropped and only leanings are taken. */
    private boolean takesRules;

    Planner(Request request, CompiledBiome compiled, Catalog catalog) {
        biome = request.biome();
        grid = new Grid(request.width(), request.height(), request.wraps());
        seed = Seeds.of(request.seed());
        // The solver's dice get a stream of their own, apart from any that a plugin draws from the seed.
        puzzle = new Puzzle(compiled.table, grid, Seeds.at(seed, -2));
        takesRules = request.hasGlobalRules();
        addStrategy(catalog);
        if (takesRules) {
            addBiomeRules(compiled);
            addBorder();
        }
        takesRules = true;
        addPolicy(catalog, request.policy());
        request.extraRules().accept(this);
        for (Pin pin : request.pins()) {
            puzzle.add(new Puzzle.Limit(grid.cell(pin.x(), pin.y()), biome.select(pin::admits), "pin " + pin, true));
        }
        if (request.allowsFallback()) {
            int variant = 0;
            while (biome.variants().get(variant).tile() != biome.fallback()) {
                variant++;
            }
            puzzle.fallBackTo(variant);
        }
    }

    private void addPolicy(Catalog catalog, String policyId) {
        Policy policy = catalog.policyFor(policyId, biome);
        owner = Kind.POLICY.describe(policyId);
        prefer(PluginException.guard(owner, () -> policy.begin(this)));
        owner = OURS;
    }

    private void addStrategy(Catalog catalog) {
        PathStrategy paths = catalog.get(Kind.PATHS, biome.paths());
        owner = Kind.PATHS.describe(biome.paths());
        PluginException.guard(owner, () -> {
            paths.apply(this);
            return this;
        });
        owner = OURS;
    }

    private void addBiomeRules(CompiledBiome compiled) {
        if (compiled.hasFrontage) {
            require("frontage (a passable cell beside the tile)", new Frontage(biome, grid));
        }
        for (String label : biome.connected()) {
            require("connected: " + label + " (one network)", Network.ofLabel(biome, grid, label));
        }
        for (Tile tile : compiled.countedTiles) {
            Count count = new Count(biome, tile, grid);
            require("count of " + tile.name() + " (" + tile.count() + ")", count);
            prefer(count);
        }
    }

    private void addBorder() {
        if (biome.border().isEmpty()) {
            return;
        }
        VariantSet allowed =
                biome.select(variant -> biome.border().contains(variant.tile().name()));
        String rule = "border (only " + String.join(", ", biome.border()) + " on the rim)";
        for (int cell = 0; cell < grid.size(); cell++) {
            if (grid.isOnRim(cell)) {
                limit(cell, allowed, rule);
            }
        }
    }

    Puzzle puzzle() {
        return puzzle;
    }

    @Override
    public Biome biome() {
        return biome;
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public long seed() {
        return seed;
    }

    /** To the solver a watcher is a constraint that never objects. */
    @Override
    public void watch(Watcher watcher) {
        puzzle.add(new Puzzle.Rule("", owner, new Constraint() {
            @Override
            public void narrowed(Wave wave, int cell) {
                watcher.changed(wave, cell);
            }

            @Override
            public void widened(WaveView wave, int cell) {
                watcher.changed(wave, cell);
            }
        }));
    }

    @Override
    public void require(String rule, Constraint constraint) {
        if (takesRules) {
            puzzle.add(new Puzzle.Rule(rule, owner, constraint));
        }
    }

    @Override
    public void limit(int cell, VariantSet variants, String rule) {
        if (takesRules) {
            puzzle.add(new Puzzle.Limit(Objects.checkIndex(cell, grid.size()), variants, rule, false));
        }
    }

    @Override
    public void freeze(int cell, int variant) {
        if (takesRules) {
            puzzle.freeze(cell, variant);
        }
    }

    @Override
    public void requireOneRegion(String rule, VariantSet members) {
        require(rule, Network.ofRegion(grid, members));
    }

    @Override
    public void prefer(Weigher weigher) {
        puzzle.add(new Puzzle.Leaning(owner, weigher));
    }
}
