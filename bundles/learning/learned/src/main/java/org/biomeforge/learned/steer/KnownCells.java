package org.biomeforge.learned.steer;

import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Topology;

/**
 * For each cell of a map in the making, whether it is known to be passable, and counts of what lies round it. A cell's counts are
 * packed into two small codes, and the cells of each code are tallied, so that no measure needs a pass over the map.
 */
final class KnownCells {
    static final int UNKNOWN = 0;
    static final int PASSABLE = 1;
    static final int BLOCKED = 2;
    static final int STATES = 3;

    /** Both codes start with the cell's state. */
    private static final int STATE = 3;
    /** The code of the sides counts the ways on, and the unknown sides. */
    private static final int A_WAY = 4;

    private static final int AN_UNKNOWN_SIDE = 32;
    private static final int SIDE_CODES = 256;
    /** The code of the ring counts the unknown and the blocked cells among all that touch on one level. */
    private static final int AN_UNKNOWN_IN_RING = 4;

    private static final int A_BLOCKED_IN_RING = 64;

    private static final int RING_CODES = (NeighborTable.LARGEST_RING + 1) * A_BLOCKED_IN_RING;
    /** By state: what a cell adds to the codes of its neighbours. */
    private static final int[] TO_SIDE_CODE = {AN_UNKNOWN_SIDE, A_WAY, 0};

    private static final int[] TO_RING_CODE = {AN_UNKNOWN_IN_RING, 0, A_BLOCKED_IN_RING};
    private static final float ODDS_OF_STAYING_OPEN = 0.8f;
    /** By a neighbour's code: what it gains if an unknown cell turns out passable, and not blocked. */
    private static final float[] DEAD_ENDS_GAINED = new float[SIDE_CODES];

    private static final float[] OPEN_GAINED = new float[RING_CODES];
    /** By an unknown cell's code: the odds that it would be a dead end, were it passable. */
    private static final float[] DEAD_END_ODDS = new float[SIDE_CODES];

    static {
        for (int ways = 0; ways <= 2; ways++) {
            for (int unknown = 0; unknown <= Topology.MOST_DIRECTIONS; unknown++) {
                int code = ways * A_WAY + unknown * AN_UNKNOWN_SIDE;
                DEAD_END_ODDS[code] = deadEndOdds(ways, unknown);
                DEAD_ENDS_GAINED[code + PASSABLE] =
                        unknown == 0 ? 0 : deadEndOdds(ways + 1, unknown - 1) - deadEndOdds(ways, unknown - 1);
            }
        }
        float odds = 1;
        for (int unknown = 0; unknown <= NeighborTable.LARGEST_RING; unknown++) {
            OPEN_GAINED[unknown * AN_UNKNOWN_IN_RING + PASSABLE] = odds / ODDS_OF_STAYING_OPEN;
            OPEN_GAINED[unknown * AN_UNKNOWN_IN_RING + UNKNOWN] = odds;
            odds *= ODDS_OF_STAYING_OPEN;
        }
    }

    final Grid grid;
    final NeighborTable table;
    final int sides;
    private final int ringSize;
    private final short[] sideCodes;
    private final short[] ringCodes;
    private final boolean[] climbs;
    private final int[] sideTally = new int[SIDE_CODES];
    private final int[] ringTally = new int[RING_CODES];
    private final int[] stateTally = new int[STATES];

    KnownCells(Grid grid) {
        this.grid = grid;
        table = NeighborTable.of(grid);
        sides = table.sides;
        ringSize = table.ringSize;
        sideCodes = new short[table.outside + 1];
        ringCodes = new short[sideCodes.length];
        climbs = new boolean[sideCodes.length];
        for (int cell = 0; cell < table.outside; cell++) {
            int inside = table.ringInside[cell];
            sideCodes[cell] = (short) (table.sidesInside[cell] * AN_UNKNOWN_SIDE);
            ringCodes[cell] = (short) (inside * AN_UNKNOWN_IN_RING + (ringSize - inside) * A_BLOCKED_IN_RING);
        }
        sideCodes[table.outside] = BLOCKED;
        ringCodes[table.outside] = BLOCKED;
        stateTally[UNKNOWN] = grid.area();
    }

    /** With even odds for each unknown side. */
    private static float deadEndOdds(int ways, int unknown) {
        int outcomes = ways == 0 ? unknown : ways == 1 ? 1 : 0;
        return outcomes / (float) (1 << unknown);
    }

    int state(int cell) {
        return sideCodes[cell] & STATE;
    }

    /** Whether it is known to join the cell above it. */
    boolean climbs(int cell) {
        return climbs[cell];
    }

    int ways(int cell) {
        return (sideCodes[cell] & (AN_UNKNOWN_SIDE - 1)) / A_WAY;
    }

    int unknownSides(int cell) {
        return sideCodes[cell] / AN_UNKNOWN_SIDE;
    }

    int blockedInRing(int cell) {
        return ringCodes[cell] / A_BLOCKED_IN_RING;
    }

