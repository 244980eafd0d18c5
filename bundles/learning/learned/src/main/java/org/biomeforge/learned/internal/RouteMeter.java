package org.biomeforge.learned.internal;

/** Estimates a region's longest route: to the furthest cell, then the furthest from there. With no loops it is exact. */
final class RouteMeter {
    private final byte[] states;
    private final byte passable;
    private final int[] sides;
    private final int[] queue;
    private final int[] visits;
    private int visit;
    private int furthest;

    /** @param states has a border that is not passable, so no step leaves it */
    RouteMeter(byte[] states, byte passable, int[] sides) {
        this.states = states;
        this.passable = passable;
        this.sides = sides;
        queue = new int[states.length];
        visits = new int[states.length];
    }

    int measure(int start) {
        sweep(start);
        return sweep(furthest);
    }

    private int sweep(int start) {
        visits[start] = ++visit;
        queue[0] = start;
        int size = 1;
        int steps = -1;
        for (int next = 0; next < size; steps++) {
            for (int end = size; next < end; next++) {
                for (int side : sides) {
                    int cell = queue[next] + side;
                    if (states[cell] == passable && visits[cell] != visit) {
                        visits[cell] = visit;
                        queue[size++] = cell;
                    }
                }
            }
        }
        furthest = queue[size - 1];
        return steps;
    }
}
