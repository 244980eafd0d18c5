package org.biomeforge.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.IntUnaryOperator;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Game;
import org.biomeforge.api.solve.Plan;
import org.biomeforge.api.solve.Watcher;
import org.biomeforge.api.solve.Weigher;

/** Notes what would be required of a search, for a generator that must know before one begins, or that makes none. */
public final class RecordedPlan implements Plan {
    /** Only these variants may stand in the cell. */
    public record Limit(int cell, VariantSet variants, String rule) {}

    /** The variants that must form one region, by the rule's name. */
    final Map<String, VariantSet> regions = new TreeMap<>();
    /** The names of the rules that only a search could check. */
    final Set<String> unchecked = new TreeSet<>();

    private final List<Limit> limits = new ArrayList<>();
    private final Request request;
    private final Grid grid;

    private RecordedPlan(Request request, Grid grid) {
        this.request = request;
        this.grid = grid;
    }

    /** @param rules such as those of a sketch, in {@link Request#extraRules} */
    public static RecordedPlan of(Request request, Grid grid, Consumer<Plan> rules) {
        RecordedPlan plan = new RecordedPlan(request, grid);
        rules.accept(plan);
        return plan;
    }

    public List<Limit> limits() {
        return List.copyOf(limits);
    }

    /** A strategy that is not installed requires nothing. */
    static RecordedPlan ofPaths(Request request, Grid grid, Catalog catalog) {
        RecordedPlan plan = new RecordedPlan(request, grid);
        String id = request.biome().paths();
        if (catalog.winner(Kind.PATHS, id).isPresent()) {
            PluginException.guard(Kind.PATHS.describe(id), () -> {
                catalog.get(Kind.PATHS, id, grid.topology()).apply(plan);
                return plan;
            });
        }
        return plan;
    }

    @Override
    public void requireOneRegion(String rule, VariantSet members) {
        regions.put(rule, members);
    }

    @Override
    public void requireCount(String rule, VariantSet counted, Range range) {
        unchecked.add(rule);
    }

    @Override
    public void requireNoLoops(String rule, List<VariantSet> ports) {
        unchecked.add(rule);
    }

    @Override
    public void require(String rule, Constraint constraint) {
        unchecked.add(rule);
    }

    @Override
    public void limit(int cell, VariantSet variants, String rule) {
        limits.add(new Limit(cell, variants, rule));
    }

    @Override
    public void freeze(int cell, int variant) {
        unchecked.add("paths: " + request.biome().paths());
    }

    // The rest steer a search, and no map can break them.

    @Override
    public void seek(VariantSet variants, DoublePredicate wanted) {}

    @Override
    public void pair(IntUnaryOperator other) {}

    @Override
    public void prefer(Weigher weigher) {}

    @Override
    public void watch(Watcher watcher) {}

    @Override
    public Biome biome() {
        return request.biome();
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public long seed() {
        return Seeds.of(request.seed());
    }

    @Override
    public double difficulty() {
        return request.difficulty();
    }

    @Override
    public Optional<Game.Referee> referee() {
        return Optional.empty();
    }
}
