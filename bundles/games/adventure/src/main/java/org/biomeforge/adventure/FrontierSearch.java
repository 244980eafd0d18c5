package org.biomeforge.adventure;

import java.util.Arrays;

/** Searches the ground that a player has seen for leads: the exit, and cells that it has not seen. */
final class FrontierSearch {
    static final int NONE = Integer.MAX_VALUE;

    /** Once it has a lead it looks at no more cells than this, so that a step's cost does not grow with the map. */
    private static final int ENOUGH_CELLS = 256;

    private final Playthrough play;
    private final int[] searchedIn;
    private final int[] steps;

    /** For each cell, a bit for each first move that starts a shortest way to it. */
    private final byte[] firstMoves;

    private final int[] queue;
    private final int[] best = new int[Quest.SIDES];
    private int searches;
    private int nearestLead;
    private int movesToNearest;
    private int worstCrossed;

    FrontierSearch(Playthrough play) {
        this.play = play;
        searchedIn = new int[play.grid().size()];
        steps = new int[searchedIn.length];
        firstMoves = new byte[searchedIn.length];
        queue = new int[searchedIn.length];
    }

    /** @param worst the most harm that it will take from one cell */
    void search(int worst) {
        Arrays.fill(best, NONE);
        nearestLead = NONE;
        movesToNearest = 0;
        worstCrossed = 0;
        queue[0] = play.cell();
        searchedIn[play.cell()] = ++searches;
        steps[play.cell()] = 0;
        for (int next = 0, count = 1; next < count && (next < ENOUGH_CELLS || nearestLead == NONE); next++) {
            int cell = queue[next];
            if (play.seen(cell) == Playthrough.UNSEEN || play.directDistance(cell) == 0) {
                takeLead(cell);
                continue;
            }
            for (int side = 0; side < Quest.SIDES; side++) {
                int beside = play.beside(cell, side);
                int harm = play.seen(beside);
                if (harm == Playthrough.WALL || harm > worst) {
                    continue;
                }
                if (searchedIn[beside] != searches) {
                    searchedIn[beside] = searches;
                    steps[beside] = steps[cell] + 1;
                    firstMoves[beside] = 0;
                    worstCrossed = Math.max(worstCrossed, harm);
                    queue[count++] = beside;
                }
                if (steps[beside] > steps[cell]) {
                    firstMoves[beside] |= (byte) (next == 0 ? 1 << side : firstMoves[cell]);
                }
            }
        }
    }

    private void takeLead(int cell) {
        nearestLead = Math.min(nearestLead, steps[cell]);
        movesToNearest |= steps[cell] == nearestLead ? firstMoves[cell] : 0;
        int estimate = steps[cell] + play.directDistance(cell);
        for (int side = 0; side < Quest.SIDES; side++) {
            if ((firstMoves[cell] & (1 << side)) != 0) {
                best[side] = Math.min(best[side], estimate);
            }
        }
    }

    /** The fewest steps in which the exit might be reached by a lead on that side, or {@link #NONE}. */
    int best(int side) {
        return best[side];
    }

    int bestOfAll() {
        return Math.min(Math.min(best[0], best[1]), Math.min(best[2], best[3]));
    }

    boolean leadsToNearest(int side) {
        return (movesToNearest & (1 << side)) != 0;
    }

    /** A search that dares this much or more finds the same. */
    int worstCrossed() {
        return worstCrossed;
    }
}
