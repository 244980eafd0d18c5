package org.biomeforge.wfc.internal.generator;

import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.wfc.internal.rules.Connectivity;
import org.biomeforge.wfc.internal.rules.CountConstraint;
import org.biomeforge.wfc.internal.rules.Network;
import org.biomeforge.wfc.internal.rules.NoLoopsConstraint;
import org.biomeforge.wfc.internal.rules.Quota;

/** Makes the constraints by which one search keeps the rules that speak of the whole map. */
interface WholeMapRules {
    /** For a search that has all of the map. */
    WholeMapRules IN_ONE_SEARCH = new WholeMapRules() {
        @Override
        public Constraint connectivity(Grid grid, Network network, boolean mustExist) {
            return new Connectivity(grid, network, mustExist);
        }

        @Override
        public Constraint noLoops(Biome biome, Grid grid, Network network) {
            return new NoLoopsConstraint(biome, grid, network);
        }

        @Override
        public CountConstraint count(Grid grid, VariantSet counted, Range range, double phase) {
            return new CountConstraint(counted, Quota.of(range), grid, cell -> true, phase);
        }
    };

    Constraint connectivity(Grid grid, Network network, boolean mustExist);

    Constraint noLoops(Biome biome, Grid grid, Network network);

    /** @param phase from 0 to 1 at random, so that a lone tile may fall anywhere */
    CountConstraint count(Grid grid, VariantSet counted, Range range, double phase);
}
