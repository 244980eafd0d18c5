package org.biomeforge.policy.weights.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Weigher;
import org.osgi.service.component.annotations.Component;

/** Plain WFC: each option keeps its tile's weight. */
@Component
@ServiceProvider(value = Policy.class, resolution = Resolution.OPTIONAL)
public final class WeightsPolicy implements Policy {
    @Override
    public String id() {
        return "weights";
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public Weigher begin(Setting setting) {
        return Weigher.NONE;
    }
}
