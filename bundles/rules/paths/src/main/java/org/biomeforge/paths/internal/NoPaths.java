package org.biomeforge.paths.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.OptionalInt;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.PathStrategy;
import org.biomeforge.api.solve.Plan;
import org.osgi.service.component.annotations.Component;

/** Leaves passable cells wherever the biome's other rules put them. */
@Component
@ServiceProvider(value = PathStrategy.class, resolution = Resolution.OPTIONAL)
public final class NoPaths implements PathStrategy {
    @Override
    public String id() {
        return "none";
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public OptionalInt reach() {
        return OptionalInt.of(0);
    }

    @Override
    public void apply(Plan plan) {}
}
