package org.biomeforge.settlement.internal;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.biomeforge.api.map.Topology;
import org.biomeforge.shared.settlement.PrefabPlan;

/** Turns and flips each floor plan once, however many layouts are tried. */
final class TurnedPlans {
    private final TileChoices tiles;
    private final Map<PrefabPlan, List<TurnedPlan>> made = new IdentityHashMap<>();

    TurnedPlans(TileChoices tiles) {
        this.tiles = tiles;
    }

    List<TurnedPlan> of(PrefabPlan plan) {
        return made.computeIfAbsent(plan, unseen -> Topology.SQUARE.turns(true, true).stream()
                .map(turn -> new TurnedPlan(plan, turn, tiles))
                .collect(Collectors.toList()));
    }
}
