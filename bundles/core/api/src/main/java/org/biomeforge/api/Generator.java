package org.biomeforge.api;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.TileMap;
import org.osgi.annotation.versioning.ConsumerType;

/** A way of making maps. It may be called from several threads at once. */
@ConsumerType
public interface Generator extends Extension {
    /**
     * Gives the same map for the same request, and takes any other extension that it needs from the catalog. It refuses
     * whatever in the request it cannot keep, and polls {@link Request#isCancelled} in any long loop.
     *
     * @throws InputException for a request that it cannot serve
     * @throws NoMapException if it finds no map
     * @throws CancellationException if the request is cancelled
     */
    TileMap generate(Request request, Catalog catalog);

    /** A line of help for each of the {@linkplain Request#options() options} that it takes, by name. */
    default Map<String, String> options() {
        return Map.of();
    }

    /** Whether its maps depend on {@link Request#difficulty}. Hosts offer the dial only if so. */
    default boolean hasDial() {
        return false;
    }

    /** Whether it can improve {@linkplain Request#from() a given map}. If not, it is never given one. */
    default boolean edits() {
        return false;
    }

    /**
     * Whether it spends {@link Request#attempts} on the goals itself, and gives the closest map that it finds. If not,
     * the engine asks it again with other seeds. Either way the engine refuses a map that misses a binding goal.
     */
    default boolean repairs() {
        return false;
    }

    /**
     * How many floors these options ask for. For more than one, hosts give it the biome {@linkplain Biome#withFloors with
     * floors}, so that the request has the map's true size.
     *
     * @throws InputException for an option that it cannot follow
     */
    default int floors(Map<String, String> options) {
        return 1;
    }

    /** Whether it leaves the choice of tiles to WFC, so that the policies for that steer it too. */
    default boolean usesWfc() {
        return false;
    }

    /** The fewest columns and rows that its maps can have. */
    default int leastSide() {
        return 1;
    }

    /** Why it cannot serve a biome with no further options or policy, if it cannot. Hosts offer only those that can. */
    default Optional<String> misfit(Biome biome, Catalog catalog) {
        return Optional.empty();
    }
}
