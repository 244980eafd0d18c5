package org.biomeforge.settlement.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.review.Flood;
import org.biomeforge.layout.RandomStream;
import org.biomeforge.shared.settlement.Prefab;

/** Finds the best place for one copy of a prefab. All of its costs are in cells of distance from the ideal place. */
final class LotFinder {
    /**
     * @param anchor the cell on which the plan's anchor stands
     * @param spots those of the plan that are kept
     * @param path the cells between its entrance and the way that it faces
     */
    record Lot(TurnedPlan plan, int anchor, List<TurnedPlan.Spot> spots, List<Integer> path, double cost) {}

    private static final int LONGEST_PATH = 5;
    private static final int NEAR = 2;
    private static final double PATH_COST = 1.5;
    private static final double TOUCHING_COST = 9;
    private static final double RIM_COST = 4;
    private static final double CLIPPED_COST = 14;

    private static final double LEAST_UNCLIPPED = 0.6;
    private static final double CHANCE = 3;

    private final Site site;
    private final Grid grid;
    private final Prefab prefab;
    private final RandomStream random;

    /** From the copies that stand already. */
    private final Flood kin;

    /** The cells on which it may stand. */
    private final BitSet open = new BitSet();

    /** The cells that touch another prefab. */
    private final BitSet margins;

    /** It must have one of these cells. */
    private final BitSet wanted;

    LotFinder(Site site, Prefab prefab, BitSet margins, RandomStream random) {
        this.site = site;
        this.prefab = prefab;
        this.margins = margins;

        this.random = random;
        grid = site.grid;
        IntStream.range(0, grid.size()).filter(site::isFree).forEach(open::set);
        Prefab.Siting siting = prefab.siting();
        kin = new Flood(grid).run(site.cellsOf(prefab.name()).stream(), cell -> siting.gather() > 0);
        if (siting.within().isEmpty()) {
            open.andNot(site.enclosed());
        } else {
            open.and(site.insideOf(siting.within()));
        }
        if (prefab.clip()) {
            open.andNot(margins);
        }
        wanted = siting.near().isEmpty() ? open : Neighborhood.of(grid, site.cellsOf(siting.near()).stream(), NEAR);
    }

    /** Leaves a cell out of later searches. */
    void avoid(int cell) {
        open.clear(cell);
    }

    /** @param turnedPlans the orientations of one plan */
    Optional<Lot> find(List<TurnedPlan> turnedPlans) {
        Optional<Lot> best = Optional.empty();
        for (int anchor = open.nextSetBit(0); anchor >= 0; anchor = open.nextSetBit(anchor + 1)) {
            for (TurnedPlan plan : turnedPlans) {
                Optional<Lot> lot = lotAt(anchor, plan, best.isPresent() ? best.get().cost : Double.POSITIVE_INFINITY);
                best = lot.isPresent() ? lot : best;
            }
        }
        return best;
    }

    /** Empty unless it fits there, for less than a cost. */
    private Optional<Lot> lotAt(int anchor, TurnedPlan plan, double toBeat) {
        Point fromCenter = site.middleOfCell(anchor).plus(plan.middle).minus(site.placeOfCorner(site.center));
        double cost = Math.abs(fromCenter.length() - prefab.siting().distance() * site.reach())
                + (kin.reaches(anchor) ? prefab.siting().gather() * kin.stepsTo(anchor) : 0)
                + CHANCE * random.fraction();
        Optional<List<Integer>> path = cost < toBeat ? pathFrom(anchor, plan.front) : Optional.empty();
        if (!path.isPresent()) {
            return Optional.empty();
        }
        List<TurnedPlan.Spot> kept = new ArrayList<>();
        int spare = prefab.clip() ? (int) (plan.spots.size() * (1 - LEAST_UNCLIPPED)) : 0;
        boolean touches = false;
        boolean isOnRim = false;
        boolean isWanted = false;
        for (TurnedPlan.Spot spot : plan.spots) {
            int cell = cellOf(grid, anchor, spot);
            if (cell != Grid.OUTSIDE && open.get(cell) && site.admits(cell, spot.variants())) {
                kept.add(spot);
                touches |= margins.get(cell);
                isOnRim |= grid.isOnRim(cell);
                isWanted |= wanted.get(cell);
            } else if (--spare < 0) {
                return Optional.empty();
            }
        }
        cost += PATH_COST * Math.abs(path.get().size() - 0.5)
                + (touches ? TOUCHING_COST : 0)
                + (isOnRim && !prefab.clip() ? RIM_COST : 0)
                + CLIPPED_COST * (plan.spots.size() - kept.size()) / plan.spots.size();
        return isWanted && cost < toBeat
                ? Optional.of(new Lot(plan, anchor, kept, path.get(), cost))
                : Optional.empty();
    }

    static int cellOf(Grid grid, int anchor, TurnedPlan.Spot spot) {
        return grid.find(grid.x(anchor) + spot.east(), grid.y(anchor) + spot.south());
    }

    /** The free cells from an entrance straight ahead to its way; empty if that does not lead there. */
    private Optional<List<Integer>> pathFrom(int entrance, int front) {
        if (prefab.siting().faces().isEmpty()) {
            return Optional.of(List.of());
        }
        int length = 0;
        int cell = grid.neighbor(entrance, front);
        for (; site.isFree(cell) && length < LONGEST_PATH; length++) {
            cell = grid.neighbor(cell, front);
        }
        // Most cells lead nowhere, so the path is listed only once it is known to.
        return cell != Grid.OUTSIDE && isOnWay(cell)
                ? Optional.of(cellsAhead(entrance, front, length))
                : Optional.empty();
    }

    private List<Integer> cellsAhead(int entrance, int front, int length) {
        List<Integer> path = new ArrayList<>();
        int cell = entrance;
        while (path.size() < length) {
            cell = grid.neighbor(cell, front);
            path.add(cell);
        }
        return path;
    }

    private boolean isOnWay(int cell) {
        return Collections.frequency(site.cornerLabels(cell), prefab.siting().faces()) >= 2;
    }
}
