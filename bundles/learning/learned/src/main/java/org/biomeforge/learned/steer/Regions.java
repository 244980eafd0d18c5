package org.biomeforge.learned.steer;

import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.map.Grid;

/**
 * The passable regions of a map in the making, and each cell's distance from the two ends of its region's longest route. A region
 * is measured again when its route has grown by a third, or has found a good shortcut. In between its distances are estimates,
 * and a cell that is taken back splits no region until the next {@linkplain #survey survey}.
 */
final class Regions {
    private static final int NONE = 0;
    private static final int UNSURVEYED = -1;
    private static final float MOST_GROWTH = 1.3f;
    /** A route begins to overshoot at this part of the longest that is allowed. */
    private static final float SAFE_PART = 0.82f;

    static final class Region {
        int size;
        /** The unknown sides of its cells. With none, it is walled in. */
        int openings;

        /** A cell at one end of its longest route, or near it. */
        private int tip;
        /** Its longest route when it was measured, and how far it has since grown past each end. */
        private int measured;

        private int pastStart;
        private int pastEnd;

        int route() {
            return measured + pastStart + pastEnd;
        }
    }

    private final KnownCells cells;
    private final int directions;
    /** A walk of this many steps counts half as much as the longest shortcut. */
    private final float notableWalk;

    private final int[] labels;
    private final int[] fromStart;
    private final int[] fromEnd;
    private final int[] queue;
    /** The number of the latest sweep that reached each cell. */
    private final int[] reached;

    /** By label. */
    private final List<Region> regions = new ArrayList<>();

    private int longestRoute;
    /** The longest route that any cell would have made, of those that were scored since it was last asked for. */
    private int longestOffer;

    private int sweeps;

    Regions(KnownCells cells) {
        this.cells = cells;
        Grid grid = cells.grid;
        directions = grid.directions();
        notableWalk = (grid.width() + grid.height()) / 4f;
        labels = new int[cells.table.outside + 1];
        fromStart = new int[grid.size()];
        fromEnd = new int[grid.size()];
        queue = new int[grid.size()];
        reached = new int[grid.size()];
        regions.add(new Region());
    }

    /** Some are empty. */
    List<Region> all() {
        return regions;
    }

    /** Finds all regions afresh. */
    void survey() {
        regions.subList(1, regions.size()).clear();
        longestRoute = 0;
        for (int cell = 0; cell < labels.length; cell++) {
            labels[cell] = cells.state(cell) == KnownCells.PASSABLE ? UNSURVEYED : NONE;
        }
        for (int cell = 0; cell < labels.length; cell++) {
            if (labels[cell] == UNSURVEYED) {
                Region region = new Region();
                region.size = sweep(cell, fromStart);
                for (int index = 0; index < region.size; index++) {
                    labels[queue[index]] = regions.size();
                    region.openings += cells.unknownSides(queue[index]);
                }
                regions.add(region);
                measure(region, queue[region.size - 1]);
                longestRoute = Math.max(longestRoute, region.route());
            }
        }
    }

    /** The cell furthest from one end is taken for the other, which is exact if there are no loops. */
    private void measure(Region region, int start) {
        int end = queue[sweep(start, fromStart) - 1];
        region.tip = queue[sweep(end, fromEnd) - 1];
        region.measured = fromStart[end];
        region.pastStart = fromEnd[region.tip] - region.measured;
        region.pastEnd = 0;
    }

    /** Fills in the distances from a cell, and the queue with its region, nearest first. Returns the region's size. */
    private int sweep(int start, int[] distances) {
        int label = labels[start];
        int size = 0;
        queue[size++] = start;
        distances[start] = 0;
        reached[start] = ++sweeps;
        for (int next = 0; next < size; next++) {
            int cell = queue[next];
            for (int direction = 0; direction < directions; direction++) {
                int other = cells.step(cell, direction);
                if (labels[other] == label && reached[other] != sweeps) {
                    reached[other] = sweeps;
                    distances[other] = distances[cell] + 1;
                    queue[size++] = other;
                }
            }
        }
        return size;
    }

    /** Call it once {@link KnownCells} has the cell's new state. */
    void update(int cell, int oldState) {
        int state = cells.state(cell);
        int opened = (state == KnownCells.UNKNOWN ? 1 : 0) - (oldState == KnownCells.UNKNOWN ? 1 : 0);
        for (int side = 0; side < cells.sides; side++) {
            int other = cells.table.inRing(cell, side);
            if (labels[other] != NONE) {
                regions.get(labels[other]).openings += opened;
            }
        }
        if (labels[cell] != NONE) {
            move(cell, NONE);
        }
        if (state == KnownCells.PASSABLE) {
            add(cell);
        }
    }

    private void move(int cell, int label) {
        if (labels[cell] != NONE) {
            regions.get(labels[cell]).size--;
            regions.get(labels[cell]).openings -= cells.unknownSides(cell);
        }
        labels[cell] = label;
        if (label != NONE) {
            regions.get(label).size++;
            regions.get(label).openings += cells.unknownSides(cell);
        }
    }

