package org.biomeforge.rules.internal;

import org.biomeforge.api.solve.Demand;
import org.biomeforge.api.solve.Plan;

/** A demand that has no reach, but asks only what the solver can keep across the blocks of a large map. */
record WholeMapDemand(Demand demand) implements Demand {
    @Override
    public void apply(Plan plan) {
        demand.apply(plan);
    }

    @Override
    public boolean holdsInBlocks() {
        return true;
    }
}
