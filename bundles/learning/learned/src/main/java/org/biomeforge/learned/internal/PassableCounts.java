package org.biomeforge.learned.internal;

/** Running counts of the shapes that a map's passable cells make. */
final class PassableCounts {
    int known;
    int passable;
    int deadEnds;
    /** Passable cells with at most one way on so far, and perhaps another to come. */
    int looseEnds;
    /** Passable cells with passable ones all round. */
    int open;
    /** Pairs of passable cells that are joined. */
    int links;
    /** Corners at which every cell is passable. */
    int corners;

    private final PaddedCells cells;

    PassableCounts(PaddedCells cells) {
        this.cells = cells;
    }

    /** Adds or takes away all that one cell's state has a part in. */
    void tally(int place, int sign) {
        known += cells.state(place) == PaddedCells.UNKNOWN ? 0 : sign;
        tallyEnds(place, sign);
        for (int offset : cells.neighbors(place)) {
            tallyEnds(place + offset, sign);
        }
        if (cells.isPassable(place)) {
            passable += sign;
            tallyLinks(place, sign);
            tallyRing(place, sign);
        }
    }

    private void tallyEnds(int place, int sign) {
        if (!cells.isPassable(place)) {
            return;
        }
        int[] neighbors = cells.neighbors(place);
        int ways = 0;
        int unknown = 0;
        for (int direction = 0; direction < neighbors.length; direction++) {
            int other = place + neighbors[direction];
            boolean isJoined = cells.areJoined(place, direction, other);
            ways += isJoined ? cells.passable(other) : 0;
            // An unknown cell below may yet be a stair.
            unknown += (isJoined || other < place) && cells.state(other) == PaddedCells.UNKNOWN ? 1 : 0;
        }
        deadEnds += ways == 1 && unknown == 0 ? sign : 0;
        looseEnds += ways <= 1 && unknown > 0 ? sign : 0;
    }

    private void tallyLinks(int place, int sign) {
        int[] neighbors = cells.neighbors(place);
        for (int direction = 0; direction < neighbors.length; direction++) {
            links += cells.leadsOn(place, direction, place + neighbors[direction]) ? sign : 0;
        }
    }

    private void tallyRing(int place, int sign) {
        int[] ring = cells.ring(place);
        int sides = cells.topology.sides();
        for (int side = 0; side < sides; side++) {
            boolean isWhole = cells.isPassable(place + ring[side])
                    && cells.isPassable(place + ring[cells.topology.clockwise(side, 1)])
                    && (cells.topology.isHex() || cells.isPassable(place + ring[sides + side]));
            corners += isWhole ? sign : 0;
        }
        open += isOpen(place) ? sign : 0;
        for (int offset : ring) {
            open += isOpen(place + offset) ? sign : 0;
        }
    }

    private boolean isOpen(int place) {
        if (!cells.isPassable(place)) {
            return false;
        }
        for (int offset : cells.ring(place)) {
            if (!cells.isPassable(place + offset)) {
                return false;
            }
        }
        return true;
    }
}
