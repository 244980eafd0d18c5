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

/** Places some tiles before all others, for as long as they fit, so that the map takes shape round them. It never fails. */
@Component
@ServiceProvider(value = Rule.class, resolution = Resolution.OPTIONAL)
public final class LandmarkRule implements Rule {
    @Override
    public String id() {
        return "landmark";
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public Demand bind(Clause written, Biome biome) {
        VariantSet tiles = biome.selectTiles(written.named("tiles").texts("tiles"));
        return Demand.within(0, plan -> plan.seek(tiles, begun -> true));
    }
}
