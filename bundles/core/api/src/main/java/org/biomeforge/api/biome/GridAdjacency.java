package org.biomeforge.api.biome;

import java.util.List;
import org.biomeforge.api.map.Side;
import org.osgi.annotation.versioning.ConsumerType;

/** Which variants, by index, may touch on any kind of grid. Directions are those of the biome's topology. */
@ConsumerType
@FunctionalInterface
public interface GridAdjacency {
    /** Whether {@code other} may stand in that direction from {@code variant}. A pair must be allowed from both ends. */
    boolean allows(int variant, int direction, int other);

    /** For a pair that is not allowed, every rule of either tile against it, in words. There is at least one. */
    default List<String> objections(int variant, int direction, int other) {
        return List.of("the biome does not list them as neighbours");
    }

    /** The same rules, for a square grid. */
    static GridAdjacency of(Adjacency bySide) {
        return new GridAdjacency() {
            @Override
            public boolean allows(int variant, int direction, int other) {
                return bySide.allows(variant, Side.ALL.get(direction), other);
            }

            @Override
            public List<String> objections(int variant, int direction, int other) {
                return List.of(bySide.objection(variant, Side.ALL.get(direction), other));
            }
        };
    }
}
