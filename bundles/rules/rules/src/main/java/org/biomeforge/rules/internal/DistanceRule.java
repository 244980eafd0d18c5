package org.biomeforge.rules.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Demand;
import org.biomeforge.api.solve.Plan;
import org.biomeforge.api.solve.Rule;
import org.biomeforge.api.solve.WaveView;
import org.osgi.service.component.annotations.Component;

/** {@code distance TILES min=N from=TILES}: no two of the tiles, or none of them and one of the others, are nearer. */
@Component
@ServiceProvider(value = Rule.class, resolution = Resolution.OPTIONAL)
public final class DistanceRule implements Rule {
    private static final int MOST_STEPS = 100;

    @Override
    public String id() {
        return "distance";
    }

    @Override
    public Demand bind(Clause written, Biome biome) {
        Clause clause = written.named("tiles", "from", "min");
        int steps = clause.whole("min", 1, MOST_STEPS);
        VariantSet tiles = biome.selectTiles(clause.texts("tiles"));
        VariantSet from = clause.has("from") ? biome.selectTiles(clause.texts("from")) : tiles;
        return Demand.within(steps - 1, plan -> {
            plan.require(written.toString(), keepingAway(plan, tiles, from, steps));
            if (from != tiles) {
                plan.require(written.toString(), keepingAway(plan, from, tiles, steps));
            }
        });
    }

    private static Constraint keepingAway(Plan plan, VariantSet tiles, VariantSet shunned, int steps) {
        Grid grid = plan.grid();
        VariantSet welcome = shunned.complement();
        List<Variant> variants = plan.biome().variants();
        VariantSet large = plan.biome().select(variant -> !variant.part().isWhole());
        return (wave, cell) -> {
            if (!wave.mustBe(cell, tiles)) {
                return;
            }
            int variant = wave.variantAt(cell);
            // A large tile's own cells do not count, and which they are is not known until it is decided.
            if (variant == WaveView.UNDECIDED && wave.mayBe(cell, large)) {
                return;
            }
            Part part = variant == WaveView.UNDECIDED
                    ? Part.WHOLE
                    : variants.get(variant).part();
            Area own = part.footprint(grid.x(cell), grid.y(cell));
            for (int south = 1 - steps; south < steps; south++) {
                for (int east = Math.abs(south) + 1 - steps; east < steps - Math.abs(south); east++) {
                    int other = grid.find(grid.x(cell) + east, grid.y(cell) + south);
                    if (other != Grid.OUTSIDE && !own.contains(grid.x(other), grid.y(other))) {
                        wave.restrict(other, welcome);
                    }
                }
            }
            wave.spend(steps * steps);
        };
    }
}
