package org.biomeforge.api.solve;

import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Grid;
import org.osgi.annotation.versioning.ProviderType;

/** The map that is about to be made. */
@ProviderType
public interface Setting {
    Biome biome();

    Grid grid();

    /** The request's seed as bits. Take all chance from it, so that a seed always gives the same map. */
    long seed();

    /** How hard the level should be, from 0 to 1. A policy with no such dial ignores it. */
    double difficulty();

    /**
     * What the {@link #goalBox} should measure, by the measures' ids: the request's binding goals, or else the biome's own.
     * A repair redraws parts with the same weighers and watchers.
     */
    default Map<String, Range> goals() {
        return Map.of();
    }

    /** The part of the grid that the goals measure, as a map of its own. It is all of it, except in a reroll. */
    default Box goalBox() {
        return grid().extent().box();
    }

    /** Whether the map has been finished once and has missed its goals, so that every choice from now on redraws a part. */
    default boolean isRepairing() {
        return false;
    }

    /** A new referee for this map, if the biome has a game. */
    Optional<Game.Referee> referee();

    /** Has a watcher told of every change to the map. */
    void watch(Watcher watcher);
}
