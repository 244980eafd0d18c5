package org.biomeforge.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.DoorState;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;

/**
 * Finds where a hero can walk, by Dijkstra's algorithm. It is given only the players' view, so neither a route nor the
 * lack of one can tell a secret. A hero passes other heroes, but no monster and no locked door.
 */
final class RouteFinder {
    private static final int BARRED = -1;

    /** The extra steps that a hero takes to go round a trap that the players know of. */
    private static final int TRAP_DETOUR = 20;

    /** The extra steps that a hero takes to leave a shut door shut. */
    private static final int DOOR_DETOUR = 4;

    private record Arrival(int cell, int from, int cost) implements Comparable<Arrival> {
        /** The cheaper first. Ties are broken, so that a route is the same on every JVM. */
        @Override
        public int compareTo(Arrival other) {
            return cost != other.cost ? Integer.compare(cost, other.cost) : Integer.compare(cell, other.cell);
        }
    }

    private final TileMap known;
    private final Grid grid;
    private final Occupants occupants;
    private final MapObject hero;
    private final Map<Integer, Arrival> arrivals = new HashMap<>();

    /** @param known a players' view */
    RouteFinder(TileMap known, MapObject hero) {
        this.known = known;
        this.hero = hero;
        grid = known.grid();
        occupants = new Occupants(known);
    }

    /** The cells from the hero's own to the goal; none if it cannot get there. */
    List<Integer> routeTo(int goal) {
        search(goal);
        List<Integer> route = new ArrayList<>();
        for (Arrival step = arrivals.get(goal); step != null; step = arrivals.get(step.from)) {
            route.add(step.cell);
        }
        Collections.reverse(route);
        return route;
    }

    /** The cells on which it can end a move. */
    List<Integer> reachable() {
        search(Grid.OUTSIDE);
        List<Integer> cells = new ArrayList<>(arrivals.keySet());
        cells.removeIf(
                cell -> has(cell, other -> other.isFigure() && !other.id().equals(hero.id())));
        return cells;
    }

    private void search(int goal) {
        arrivals.clear();
        int start = hero.cell(known.extent());
        // A cell costs the same from every side, so the first way to it that is found is the cheapest.
        BitSet found = new BitSet();
        found.set(start);
        PriorityQueue<Arrival> queue = new PriorityQueue<>(List.of(new Arrival(start, Grid.OUTSIDE, 0)));
        while (!queue.isEmpty() && !arrivals.containsKey(goal)) {
            Arrival here = queue.remove();
            arrivals.put(here.cell, here);
            for (int direction = 0; direction < grid.directions(); direction++) {
                int next = grid.walk(here.cell, direction, this::canClimbFrom);
                if (next != Grid.OUTSIDE && !found.get(next)) {
                    found.set(next);
                    int cost = costOfEntering(next);
                    if (cost != BARRED) {
                        queue.add(new Arrival(next, here.cell, here.cost + cost));
                    }
                }
            }
        }
    }

    private int[] coveredFrom(int cell) {
        return hero.figure().size() == 1
                ? new int[] {cell}
                : standingOn(cell).cells(known).toArray();
    }

    private boolean canClimbFrom(int cell) {
        for (int covered : coveredFrom(cell)) {
            if (known.at(covered).climbable()) {
                return true;
            }
        }
        return false;
    }

    private int costOfEntering(int cell) {

        if (hero.figure().size() > 1 && !occupants.isWhollyOnMap(standingOn(cell))) {
            return BARRED;
        }
        int cost = 1;
        for (int covered : coveredFrom(cell)) {
            if (!isWalkable(covered)) {
                return BARRED;
            }
            for (MapObject other : occupants.at(covered)) {
                if (other.isLocked() || other.isFigure() && !other.isHero()) {
                    return BARRED;
                }
                cost += other.kind().equals(MapObject.TRAP) ? TRAP_DETOUR : 0;
                cost += other.door() == DoorState.SHUT ? DOOR_DETOUR : 0;
            }
        }
        return cost;
    }

    /** Whether a cell is passable, or has a passage that the players know of. */
    boolean isWalkable(int cell) {
        return known.at(cell).passable()
                || occupants.at(cell).stream().anyMatch(other -> other.kind().equals(MapObject.PASSAGE));
    }

    private boolean has(int cell, Predicate<MapObject> wanted) {
        return occupants.find(standingOn(cell).cells(known), wanted).isPresent();
    }

    private MapObject standingOn(int cell) {
        Cell position = known.extent().cell(cell);
        return hero.withPosition(position);
    }
}