    /** The neighbour that a walker could step to if it were passable, or else the cell outside. */
    int step(int cell, int direction) {
        if (direction < sides) {
            return table.inRing(cell, direction);
        }
        int other = table.neighbor(cell, direction);
        return climbs[Math.min(cell, other)] ? other : table.outside;
    }

    void set(int cell, int state, boolean joinsAbove) {
        int old = state(cell);
        countStairs(cell, -A_WAY);
        stateTally[old]--;
        stateTally[state]++;
        addToSideCode(cell, state - old);
        addToRingCode(cell, state - old);
        climbs[cell] = joinsAbove;
        for (int place = 0; place < ringSize; place++) {
            int other = table.inRing(cell, place);
            if (other != table.outside) {
                addToRingCode(other, TO_RING_CODE[state] - TO_RING_CODE[old]);
                if (place < sides) {
                    addToSideCode(other, TO_SIDE_CODE[state] - TO_SIDE_CODE[old]);
                }
            }
        }
        countStairs(cell, A_WAY);
    }

    private void countStairs(int cell, int change) {
        for (int direction = sides; direction < grid.directions() && state(cell) == PASSABLE; direction++) {
            int other = step(cell, direction);
            if (state(other) == PASSABLE) {
                addToSideCode(cell, change);
                addToSideCode(other, change);
            }
        }
    }

    /** Only the tallies of known cells are read, so those of unknown ones need not start right. */
    private void addToSideCode(int cell, int change) {
        sideTally[sideCodes[cell]]--;
        sideCodes[cell] += (short) change;
        sideTally[sideCodes[cell]]++;
    }

    private void addToRingCode(int cell, int change) {
        ringTally[ringCodes[cell]]--;
        ringCodes[cell] += (short) change;
        ringTally[ringCodes[cell]]++;
    }

    /** How many more dead ends to expect if an unknown cell turns out passable, and not blocked. */
    float deadEndsGained(int cell) {
        float gained = DEAD_END_ODDS[sideCodes[cell]];
        for (int side = 0; side < sides; side++) {
            gained += DEAD_ENDS_GAINED[sideCodes[table.inRing(cell, side)]];
        }
        return gained;
    }

    /** Likewise, how many more open cells. */
    float openGained(int cell) {
        float gained = OPEN_GAINED[ringCodes[cell]];
        for (int place = 0; place < ringSize; place++) {
            gained += OPEN_GAINED[ringCodes[table.inRing(cell, place)]];
        }
        return gained;
    }

    int count(int state) {
        return stateTally[state];
    }

    /** How many sides the cells in a known state share with unknown ones. */
    int frontier(int state) {
        int count = 0;
        for (int unknown = 1; unknown <= sides; unknown++) {
            for (int ways = 0; ways <= Topology.MOST_DIRECTIONS - unknown; ways++) {
                count += unknown * sideTally[state + ways * A_WAY + unknown * AN_UNKNOWN_SIDE];
            }
        }
        return count;
    }

    /** The passable cells with one way on, and no unknown side. */
    int deadEnds() {
        return sideTally[PASSABLE + A_WAY];
    }

    /** The passable cells with no unknown side. */
    int withKnownSides() {
        int count = 0;
        for (int ways = 0; ways <= Topology.MOST_DIRECTIONS; ways++) {
            count += sideTally[PASSABLE + ways * A_WAY];
        }
        return count;
    }

    /** The share of the passable cells' known sides that lead on, starting from even odds. */
    float oddsOfAWay() {
        int open = 1;
        int known = 2;
        for (int unknown = 0; unknown <= sides; unknown++) {
            for (int ways = 0; ways <= Topology.MOST_DIRECTIONS - unknown; ways++) {
                int count = sideTally[PASSABLE + ways * A_WAY + unknown * AN_UNKNOWN_SIDE];
                open += count * Math.min(ways, sides - unknown);
                known += count * (sides - unknown);
            }
        }
        return open / (float) known;
    }

    /** How many of the passable cells will be dead ends, if each unknown side leads on with these odds. */
    float expectedDeadEnds(float odds) {
        float expected = deadEnds();
        float othersBlocked = 1;
        for (int unknown = 1; unknown <= sides; unknown++) {
            int code = PASSABLE + unknown * AN_UNKNOWN_SIDE;
            expected += othersBlocked * (sideTally[code] * unknown * odds + sideTally[code + A_WAY] * (1 - odds));
            othersBlocked *= 1 - odds;
        }
        return expected;
    }

    /** The passable cells with passable ones all round. */
    int open() {
        return ringTally[PASSABLE];
    }

    /** The passable cells with nothing unknown round them. */
    int withKnownRing() {
        int count = 0;
        for (int blocked = 0; blocked <= ringSize; blocked++) {
            count += ringTally[PASSABLE + blocked * A_BLOCKED_IN_RING];
        }
        return count;
    }

    /** Likewise, how many will be open. */
    float expectedOpen(float odds) {
        float expected = 0;
        float allPassable = 1;
        for (int unknown = 0; unknown <= ringSize; unknown++) {
            expected += allPassable * ringTally[PASSABLE + unknown * AN_UNKNOWN_IN_RING];
            allPassable *= odds;
        }
        return expected;
    }
}
