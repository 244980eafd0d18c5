package org.biomeforge.api;

import org.biomeforge.api.map.Topology;
import org.osgi.annotation.versioning.ConsumerType;

/** Something that a plugin adds. Register it as a service of one of the {@link Kind} interfaces. */
@ConsumerType
public interface Extension {
    /** What users call it. It never changes, and is unique within its kind. */
    String id();

    /** Reads now whatever it would read later. A host calls this before it swaps a plugin in; throwing refuses it. */
    default void verify() {}

    /**
     * Whether it can work on a kind of grid. A generator, policy, path strategy, rule, game, renderer or critic is never
     * handed a grid that it does not support, and supports only squares unless it says more here.
     */
    default boolean supports(Topology topology) {
        return topology == Topology.SQUARE;
    }
}
