package org.biomeforge.api.solve;

import java.util.OptionalInt;
import org.osgi.annotation.versioning.ConsumerType;

/** What a rule or a path strategy asks of maps. */
@ConsumerType
@FunctionalInterface
public interface Demand {
    /** Called once for each map or piece of one, on any thread. */
    void apply(Plan plan);

    /**
     * How many columns or rows apart two cells can be and still bear on one breach; 0 if it only leans. Empty if it
     * speaks of the whole map or of places in it. Only demands with a reach hold in endless worlds.
     */
    default OptionalInt reach() {
        return OptionalInt.empty();
    }

    /**
     * Whether a large map may be made in blocks, on several threads, with this applied to each. That is so if it has a
     * {@link #reach}. Without one it must speak of no places, and of the whole map only through {@link
     * Plan#requireOneRegion}, {@link Plan#requireCount} and {@link Plan#requireNoLoops}, which
     * the solver keeps across the blocks.
     */
    default boolean holdsInBlocks() {
        return reach().isPresent();
    }

    /** A demand with a {@link #reach}. */
    static Demand within(int cells, Demand demand) {
        return new Demand() {
            @Override
            public void apply(Plan plan) {
                demand.apply(plan);
            }

            @Override
            public OptionalInt reach() {
                return OptionalInt.of(cells);
            }
        };
    }
}