    /** The cell joins the largest region beside it, which then takes in the others. */
    private void add(int cell) {
        int label = NONE;
        boolean several = false;
        for (int direction = 0; direction < directions; direction++) {
            int beside = labelBeside(cell, direction);
            if (beside != NONE && beside != label) {
                several |= label != NONE;
                label = regions.get(beside).size > regions.get(label).size ? beside : label;
            }
        }
        if (label == NONE) {
            label = regions.size();
            regions.add(new Region());
        }
        Region region = regions.get(label);
        boolean isShortcut = join(cell, label) > region.route() / 4 + 2;
        if (several) {
            takeIn(cell, label);
        }
        if (isShortcut || 3 * (region.pastStart + region.pastEnd) > region.measured + 3) {
            boolean wasLongest = region.route() >= longestRoute;
            measure(region, labels[region.tip] == label ? region.tip : cell);
            if (wasLongest) {
                longestRoute = 0;
                regions.forEach(other -> longestRoute = Math.max(longestRoute, other.size > 0 ? other.route() : 0));
            }
        }
        longestRoute = Math.max(longestRoute, region.route());
    }

    private void takeIn(int first, int label) {
        int size = 0;
        queue[size++] = first;
        for (int next = 0; next < size; next++) {
            for (int direction = 0; direction < directions; direction++) {
                int beside = labelBeside(queue[next], direction);
                if (beside != NONE && beside != label) {
                    queue[size] = cells.step(queue[next], direction);
                    join(queue[size++], label);
                }
            }
        }
    }

    /** Returns the least that the longest walk between the cell's neighbours in that region was. */
    private int join(int cell, int label) {
        int first = Grid.OUTSIDE;
        int walk = 0;
        fromStart[cell] = 0;
        fromEnd[cell] = 0;
        for (int direction = 0; direction < directions; direction++) {
            int other = cells.step(cell, direction);
            if (labels[other] == label) {
                boolean isFirst = first == Grid.OUTSIDE;
                first = isFirst ? other : first;
                walk = Math.max(walk, leastWalk(first, other));
                fromStart[cell] = isFirst ? fromStart[other] + 1 : Math.min(fromStart[cell], fromStart[other] + 1);
                fromEnd[cell] = isFirst ? fromEnd[other] + 1 : Math.min(fromEnd[cell], fromEnd[other] + 1);
            }
        }
        move(cell, label);
        Region region = regions.get(label);
        int before = region.route();
        if (fromStart[cell] >= fromEnd[cell]) {
            region.pastEnd = Math.max(region.pastEnd, fromStart[cell] - region.measured);
        } else {
            region.pastStart = Math.max(region.pastStart, fromEnd[cell] - region.measured);
        }
        region.tip = region.route() > before ? cell : region.tip;
        return walk;
    }

    private int labelBeside(int cell, int direction) {
        return labels[cells.step(cell, direction)];
    }

    /**
     * The score of what it would do to regions and routes if an unknown cell turned out passable, and not blocked.
     *
     * @param mostSteps the longest route that the goals allow
     */
    float score(int cell, float[] coefficients, float mostSteps) {
        int first = Grid.OUTSIDE;
        int reach = 0;
        int otherReach = 0;
        int saved = 0;
        float rescued = 0;
        for (int direction = 0; direction < directions; direction++) {
            int other = cells.step(cell, direction);
            if (labels[other] == NONE) {
                continue;
            }
            Region region = regions.get(labels[other]);
            rescued += 1f / Math.max(1, region.openings);
            int furthest = Math.max(fromStart[other] + region.pastStart, fromEnd[other] + region.pastEnd) + 1;
            if (first == Grid.OUTSIDE) {
                first = other;
                reach = furthest;
            } else if (labels[other] == labels[first]) {
                reach = Math.min(reach, furthest);
                saved = Math.max(saved, leastWalk(first, other) - 2);
            } else {
                otherReach = Math.max(otherReach, furthest);
            }
        }
        int onward = cells.unknownSides(cell);
        if (first == Grid.OUTSIDE) {
            return Effect.STARTS_REGION.in(coefficients) * 3 / (1 + onward * onward);
        }
        int route = reach + otherReach;
        longestOffer = Math.max(longestOffer, route);
        float growth = Math.min(MOST_GROWTH, route / (longestRoute + 1f));
        float overshoot = Math.max(0, Math.min(1, (route / mostSteps - SAFE_PART) / (1 - SAFE_PART)));
        float lengthening = growth * growth * growth * growth * (1 - overshoot);
        float importance = Math.min(1, regions.get(labels[first]).route() / (longestRoute + 1f));
        // The rarer an effect, the larger it is scaled, so that training tries it hard enough to learn its worth.
        return Effect.JOINS_REGIONS.in(coefficients) * (otherReach > 0 ? 2 : 0)
                + Effect.KEEPS_REGION_OPEN.in(coefficients) * (onward > 0 || otherReach > 0 ? 2 * rescued : 0)
                + Effect.LENGTHENS_ROUTE.in(coefficients) * 2 * lengthening
                + Effect.SHORTCUT.in(coefficients) * 10 * importance * saved / (saved + notableWalk)
                + Effect.OVERSHOOTS_ROUTE.in(coefficients) * 6 * overshoot
                + Effect.GROWS_FAR_OUT.in(coefficients)
                        * 3
                        * Math.min(1, route / Math.min(mostSteps, 2f * longestRoute + 1));
    }

    int takeLongestOffer() {
        int offer = longestOffer;
        longestOffer = 0;
        return offer;
    }

    /** A lower bound on the walk between two cells of one region. */
    private int leastWalk(int one, int other) {
        return Math.max(Math.abs(fromStart[one] - fromStart[other]), Math.abs(fromEnd[one] - fromEnd[other]));
    }
}
