package org.biomeforge.settlement.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Grid;

/**
 * Finds the corners of one way, by Dijkstra's search for the route that keeps closest to a guide. It keeps a cell's width
 * from ways of other labels, and crosses them only in a straight line, where the biome has tiles for that.
 */
final class Router {
    private static final int[][] STEPS = {{0, -1}, {1, 0}, {0, 1}, {-1, 0}, {1, -1}, {1, 1}, {-1, 1}, {-1, -1}};
    private static final int LONGEST_CROSSING = 12;
    private static final double OFFSET_COST = 0.6;
    private static final double TURN_COST = 0.5;
    private static final double RIM_COST = 6;
    private static final int RIM_MARGIN = 2;

    /** A route that has more of its corners in that margin runs along the rim, and not over the map. */
    private static final double MOST_BY_RIM = 0.4;

    private static final int NONE = -1;

    private record Visit(int corner, double cost) {}

    private final Site site;
    private final Grid corners;
    private final String label;
    private final int width;

    /** The label of corners that it shares with another way; empty if it cannot cross one. */
    private final String crossing;

    /** The corners at which it would touch another way, or something of the user's. */
    private final BitSet blocked = new BitSet();

    private final double[] costs;
    private final int[] previous;

    Router(Site site, String label, int width, String crossing) {
        this.site = site;
        this.label = label;
        this.width = width;
        this.crossing = crossing;
        corners = site.corners;
        costs = new double[corners.size()];
        previous = new int[corners.size()];
        for (int corner = 0; corner < corners.size(); corner++) {
            if (isForeign(corner)) {
                block(corners.x(corner) - 1, corners.y(corner) - 1, 3);
            }
        }
        IntStream.range(0, site.grid.size())
                .filter(site::isSpokenFor)
                .forEach(cell -> block(site.grid.x(cell), site.grid.y(cell), 2));
    }

    private boolean isForeign(int corner) {
        return !site.isGround(corner) && !site.label(corner).equals(label);
    }

    /** Keeps the way's whole width off a square of corners. */
    private void block(int west, int north, int side) {
        square(west - width + 1, north - width + 1, side + width - 1).forEach(blocked::set);
    }

    private List<Integer> square(int west, int north, int side) {
        List<Integer> found = new ArrayList<>();
        for (int y = north; y < north + side; y++) {
            for (int x = west; x < west + side; x++) {
                if (corners.find(x, y) != Grid.OUTSIDE) {
                    found.add(corners.find(x, y));
                }
            }
        }
        return found;
    }

    /** The label for each corner of the best route from any start to any end; empty if there is none. */
    Optional<Map<Integer, String>> route(IntStream starts, IntPredicate isEnd, Guide guide) {
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        PriorityQueue<Visit> queue =
                new PriorityQueue<>(Comparator.comparingDouble(Visit::cost).thenComparingInt(Visit::corner));
        starts.filter(start -> !blocked.get(start)).forEach(start -> {
            costs[start] = toll(start, guide);
            previous[start] = NONE;
            queue.add(new Visit(start, costs[start]));
        });
        while (!queue.isEmpty()) {
            Visit visit = queue.remove();
            if (visit.cost > costs[visit.corner]) {
                continue;
            }
            if (isEnd.test(visit.corner)) {
                List<Integer> line = lineTo(visit.corner);
                long byRim = line.stream()
                        .filter(corner -> isWithin(RIM_MARGIN, corner))
                        .count();
                return byRim > MOST_BY_RIM * line.size() ? Optional.empty() : Optional.of(widened(line));
            }
            for (int[] step : STEPS) {
                int next = stepFrom(visit.corner, step);
                if (next == NONE || (meetsRim(next) && !isEnd.test(next))) {
                    continue;
                }
                double cost = visit.cost + costOfStep(visit.corner, next, guide);
                if (cost < costs[next]) {
                    costs[next] = cost;
                    previous[next] = visit.corner;
                    queue.add(new Visit(next, cost));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether the way, in its whole width, reaches the rim there. */
    boolean meetsRim(int corner) {
        return isWithin(0, corner);
    }

    private boolean isWithin(int stepsOfRim, int corner) {
        int x = corners.x(corner);
        int y = corners.y(corner);
        return corners.isOnRim(corner)
                || corners.find(x - stepsOfRim - 1, y - stepsOfRim - 1) == Grid.OUTSIDE
                || corners.find(x + stepsOfRim + width, y + stepsOfRim + width) == Grid.OUTSIDE;
    }

    private double toll(int corner, Guide guide) {
        double offset = guide.offset(site.placeOfCorner(corner));
        return 1 + OFFSET_COST * offset * offset + (isWithin(RIM_MARGIN, corner) ? RIM_COST : 0);
    }

    private double costOfStep(int from, int to, Guide guide) {
        Point step = site.placeOfCorner(to).minus(site.placeOfCorner(from));
        double cost = step.length() * toll(to, guide);
        if (previous[from] == NONE) {
            return cost;
        }
        Point last = site.placeOfCorner(from).minus(site.placeOfCorner(previous[from]));
        return cost + TURN_COST * Math.abs(last.sideways().dot(step)) / last.length() / step.length();
    }

    /** Where a step ends, which for a crossing is on the far side; {@link #NONE} if it cannot be taken. */
    private int stepFrom(int corner, int[] step) {
        int x = corners.x(corner);
        int y = corners.y(corner);
        int next = corners.find(x + step[0], y + step[1]);
        if (next == Grid.OUTSIDE) {
            return NONE;
        }
        if (step[0] != 0 && step[1] != 0) {
            return blocked.get(next) || blocked.get(elbow(corner, next)) ? NONE : next;
        }
        if (!blocked.get(next) || crossing.isEmpty()) {
            return blocked.get(next) ? NONE : next;
        }
        List<Integer> line = new ArrayList<>(List.of(corner, next));
        while (blocked.get(next)) {
            next = corners.find(corners.x(next) + step[0], corners.y(next) + step[1]);
            if (next == Grid.OUTSIDE || line.size() > LONGEST_CROSSING) {
                return NONE;
            }
            line.add(next);
        }
        return site.canPaint(widened(line)) ? next : NONE;
    }

    /** The corner that a diagonal step passes through, so that the way has no waist. */
    private int elbow(int from, int to) {
        return corners.cell(corners.x(to), corners.y(from));
    }

    /** Every corner of the route that ends there, each sharing a row or a column with the next. */
    private List<Integer> lineTo(int end) {
        List<Integer> line = new ArrayList<>(List.of(end));
        for (int to = end; previous[to] != NONE; to = previous[to]) {
            int from = previous[to];
            int east = Integer.signum(corners.x(from) - corners.x(to));
            int south = Integer.signum(corners.y(from) - corners.y(to));
            if (east != 0 && south != 0 && width == 1) {
                line.add(elbow(from, to));
            }
            for (int corner = to; corner != from; ) {
                corner = corners.cell(corners.x(corner) + east, corners.y(corner) + south);
                line.add(corner);
            }
        }
        Collections.reverse(line);
        return line;
    }

    private Map<Integer, String> widened(List<Integer> line) {
        Map<Integer, String> painted = new LinkedHashMap<>();
        for (int along : line) {
            for (int corner : square(corners.x(along), corners.y(along), width)) {
                painted.put(corner, isForeign(corner) ? crossing : label);
            }
        }
        return painted;
    }
}
