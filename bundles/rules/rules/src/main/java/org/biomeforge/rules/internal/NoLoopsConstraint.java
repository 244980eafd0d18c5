package org.biomeforge.rules.internal;

import java.util.Arrays;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Wave;
import org.biomeforge.api.solve.WaveView;

/** Follows the links that are certain. Each new one must join two trees, which a search of the smaller one shows. */
final class NoLoopsConstraint implements Constraint {
    private final Grid grid;
    private final Network network;

    /** For each cell, a bit for each direction in which it must link. */
    private final byte[] ports;

    /** Each search takes two new marks, one for each end, so that nothing has to be cleared. */
    private final int[] marks;

    private final int[] queue;
    private int lastMark;

    NoLoopsConstraint(Grid grid, Network network) {
        this.grid = grid;
        this.network = network;
        ports = new byte[grid.size()];
        marks = new int[grid.size()];
        queue = new int[grid.size()];
    }

    @Override
    public void narrowed(Wave wave, int cell) {
        for (int direction = 0; direction < grid.directions(); direction++) {
            if (hasPort(cell, direction) || !wave.mustBe(cell, network.linking(direction))) {
                continue;
            }
            int other = linkingBack(cell, direction);
            if (other != Grid.OUTSIDE && (other == cell || areJoined(wave, cell, other))) {
                wave.fail(cell);
            }
            ports[cell] |= (byte) (1 << direction);
        }
    }

    @Override
    public void widened(WaveView wave, int cell) {
        for (int direction = 0; direction < grid.directions(); direction++) {
            if (hasPort(cell, direction) && !wave.mustBe(cell, network.linking(direction))) {
                ports[cell] &= (byte) ~(1 << direction);
            }
        }
    }

    private boolean hasPort(int cell, int direction) {
        return (ports[cell] & (1 << direction)) != 0;
    }

    /** The neighbour in a direction, if it must link back; else {@link Grid#OUTSIDE}. */
    private int linkingBack(int cell, int direction) {
        int other = grid.neighbor(cell, direction);
        return other != Grid.OUTSIDE && hasPort(other, grid.topology().opposite(direction)) ? other : Grid.OUTSIDE;
    }

    /** Spreads a mark from each cell, until they meet or one can spread no further. */
    private boolean areJoined(Wave wave, int one, int another) {
        if (lastMark > Integer.MAX_VALUE - 2) {
            Arrays.fill(marks, 0);
            lastMark = 0;
        }
        int firstMark = lastMark + 1;
        lastMark += 2;
        marks[one] = firstMark;
        marks[another] = lastMark;
        queue[0] = one;
        queue[1] = another;
        int size = 2;
        int[] queuedByEnd = {1, 1};
        for (int next = 0; queuedByEnd[0] > 0 && queuedByEnd[1] > 0; next++) {
            int cell = queue[next];
            int end = marks[cell] - firstMark;
            queuedByEnd[end]--;
            wave.spend(1);
            for (int direction = 0; direction < grid.directions(); direction++) {
                int other = hasPort(cell, direction) ? linkingBack(cell, direction) : Grid.OUTSIDE;
                if (other == Grid.OUTSIDE || marks[other] == marks[cell]) {
                    continue;
                }
                if (marks[other] >= firstMark) {
                    return true;
                }
                marks[other] = marks[cell];
                queue[size++] = other;
                queuedByEnd[end]++;
            }
        }
        return false;
    }
}
