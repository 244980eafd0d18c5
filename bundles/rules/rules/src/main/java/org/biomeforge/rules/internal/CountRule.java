package org.biomeforge.rules.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.Demand;
import org.biomeforge.api.solve.Rule;
import org.osgi.service.component.annotations.Component;

/** {@code count TILES min=A max=B}: how many times the tiles stand in a map. */
@Component
@ServiceProvider(value = Rule.class, resolution = Resolution.OPTIONAL)
public final class CountRule implements Rule {

    @Override
    public String id() {
        return "count";
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public Demand bind(Clause written, Biome biome) {
        Clause clause = written.named("tiles", "min", "max");
        if (!clause.has("min") && !clause.has("max")) {
            throw clause.wrong("it needs 'min' or 'max'");
        }
        int min = clause.has("min") ? clause.whole("min", 0, Integer.MAX_VALUE) : 0;
        Range range = new Range(min, clause.has("max") ? clause.whole("max", min, Integer.MAX_VALUE) : Range.ANY.max());
        VariantSet tiles = biome.selectTiles(clause.texts("tiles"));
        VariantSet counted = biome.selectIndices(variant ->
                tiles.contains(variant) && biome.variants().get(variant).part().isFirst());
        String name = "count of " + clause.text("tiles") + " (" + range + ")";
        return new WholeMapDemand(plan -> plan.requireCount(name, counted, range));
    }
}
