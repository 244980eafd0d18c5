package org.biomeforge.policy.heuristic.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.NeighborScores;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Weigher;
import org.osgi.service.component.annotations.Component;

/** Multiplies each option's weight by 1 plus a score for each decided neighbour (Joshi 2025). */
@Component
@ServiceProvider(value = Policy.class, resolution = Resolution.OPTIONAL)
public final class HeuristicPolicy implements Policy {
    @Override
    public String id() {
        return "heuristic";
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public Weigher begin(Setting setting) {
        NeighborScores scores = new NeighborScores(setting);
        return choice -> scores.applyTo(choice, 0);
    }
}
