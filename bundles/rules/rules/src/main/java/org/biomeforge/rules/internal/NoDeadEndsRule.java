package org.biomeforge.rules.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.Demand;
import org.biomeforge.api.solve.Rule;
import org.osgi.service.component.annotations.Component;

/** {@code no-dead-ends NETWORK}: each of its cells has two ways on or more. A large tile is a place to arrive at. */
@Component
@ServiceProvider(value = Rule.class, resolution = Resolution.OPTIONAL)
public final class NoDeadEndsRule implements Rule {

    /** The cells on either side of one may be its only ways on. */
    private static final int REACH = 2;

    @Override
    public String id() {
        return "no-dead-ends";
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public Demand bind(Clause clause, Biome biome) {
        NamedNetwork network = NamedNetwork.read(clause, biome);
        VariantSet bound = biome.selectIndices(variant -> network.members().contains(variant)
                && biome.variants().get(variant).part().isWhole());
        List<VariantSet> allowed = NoDeadEndsConstraint.allowedByOpenWays(biome, network, bound);
        return Demand.within(
                REACH,
                plan -> plan.require(
                        clause.toString(), new NoDeadEndsConstraint(plan.grid(), network, bound, allowed)));
    }
}
