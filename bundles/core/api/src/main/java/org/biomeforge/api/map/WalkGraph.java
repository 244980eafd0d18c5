package org.biomeforge.api.map;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Where a walker can step from each cell, with running counts of what can be told from a cell's surroundings. */
final class WalkGraph {
    private static final int PASSABLE = 1;
    private static final int CLIMBABLE = 2;
    private static final int OPEN = 4;

    final Grid grid;
    private final byte[] flags;

    /** For each passable cell, a bit for each direction that leads to another. */
    private final byte[] ways;

    private final IntPredicate climbable;
    private final int sides;
    private final int[] nextClockwise;
    private final boolean hasCorners;
    private int passableCells;
    private int deadEnds;
    private int openCells;

    WalkGraph(Grid grid, IntFunction<Piece> pieces) {
        this.grid = grid;
        flags = new byte[grid.size()];
        ways = new byte[grid.size()];
        climbable = cell -> (flags[cell] & CLIMBABLE) != 0;
        sides = grid.topology().sides();
        nextClockwise = IntStream.range(0, sides)
                .map(side -> grid.topology().clockwise(side, 1))
                .toArray();
        hasCorners = !grid.topology().isHex();
        for (int cell = 0; cell < flags.length; cell++) {
            flags[cell] = (byte) flagsOf(cell, pieces.apply(cell));
            passableCells += flags[cell] & PASSABLE;
        }
        for (int cell = 0; cell < flags.length; cell++) {
            findWays(cell);
        }
        for (int cell = 0; cell < flags.length; cell++) {
            findOpen(cell);
        }
    }

    private int flagsOf(int cell, Piece piece) {
        return !piece.passable() || grid.isBlank(cell) ? 0 : PASSABLE | (piece.climbable() ? CLIMBABLE : 0);
    }

    /** Says whether the piece makes any difference to a walker. */
    boolean update(int cell, Piece piece) {
        int now = flagsOf(cell, piece);
        if (now == (flags[cell] & ~OPEN)) {
            return false;
        }
        passableCells += (now & PASSABLE) - (flags[cell] & PASSABLE);
        flags[cell] = (byte) (now | (flags[cell] & OPEN));
        findWays(cell);
        for (int direction = 0; direction < grid.directions(); direction++) {
            findWays(grid.neighbor(cell, direction));
        }
        findOpen(cell);
        for (int side = 0; side < sides; side++) {
            int beside = grid.neighbor(cell, side);
            findOpen(beside);
            if (hasCorners && beside != Grid.OUTSIDE) {
                // A corner is found by a clockwise turn, so it is the other turn that leads back from it.
                findOpen(grid.neighbor(beside, grid.topology().clockwise(side, -1)));
            }
        }
        return true;
    }

    private void findWays(int cell) {
        if (cell == Grid.OUTSIDE) {
            return;
        }
        int found = 0;
        if (isPassable(cell)) {
            for (int direction = 0; direction < grid.directions(); direction++) {
                int next = direction < sides ? grid.neighbor(cell, direction) : grid.walk(cell, direction, climbable);
                found |= next != Grid.OUTSIDE && isPassable(next) ? 1 << direction : 0;
            }
        }
        deadEnds -= isDeadEnd(cell) ? 1 : 0;
        ways[cell] = (byte) found;
        deadEnds += isDeadEnd(cell) ? 1 : 0;
    }

    private void findOpen(int cell) {
        if (cell != Grid.OUTSIDE && isSurrounded(cell) != isOpen(cell)) {
            flags[cell] ^= OPEN;
            openCells += isOpen(cell) ? 1 : -1;
        }
    }

    private boolean isSurrounded(int cell) {
        int everySide = (1 << sides) - 1;
        if ((ways[cell] & everySide) != everySide) {
            return false;
        }
        for (int side = 0; hasCorners && side < sides; side++) {
            if ((ways[grid.neighbor(cell, side)] & (1 << nextClockwise[side])) == 0) {
                return false;
            }
        }
        return true;
    }

    /** A bit for each direction in which a walker can leave the cell. */
    int ways(int cell) {
        return ways[cell];
    }

    boolean isPassable(int cell) {
        return (flags[cell] & PASSABLE) != 0;
    }

    boolean isDeadEnd(int cell) {
        return Integer.bitCount(ways[cell]) == 1;
    }

    boolean isOpen(int cell) {
        return (flags[cell] & OPEN) != 0;
    }

    int passableCells() {
        return passableCells;
    }

    int deadEnds() {
        return deadEnds;
    }

    int openCells() {
        return openCells;
    }
}
