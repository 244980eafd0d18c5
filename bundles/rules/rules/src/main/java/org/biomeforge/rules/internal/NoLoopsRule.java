package org.biomeforge.rules.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.Demand;
import org.biomeforge.api.solve.Rule;
import org.osgi.service.component.annotations.Component;

/** {@code no-loops NETWORK}: there is never a second way from one of its cells to another. */
@Component
@ServiceProvider(value = Rule.class, resolution = Resolution.OPTIONAL)
public final class NoLoopsRule implements Rule {
    @Override
    public String id() {
        return "no-loops";
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public Demand bind(Clause clause, Biome biome) {
        NamedNetwork network = NamedNetwork.read(clause, biome);
        return new WholeMapDemand(plan -> plan.requireNoLoops(clause.toString(), network.ports()));
    }
}
