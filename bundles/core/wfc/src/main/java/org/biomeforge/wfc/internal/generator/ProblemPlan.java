package org.biomeforge.wfc.internal.generator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntUnaryOperator;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Game;
import org.biomeforge.api.solve.Plan;
import org.biomeforge.api.solve.Watcher;
import org.biomeforge.api.solve.Wave;
import org.biomeforge.api.solve.WaveView;
import org.biomeforge.api.solve.Weigher;
import org.biomeforge.wfc.internal.rules.Connectivity;
import org.biomeforge.wfc.internal.rules.CountConstraint;
import org.biomeforge.wfc.internal.rules.Network;
import org.biomeforge.wfc.internal.solver.Requirement;
import org.biomeforge.wfc.internal.solver.TilingProblem;

/** The plan that one extension is given. What it asks goes into the problem, marked as that extension's. */
final class ProblemPlan implements Plan {
    private final ResolvedRequest resolved;
    private final TilingProblem problem;
    private final WholeMapRules wholeMap;
    private final long seed;
    private final String owner;

    /** What one extension asks under one name is one requirement, however many cells it limits. */
    private final Map<String, Requirement> requirements = new HashMap<>();

    /** @param owner who answers for a fault in what is asked, in the user's words */
    ProblemPlan(ResolvedRequest resolved, TilingProblem problem, WholeMapRules wholeMap, long seed, String owner) {
        this.resolved = resolved;
        this.problem = problem;
        this.wholeMap = wholeMap;
        this.seed = seed;
        this.owner = owner;
    }

    @Override
    public Biome biome() {
        return resolved.biome;
    }

    @Override
    public Grid grid() {
        return problem.grid();
    }

    @Override
    public long seed() {
        return seed;
    }

    @Override
    public double difficulty() {
        return resolved.request.difficulty();
    }

    @Override
    public Map<String, Range> goals() {
        return resolved.request.targets();
    }

    @Override
    public Box goalBox() {
        return resolved.request.goalBox().orElseGet(grid().extent()::box);
    }

    @Override
    public boolean isRepairing() {
        return problem.isBeingRepaired();
    }

    @Override
    public Optional<Game.Referee> referee() {
        return resolved.game.map(game -> game.referee(biome(), grid()));
    }

    /** To the solver a watcher is a constraint that never objects. */
    @Override
    public void watch(Watcher watcher) {
        problem.add(new TilingProblem.OwnedConstraint(Requirement.inherent(""), owner, new Constraint() {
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
        problem.add(new TilingProblem.OwnedConstraint(requirement(rule), owner, constraint));
    }

    @Override
    public void limit(int cell, VariantSet variants, String rule) {
        problem.add(new TilingProblem.Limit(Objects.checkIndex(cell, grid().size()), variants, requirement(rule)));
    }

    private Requirement requirement(String name) {
        return requirements.computeIfAbsent(name, problem::newRequirement);
    }

    @Override
    public void freeze(int cell, int variant) {
        if (!grid().isBlank(cell)) {
            problem.freeze(cell, variant);
        }
    }

    @Override
    public void requireOneRegion(String rule, VariantSet members) {
        requireOneNetwork(rule, Network.ofRegion(biome(), members), true);
        if (grid().levels() > 1) {
            problem.growFirst(members);
        }
    }

    void requireOneNetwork(String rule, Network network, boolean mustExist) {
        Constraint constraint = wholeMap.connectivity(grid(), network, mustExist);
        require(rule, constraint);
        if (wholeMap == WholeMapRules.IN_ONE_SEARCH && constraint instanceof Connectivity connectivity) {
            problem.describeNetwork(rule, network);
            if (mustExist) {
                // Begun first, a region is kept open by vetoes. Left to the end, it could be a single cell.
                problem.add(new TilingProblem.Minimum(requirement(rule), network.members(), connectivity::isEmpty));
                problem.describeRegion(network.members());
            }
        }
    }

    @Override
    public void requireCount(String rule, VariantSet counted, Range range) {
        double phase = Seeds.fraction(Seeds.at(seed, rule.hashCode()));
        CountConstraint count = wholeMap.count(grid(), counted, range, phase);
        require(rule, count);
        prefer(count);
        seek(counted, count::isBehind);
        if (wholeMap == WholeMapRules.IN_ONE_SEARCH) {
            problem.add(new TilingProblem.Minimum(requirement(rule), counted, count::isShort));
        }
    }

    @Override
    public void requireNoLoops(String rule, List<VariantSet> ports) {
        require(rule, wholeMap.noLoops(biome(), grid(), Network.ofPorts(biome(), ports)));
    }

    @Override
    public void seek(VariantSet variants, DoublePredicate wanted) {
        problem.add(new TilingProblem.SoughtVariants(
                variants, begun -> PluginException.guard(owner, () -> wanted.test(begun))));
    }

    @Override
    public void pair(IntUnaryOperator other) {
        problem.pair(
                cell -> PluginException.guard(owner, () -> Objects.checkIndex(other.applyAsInt(cell), grid().size())));
    }

    @Override
    public void prefer(Weigher weigher) {
        problem.add(new TilingProblem.OwnedWeigher(owner, weigher));
    }
}
