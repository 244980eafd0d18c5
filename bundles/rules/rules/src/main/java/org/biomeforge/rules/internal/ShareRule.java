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

/** {@code share TILES of=F}: the fraction of the cells that the tiles should take. It is a wish, and never fails. */
@Component
@ServiceProvider(value = Rule.class, resolution = Resolution.OPTIONAL)
public final class ShareRule implements Rule {
    @Override
    public String id() {
        return "share";
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public Demand bind(Clause written, Biome biome) {
        Clause clause = written.named("tiles", "of");
        VariantSet members = biome.selectTiles(clause.texts("tiles"));
        double wish = clause.number("of", 0, 1);
        double[] affinities = Affinities.towards(members, biome);
        return Demand.within(0, plan -> {
            ShareSteering share = new ShareSteering(members, wish, affinities, plan.grid());
            plan.watch(share);
            plan.prefer(share);
            plan.seek(members, begun -> share.isFarBehind());
        });
    }
}
