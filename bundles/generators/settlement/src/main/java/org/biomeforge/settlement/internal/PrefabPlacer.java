package org.biomeforge.settlement.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.layout.RandomStream;
import org.biomeforge.shared.settlement.PlanMark;
import org.biomeforge.shared.settlement.Prefab;
import org.biomeforge.shared.settlement.PrefabPlan;

/** Sets prefabs down on one site, so that all that can be walked on stays within reach. */
final class PrefabPlacer {
    /** How many cells of open ground one prefab may shut in. The solver fills them with impassable tiles. */
    private static final int LARGEST_POCKET = 5;

    private static final int TRIES = 3;

    private final Site site;
    private final TurnedPlans turnedPlans;
    private final RandomStream random;
    private final BitSet margins = new BitSet();

    /** For each prefab, its plans with those that were used last at the end, so that neighbours differ. */
    private final Map<String, List<PrefabPlan>> plansInTurn = new LinkedHashMap<>();

    private int cellsCutOff;

    PrefabPlacer(Site site, TurnedPlans turnedPlans, RandomStream random) {
        this.site = site;
        this.turnedPlans = turnedPlans;
        this.random = random;
        cellsCutOff = site.cutOff().cardinality();
    }

    /** @return whether there was room for one more */
    boolean place(Prefab prefab) {
        List<PrefabPlan> plans = plansInTurn.computeIfAbsent(prefab.name(), unseen -> shuffled(prefab.plans()));
        LotFinder finder = new LotFinder(site, prefab, margins, random);
        for (int index = 0; index < plans.size(); index++) {
            for (int tries = 0; tries < TRIES; tries++) {
                Optional<LotFinder.Lot> lot = finder.find(turnedPlans.of(plans.get(index)));
                if (!lot.isPresent()) {
                    break;
                }
                if (build(prefab, lot.get())) {
                    plans.add(plans.remove(index));
                    return true;
                }
                finder.avoid(lot.get().anchor());
            }
        }
        return false;
    }

    private List<PrefabPlan> shuffled(List<PrefabPlan> plans) {
        List<PrefabPlan> copy = new ArrayList<>(plans);
        random.shuffle(copy);
        return copy;
    }

    /** Changes nothing if the prefab would bar a way. */
    private boolean build(Prefab prefab, LotFinder.Lot lot) {
        Map<Integer, PlanMark> marks = new TreeMap<>();
        Map<Integer, BitSet> before = new TreeMap<>();
        for (TurnedPlan.Spot spot : lot.spots()) {
            int cell = LotFinder.cellOf(site.grid, lot.anchor(), spot);
            marks.put(cell, spot.mark());
            before.put(cell, site.options(cell));
            site.take(cell, spot.variants());
        }
        BitSet paving = pavingOf(prefab, lot.plan().front);
        for (int cell : lot.path()) {
            before.put(cell, site.options(cell));
            site.take(cell, site.admits(cell, paving) ? paving : site.options(cell));
        }
        BitSet cutOff = site.cutOff();
        if (cutOff.cardinality() > cellsCutOff + LARGEST_POCKET || !site.canFill(cutOff)) {
            before.forEach(site::release);
            return false;
        }
        cellsCutOff = cutOff.cardinality();
        marks.keySet().forEach(site.cellsOf(prefab.name())::set);
        margins.or(Neighborhood.of(site.grid, marks.keySet().stream().mapToInt(Integer::intValue), 1));
        site.plots.add(new Plot(
                prefab.name(),
                prefab.room(),
                marks,
                prefab.roofs().isEmpty() ? Optional.empty() : Optional.of(random.pick(prefab.roofs()))));
        return true;
    }

    private BitSet pavingOf(Prefab prefab, int front) {
        int degrees = Topology.SQUARE.bearing(Topology.SQUARE.opposite(front));
        return site.tiles.named(prefab.path(), OptionalInt.of(degrees), 0);
    }
}
