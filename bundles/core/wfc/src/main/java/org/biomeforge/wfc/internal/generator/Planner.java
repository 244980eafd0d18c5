package org.biomeforge.wfc.internal.generator;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.biomeforge.api.Pin;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Game;
import org.biomeforge.api.solve.Plan;
import org.biomeforge.api.solve.Watcher;
import org.biomeforge.api.solve.Wave;
import org.biomeforge.api.solve.WaveView;
import org.biomeforge.api.solve.Weigher;
import org.biomeforge.wfc.internal.rules.Frontage;
import org.biomeforge.wfc.internal.rules.Network;
import org.biomeforge.wfc.internal.solver.Puzzle;

/** Applies a rulebook to one grid, which makes a puzzle. */
final class Planner implements Plan {
    private static final String OURS = "the solver";

    private final Biome biome;
    private final Grid grid;
    private final long seed;
    private final double difficulty;
    private final Puzzle puzzle;
    private final Optional<Game> game;
    private final Predicate<String> admitted;
    private String owner = OURS;

    /** While this is off, rules are dropped and only leanings are taken. */
    private boolean takesRules;

    /** @param admitted says which rules to take, by name */
    static Planner forMap(Rulebook book, Grid grid, long seed, Predicate<String> admitted) {
        return new Planner(book, grid, seed, admitted, true);
    }

    /** For a grid that stands for an endless plane, and so has no rim for the biome's border. */
    static Planner forPlane(Rulebook book, Grid grid) {
        return new Planner(book, grid, book.seed, rule -> true, false);
    }

    private Planner(Rulebook book, Grid grid, long seed, Predicate<String> admitted, boolean hasRim) {
        this.grid = grid;
        this.seed = seed;
        this.admitted = admitted;
        biome = book.biome;
        difficulty = book.request.difficulty();
        // The solver's dice get a stream of their own, apart from any that a plugin draws from the seed.
        puzzle = new Puzzle(book.compiled.table, grid, Seeds.at(seed, -2));
        game = book.game;
        takesRules = book.request.hasGlobalRules();
        if (book.compiled.patterns != null) {
            puzzle.overlap(book.compiled.patterns, takesRules);
        }
        if (game.isPresent()) {
            // Its policies learn with no backtracking, and must play under the same mask.
            puzzle.beThorough();
        }
        if (!book.request.backtracks()) {
            puzzle.endAtDeadEnd();
        }
        apply(book.paths);
        if (takesRules) {
            addBiomeRules(book.compiled);
        }
        if (takesRules && hasRim) {
            addBorder();
        }
        takesRules = true;
        if (book.compiled.hasLargeTiles) {
            keepLargeTilesInside(book.compiled.endingOn);
        }
        owner = book.policyOwner;
        prefer(PluginException.guard(owner, () -> book.policy.begin(this)));
        book.rules.forEach(this::apply);
        owner = OURS;
        book.request.extraRules().accept(this);
        book.request.observer().accept(this);
        if (book.request.allowsFallback()) {
            puzzle.fallBackTo(fallbackVariant(), book.compiled.endingOn);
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

    private void apply(Rulebook.Entry entry) {
        owner = entry.owner();
        PluginException.guard(owner, () -> {
            entry.demand().apply(this);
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
    }

    private void addBorder() {
        if (biome.border().isEmpty()) {
            return;
        }
        VariantSet allowed = biome.selectTiles(biome.border());
        String rule = "border (only " + String.join(", ", biome.border()) + " on the rim)";
        for (int cell = 0; cell < grid.size(); cell++) {
            if (grid.isOnRim(cell)) {
                limit(cell, allowed, rule);
            }
        }
    }

    /** Even a map that wraps keeps them whole, since one model cannot be drawn across the seam. */
    private void keepLargeTilesInside(List<VariantSet> endingOn) {
        for (int cell = 0; cell < grid.size(); cell++) {
            for (int index = 0; grid.isOnRim(cell) && index < Side.ALL.size(); index++) {
                Side side = Side.ALL.get(index);
                if (grid.neighbor(cell, index) != cell + side.south() * grid.width() + side.east()
                        || grid.neighbor(cell, index) == Grid.OUTSIDE) {
                    puzzle.add(new Puzzle.Limit(cell, endingOn.get(index), "a large tile must stand whole", false));
                }
            }
        }
    }

    /** @param area the part of the map that this grid covers */
    Puzzle puzzle(List<Pin> pins, Area area) {
        for (Pin pin : pins) {
            if (area.contains(pin.x(), pin.y())) {
                int cell = grid.cell(pin.x() - area.west(), pin.y() - area.north());
                puzzle.add(new Puzzle.Limit(cell, biome.select(pin::admits), "pin " + pin, true));
            }
        }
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

    @Override
    public double difficulty() {
        return difficulty;
    }

    @Override
    public Optional<Game.Referee> referee() {
        return game.map(played -> played.referee(biome, grid));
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
        if (takesRules && admitted.test(rule)) {
            puzzle.add(new Puzzle.Rule(rule, owner, constraint));
        }
    }

    @Override
    public void limit(int cell, VariantSet variants, String rule) {
        if (takesRules && admitted.test(rule)) {
            puzzle.add(new Puzzle.Limit(Objects.checkIndex(cell, grid.size()), variants, rule, false));
        }
    }

    @Override
    public void freeze(int cell, int variant) {
        if (takesRules && !grid.isBlank(cell)) {
            puzzle.freeze(cell, variant);
        }
    }

    @Override
    public void requireOneRegion(String rule, VariantSet members) {
        require(rule, Network.ofRegion(grid, members));
    }

    @Override
    public void seek(VariantSet variants, DoublePredicate wanted) {
        String asker = owner;
        if (takesRules) {
            puzzle.add(new Puzzle.Sought(variants, begun -> PluginException.guard(asker, () -> wanted.test(begun))));
        }
    }

    @Override
    public void pair(IntUnaryOperator other) {
        String asker = owner;
        puzzle.pair(
                cell -> PluginException.guard(asker, () -> Objects.checkIndex(other.applyAsInt(cell), grid.size())));
    }

    @Override
    public void prefer(Weigher weigher) {
        puzzle.add(new Puzzle.Leaning(owner, weigher));
    }
}
