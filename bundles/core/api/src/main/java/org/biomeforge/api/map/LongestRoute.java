package org.biomeforge.api.map;

import java.util.Arrays;

/** The regions of a walk graph and its longest route. Each is found when it is asked for, and kept until the graph changes. */
final class LongestRoute {
    private static final int UNKNOWN = -1;
    private static final int[] NONE = {};

    private final WalkGraph graph;
    private final Grid grid;

    /** The cells of the latest search, nearest first, and their distances from its start. Any other is {@link #UNKNOWN}. */
    private int[] queue = NONE;

    private int[] distances = NONE;
    private int reached;

    private int[] regionSizes = NONE;

    /** For each region, the cell that is furthest from its first. */
    private int[] outposts = NONE;

    private int regions = UNKNOWN;
    private int longest = UNKNOWN;
    private int routeEnd;
    private long cellsVisited;

    /** The cells at which a longer route than the longest so far may still end. */
    private int[] ends = NONE;

    /** For each such cell, how long that route can be at most. */
    private int[] longestFrom = NONE;

    /** For each cell of a region, its distance from the furthest start so far. */
    private int[] remoteness = NONE;

    LongestRoute(WalkGraph graph) {
        this.graph = graph;
        grid = graph.grid;
    }

    void forget() {
        regions = UNKNOWN;
        longest = UNKNOWN;
    }

    long cellsVisited() {
        return cellsVisited;
    }

    int regions() {
        if (regions == UNKNOWN) {
            findRegions();
        }
        return regions;
    }

    int regionSize(int cell) {
        return regions() == 0 ? 0 : regionSizes[cell];
    }

    private void findRegions() {
        if (distances == NONE) {
            queue = new int[grid.size()];
            distances = new int[grid.size()];
            regionSizes = new int[grid.size()];
            Arrays.fill(distances, UNKNOWN);
        }
        Arrays.fill(regionSizes, 0);
        regions = 0;
        for (int cell = 0; cell < grid.size(); cell++) {
            if (graph.isPassable(cell) && regionSizes[cell] == 0) {
                search(cell);
                for (int i = 0; i < reached; i++) {
                    regionSizes[queue[i]] = reached;
                }
                if (regions == outposts.length) {
                    outposts = Arrays.copyOf(outposts, regions * 2 + 1);
                }
                outposts[regions++] = furthest();
            }
        }
    }

    private void search(int start) {
        for (int i = 0; i < reached; i++) {
            distances[queue[i]] = UNKNOWN;
        }
        int size = 0;
        queue[size++] = start;
        distances[start] = 0;
        for (int next = 0; next < size; next++) {
            int cell = queue[next];
            for (int ways = graph.ways(cell); ways != 0; ways &= ways - 1) {
                int neighbor = grid.neighbor(cell, Integer.numberOfTrailingZeros(ways));
                if (distances[neighbor] == UNKNOWN) {
                    distances[neighbor] = distances[cell] + 1;
                    queue[size++] = neighbor;
                }
            }
        }
        reached = size;
        cellsVisited += size;
    }

    private int furthest() {
        return queue[reached - 1];
    }

    /** In steps. It is exact. */
    int longest() {
        if (longest == UNKNOWN) {
            int count = regions();
            if (ends == NONE) {
                ends = new int[grid.size()];
                longestFrom = new int[grid.size()];
                remoteness = new int[grid.size()];
            }
            longest = 0;
            routeEnd = count == 0 ? Grid.OUTSIDE : outposts[0];
            for (int region = 0; region < count; region++) {
                if (regionSizes[outposts[region]] - 1 > longest) {
                    findLongerRoute(outposts[region]);
                }
            }
        }
        return longest;
    }

    /**
     * Searches from the region's edge find long routes, and searches from its middle rule out most cells as the ends of
     * a longer one. A few of each are enough on most maps.
     */
    private void findLongerRoute(int outpost) {
        search(outpost);
        int count = reached;
        for (int i = 0; i < count; i++) {
            ends[i] = queue[i];
            longestFrom[queue[i]] = Integer.MAX_VALUE;
            remoteness[queue[i]] = 0;
        }
        for (int searches = 1; ; searches++) {
            if (distances[furthest()] > longest) {
                longest = distances[furthest()];
                routeEnd = queue[0];
            }
            count = ruleOutEnds(count);
            if (count == 0) {
                return;
            }
            int middle = noteRemoteness();
            search(searches % 2 == 0 ? middle : likeliestEnd(count));
        }
    }

    /** No route between two possible ends is longer than the way through the latest start. Returns how many are left. */
    private int ruleOutEnds(int count) {
        int furthestEnd = 0;
        for (int i = 0; i < count; i++) {
            furthestEnd = Math.max(furthestEnd, distances[ends[i]]);
        }
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int cell = ends[i];
            longestFrom[cell] = Math.min(longestFrom[cell], distances[cell] + furthestEnd);
            if (longestFrom[cell] > longest) {
                ends[kept++] = cell;
            }
        }
        return kept;
    }

    private int likeliestEnd(int count) {
        int best = ends[0];
        for (int i = 1; i < count; i++) {
            best = longestFrom[ends[i]] > longestFrom[best] ? ends[i] : best;
        }
        return best;
    }

    /** Returns the least remote cell. A start counts as remote, so that it is not searched from again. */
    private int noteRemoteness() {
        remoteness[queue[0]] = Integer.MAX_VALUE;
        int middle = queue[0];
        for (int i = 1; i < reached; i++) {
            int cell = queue[i];
            remoteness[cell] = Math.max(remoteness[cell], distances[cell]);
            middle = remoteness[cell] < remoteness[middle] ? cell : middle;
        }
        return middle;
    }

    int[] longestRoute() {
        int[] route = new int[longest() + 1];
        if (routeEnd == Grid.OUTSIDE) {
            return NONE;
        }
        search(routeEnd);
        route[longest] = furthest();
        for (int step = longest; step > 0; step--) {
            for (int ways = graph.ways(route[step]); ways != 0; ways &= ways - 1) {
                int neighbor = grid.neighbor(route[step], Integer.numberOfTrailingZeros(ways));
                route[step - 1] = distances[neighbor] == step - 1 ? neighbor : route[step - 1];
            }
        }
        return route;
    }
}
