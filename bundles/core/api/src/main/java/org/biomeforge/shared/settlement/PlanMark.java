package org.biomeforge.shared.settlement;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.biomeforge.api.map.MapObject;

/**
 * What a character of a {@link PrefabPlan} stands for.
 *
 * @param tiles the solver chooses among these
 * @param turn their degrees in the upright plan; empty to leave that to the solver
 * @param object stands on the cell, whatever position it has here
 * @param entrance whether the way that the prefab faces lies south of it, in the upright plan
 * @param outdoors whether the roof leaves it out
 * @param chimney whether one stands on the roof above it
 */
public record PlanMark(
        List<String> tiles,
        OptionalInt turn,
        Optional<MapObject> object,
        boolean entrance,
        boolean outdoors,
        boolean chimney) {
    public PlanMark {
        tiles = List.copyOf(tiles);
    }
}
