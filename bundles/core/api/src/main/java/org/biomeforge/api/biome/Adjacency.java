package org.biomeforge.api.biome;

import org.biomeforge.api.map.Side;
import org.osgi.annotation.versioning.ConsumerType;

/** Which variants, by index, may share a side. */
@ConsumerType
@FunctionalInterface
public interface Adjacency {
    /** Whether {@code other} may stand on that side of {@code variant}. A pair must be allowed from both ends. */
    boolean allows(int variant, Side side, int other);

    /** For a pair that is not allowed, the rule against it, in words. */
    default String objection(int variant, Side side, int other) {
        return "the biome does not list them as neighbours";
    }
}
