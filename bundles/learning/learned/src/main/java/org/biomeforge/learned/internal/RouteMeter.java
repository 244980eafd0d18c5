package org.biomeforge.learned.internal;

/** Estimates a region's longest route: to the furthest cell, then the furthest from there. With no loops it is exact. */
final class RouteMeter {
    private final PaddedCells cells;
    private final int[] queue;

    /** 1 for a passable place that the sweep has not reached, and else 0. */
    private final byte[] unvisited;

    private int furthest;

    RouteMeter(PaddedCells cells) {
        this.cells = cells;
        queue = new int[cells.size()];
        unvisited = new byte[cells.size()];
    }

    int measure(int start) {
        sweep(start);
        return sweep(furthest);
    }

    private int sweep(int start) {
        cells.copyPassable(unvisited);
        unvisited[start] = 0;
        queue[0] = start;
        int size = 1;
        int steps = -1;
        for (int next = 0; next < size; steps++) {
            for (int end = size; next < end; next++) {
                size = visitNeighbors(queue[next], size);
            }
        }
        furthest = queue[size - 1];
        return steps;
    }

    /** Returns the queue's new size. Each neighbour is written and only a new one kept, which leaves no branch to mispredict. */
    private int visitNeighbors(int place, int queued) {
        int size = queued;
        int[] neighbors = cells.neighbors(place);
        for (int direction = 0; direction < neighbors.length; direction++) {
            int other = place + neighbors[direction];
            if (cells.areJoined(place, direction, other)) {
                queue[size] = other;
                size += unvisited[other];
                unvisited[other] = 0;
            }
        }
        return size;
    }
}
