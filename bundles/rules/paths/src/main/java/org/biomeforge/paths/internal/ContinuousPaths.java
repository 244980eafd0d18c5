package org.biomeforge.paths.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.PathStrategy;
import org.biomeforge.api.solve.Plan;
import org.osgi.service.component.annotations.Component;

/** Every passable cell can be reached from every other. */
@Component
@ServiceProvider(value = PathStrategy.class, resolution = Resolution.OPTIONAL)
public final class ContinuousPaths implements PathStrategy {
    @Override
    public String id() {
        return "continuous";
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public boolean holdsInBlocks() {
        return true;
    }

    @Override
    public void apply(Plan plan) {
        plan.requireOneRegion(
                "paths: continuous (exactly one passable region)",
                plan.biome().select(variant -> variant.tile().isPassable()));
    }
}
