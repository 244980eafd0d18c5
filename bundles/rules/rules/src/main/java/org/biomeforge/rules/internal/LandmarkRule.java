package org.biomeforge.rules.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.function.DoublePredicate;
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
        return Demand.within(
                0,
                plan -> plan.seek(
                        tiles, new Tries(plan.grid().width() * plan.grid().height())));
    }

    /**
     * Tries before each of the first choices in newly opened ground, and seldom after that. Once no more fit, trying
     * before every choice would take most of the search's time.
     */
    private static final class Tries implements DoublePredicate {
        private static final int COLUMNS_FOR_A_TRY = 8;
        private static final int CHOICES_BETWEEN_LATER_TRIES = 64;

        private final int columns;
        private double opened;
        private double left;
        private long choices;

        Tries(int columns) {
            this.columns = columns;
        }

        @Override
        public boolean test(double begun) {
            if (begun != opened) {
                left = columns * (begun > opened ? begun - opened : begun) / COLUMNS_FOR_A_TRY;
                opened = begun;
            }
            left--;
            choices++;
            return left > -1 || choices % CHOICES_BETWEEN_LATER_TRIES == 0;
        }
    }
}
