package org.biomeforge.wfc.internal.generator;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntUnaryOperator;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Game;
import org.biomeforge.api.solve.Plan;
import org.biomeforge.api.solve.Watcher;
import org.biomeforge.api.solve.Weigher;

/** The plan that a path strategy gets when the biome's global rules are off: it may change the odds, and no more. */
record PreferencesOnlyPlan(Plan plan) implements Plan {
    @Override
    public Biome biome() {
        return plan.biome();
    }

    @Override
    public Grid grid() {
        return plan.grid();
    }

    @Override
    public long seed() {
        return plan.seed();
    }

    @Override
    public double difficulty() {
        return plan.difficulty();
    }

    @Override
    public Map<String, Range> goals() {
        return plan.goals();
    }

    @Override
    public Box goalBox() {
        return plan.goalBox();
    }

    @Override
    public boolean isRepairing() {
        return plan.isRepairing();
    }

    @Override
    public Optional<Game.Referee> referee() {
        return plan.referee();
    }

    @Override
    public void watch(Watcher watcher) {
        plan.watch(watcher);
    }

    @Override
    public void prefer(Weigher weigher) {
        plan.prefer(weigher);
    }

    @Override
    public void pair(IntUnaryOperator other) {
        plan.pair(other);
    }

    @Override
    public void require(String rule, Constraint constraint) {}

    @Override
    public void requireOneRegion(String rule, VariantSet members) {}

    @Override
    public void requireCount(String rule, VariantSet counted, Range range) {}

    @Override
    public void requireNoLoops(String rule, List<VariantSet> ports) {}

    @Override
    public void limit(int cell, VariantSet variants, String rule) {}

    @Override
    public void freeze(int cell, int variant) {}

    @Override
    public void seek(VariantSet variants, DoublePredicate wanted) {}
}
