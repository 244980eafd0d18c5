package org.biomeforge.adventure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.map.Grid;

/** A way from spawn to exit that a player survives within the time. */
public final class SafestRoute {
    private record RouteState(int cell, int harm, int time, int from) {}

    private final BitSet cells = new BitSet();
    private final int harm;

    private SafestRoute(List<RouteState> arrivals, int last) {
        harm = arrivals.get(last).harm;
        for (int at = last; at >= 0; at = arrivals.get(at).from) {
            cells.set(arrivals.get(at).cell);
        }
    }

    /**
     * Searches position, health and time breadth first. An arrival is kept only if it is healthier than every earlier
     * one at its cell, which loses nothing. So no way treads a cell twice, and spent hazards need no state.
     */
    static Optional<SafestRoute> find(Quest quest) {
        byte[] leastHarm = new byte[quest.grid.size()];
        Arrays.fill(leastHarm, (byte) Quest.HEALTH);
        leastHarm[quest.spawn] = 0;
        List<RouteState> arrivals = new ArrayList<>();
        arrivals.add(new RouteState(quest.beyondStairs(quest.spawn), 0, 0, -1));
        int best = -1;
        for (int next = 0; next < arrivals.size(); next++) {
            RouteState here = arrivals.get(next);
            best = here.cell == quest.exit ? next : best;
            for (int side = 0; side < Quest.SIDES && here.cell != quest.exit; side++) {
                int cell = quest.beside(here.cell, side);
                if (cell != Grid.OUTSIDE
                        && quest.ground.get(cell)
                        && here.harm + quest.harms[cell] < leastHarm[cell]
                        && here.time + 1 + quest.toExit.stepsTo(cell) <= quest.timeLimit()) {
                    leastHarm[cell] = (byte) (here.harm + quest.harms[cell]);
                    arrivals.add(new RouteState(cell, leastHarm[cell], here.time + 1, next));
                }
            }
        }
        return best < 0 ? Optional.empty() : Optional.of(new SafestRoute(arrivals, best));
    }

    /** The health that it costs. */
    public int harm() {
        return harm;
    }

    boolean treads(int cell) {
        return cells.get(cell);
    }
}
