package org.biomeforge.api.solve;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.VariantSet;

/** Which of a biome's variants dislike which. It does not refer to the biome, so that it can be cached weakly by it. */
final class Dislikes {
    private static final Map<Biome, Dislikes> CACHE = Collections.synchronizedMap(new WeakHashMap<>());

    private final VariantSet[] dislikers;

    private Dislikes(Biome biome) {
        Map<Tile, VariantSet> byTile = new IdentityHashMap<>();
        dislikers = biome.variants().stream()
                .map(variant -> byTile.computeIfAbsent(
                        variant.tile(), tile -> biome.select(other -> omits(other.tile(), tile))))
                .toArray(VariantSet[]::new);
    }

    static Dislikes of(Biome biome) {
        return CACHE.computeIfAbsent(biome, Dislikes::new);
    }

    private static boolean omits(Tile tile, Tile neighbor) {
        return !tile.likes().isEmpty() && !tile.likes().contains(neighbor.name());
    }

    /** The variants that have likes, and not this neighbour among them. */
    VariantSet dislikersOf(int neighbor) {
        return dislikers[neighbor];
    }
}
