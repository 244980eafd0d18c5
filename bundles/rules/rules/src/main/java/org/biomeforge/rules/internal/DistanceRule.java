package org.biomeforge.rules.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.Demand;
import org.biomeforge.api.solve.Rule;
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
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public Demand bind(Clause written, Biome biome) {
        Clause clause = written.named("tiles", "from", "min");
        int steps = clause.whole("min", 1, MOST_STEPS);
        VariantSet tiles = biome.selectTiles(clause.texts("tiles"));
        VariantSet from = clause.has("from") ? biome.selectTiles(clause.texts("from")) : tiles;
        return Demand.within(steps - 1, plan -> {
            plan.require(written.toString(), new DistanceConstraint(plan, tiles, from, steps));
            if (from != tiles) {
                plan.require(written.toString(), new DistanceConstraint(plan, from, tiles, steps));
            }
        });
    }
}
