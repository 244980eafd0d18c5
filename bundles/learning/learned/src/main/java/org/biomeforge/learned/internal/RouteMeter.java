package org.biomeforge.learned.internal;

/** Estimates a region's longest route: to the furthest cell, then the furthest from there. With no loops it is exact. */
final class RouteMeter {
    private final PaddedCells cells;
    private final int[] queue;
    private final int[] visits;
    private int visit;
    private int furthest;

    RouteMeter(PaddedCells cells) {
        this.cells = cells;
        queue = new int[cells.size()];
        visits = new int[cells.size()];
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
                int[] neighbors = cells.neighbors(queue[next]);
                for (int direction = 0; direction < neighbors.length; direction++) {
                    int cell = queue[next] + neighbors[direction];
                    if (cells.leadsOn(queue[next], direction, cell) && visits[cell] != visit) {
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
