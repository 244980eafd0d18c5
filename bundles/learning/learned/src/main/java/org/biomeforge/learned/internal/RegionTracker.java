package org.biomeforge.learned.internal;

import java.util.Arrays;

/**
 * The passable regions of a map in the making, by union and find. A cell that is taken back shrinks its region but
 * never splits it, so after backtracking this is an estimate; the policy is trained on the same estimate.
 */
final class RegionTracker {
    static final int NONE = 0;

    private static final int PARENT = 0;
    private static final int SIZE = 1;
    private static final int WEST = 2;
    private static final int NORTH = 3;
    private static final int EAST = 4;
    private static final int SOUTH = 5;
    private static final int FIELDS = 6;

    private int[] nodes;
    private int used = FIELDS;
    private int count;
    private int largest;

    RegionTracker(int cells) {
        nodes = new int[Math.min(2 * cells + 1, 1 << 16) * FIELDS];
    }

    /** Starts a region of one cell, and returns its node, which is never {@link #NONE}. */
    int add(int x, int y) {
        if (used == nodes.length) {
            nodes = Arrays.copyOf(nodes, used * 2);
        }
        int node = used;
        used += FIELDS;
        nodes[node + PARENT] = node;
        nodes[node + SIZE] = 1;
        nodes[node + WEST] = x;
        nodes[node + EAST] = x;
        nodes[node + NORTH] = y;
        nodes[node + SOUTH] = y;
        count++;
        largest = largestSize() == 0 ? node : largest;
        return node;
    }

    void remove(int node) {
        int root = find(node);
        nodes[root + SIZE]--;
        if (nodes[root + SIZE] == 0) {
            count--;
        }
    }

    int find(int node) {
        int root = node;
        while (nodes[root + PARENT] != root) {
            nodes[root + PARENT] = nodes[nodes[root + PARENT] + PARENT];
            root = nodes[root + PARENT];
        }
        return root;
    }

    void join(int one, int other) {
        int kept = find(one);
        int merged = find(other);
        if (kept == merged) {
            return;
        }
        nodes[merged + PARENT] = kept;
        nodes[kept + SIZE] += nodes[merged + SIZE];
        nodes[kept + WEST] = Math.min(nodes[kept + WEST], nodes[merged + WEST]);
        nodes[kept + NORTH] = Math.min(nodes[kept + NORTH], nodes[merged + NORTH]);
        nodes[kept + EAST] = Math.max(nodes[kept + EAST], nodes[merged + EAST]);
        nodes[kept + SOUTH] = Math.max(nodes[kept + SOUTH], nodes[merged + SOUTH]);
        count--;
        largest = nodes[kept + SIZE] >= largestSize() ? kept : largest;
    }

    int count() {
        return count;
    }

    boolean isInLargest(int node) {
        return find(node) == find(largest);
    }

    int largestSize() {
        return nodes[find(largest) + SIZE];
    }

    /** The width plus the height of the largest region's bounds, less 2: a lower bound on its longest route. */
    int largestSpan() {
        int root = find(largest);
        return nodes[root + EAST] - nodes[root + WEST] + nodes[root + SOUTH] - nodes[root + NORTH];
    }
}
