package org.biomeforge.wfc.internal.zones;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Topology;
import org.jspecify.annotations.Nullable;

/** Bends a line so that it crosses other routes only where both run straight, since that is what a bridge can do. */
final class Crossings {
    /** How far from a meeting a line may be changed. */
    static final int REACH = 3;

    /** A way from the start of a detour. */
    private record Way(Cell end, @Nullable Way before) {
        List<Cell> cells() {
            List<Cell> cells = before == null ? new ArrayList<>() : before.cells();
            cells.add(end);
            return cells;
        }
    }

    private final Topology topology;
    private final Steps steps;
    private final List<ZoneMap.Cover> others;

    Crossings(Topology topology, List<ZoneMap.Cover> others) {
        this.topology = topology;
        steps = Steps.of(topology);
        this.others = others;
    }

    /** Changes the line's cells in place. A meeting for which there is no better way stays as it is. */
    void straighten(List<Cell> line) {
        for (int index = 0; index < line.size() && !others.isEmpty(); index++) {
            if (!isOnOther(line.get(index)) || crossesWell(line, index)) {
                continue;
            }
            int last = index;
            for (int ahead = index; ahead < line.size() && ahead <= last + REACH; ahead++) {
                last = isOnOther(line.get(ahead)) ? ahead : last;
            }
            int first = Math.max(0, index - REACH);
            List<Cell> stretch = line.subList(first, Math.min(line.size(), last + REACH + 1));
            List<Cell> detour = detour(stretch.get(0), stretch.get(stretch.size() - 1));
            if (!detour.isEmpty()) {
                stretch.clear();
                stretch.addAll(detour);
            }
            index = first + stretch.size() - 1;
        }
    }

    private boolean crossesWell(List<Cell> line, int index) {
        if (index == 0
                || index == line.size() - 1
                || isOnOther(line.get(index - 1))
                || isOnOther(line.get(index + 1))) {
            return false;
        }
        int side = steps.sideToward(line.get(index - 1), line.get(index));
        return steps.neighbor(line.get(index), side).equals(line.get(index + 1)) && runsAcross(line.get(index), side);
    }

    /** The cell itself, unless it is on another route, where no line can end or fork; then a neighbour. */
    Cell beside(Cell cell) {
        Cell clear = cell;
        for (int side = 0; side < topology.sides() && isOnOther(clear); side++) {
            clear = steps.neighbor(cell, side);
        }
        return clear;
    }

    boolean isOnOther(Cell cell) {
        for (ZoneMap.Cover other : others) {
            if (other.cells().contains(cell)) {
                return true;
            }
        }
        return false;
    }

    /** The shortest way, with both ends; empty if there is none nearby. */
    private List<Cell> detour(Cell start, Cell goal) {
        Area nearby = Area.between(start.x(), start.y(), goal.x(), goal.y()).grown(REACH);
        Area drawn = others.get(0).cells().area;
        if (drawn.contains(start.x(), start.y()) && drawn.contains(goal.x(), goal.y())) {
            // The other routes are not known beyond it, and on a bounded map the line would leave and come back.
            nearby = nearby.within(drawn);
        }
        Stencil reached = new Stencil(topology, nearby);
        reached.add(start);
        Deque<Way> queue = new ArrayDeque<>(List.of(new Way(start, null)));
        while (!queue.isEmpty()) {
            Way way = queue.remove();
            if (way.end.equals(goal)) {
                return way.cells();
            }
            for (int side = 0; side < topology.sides(); side++) {
                Cell next = steps.neighbor(way.end, side);
                boolean crosses = isOnOther(next);
                Cell landing = crosses ? steps.neighbor(next, side) : next;
                boolean isNew = nearby.contains(landing.x(), landing.y()) && !reached.contains(landing);
                if (isNew && (!crosses || (!isOnOther(landing) && runsAcross(next, side)))) {
                    reached.add(landing);
                    queue.add(new Way(landing, crosses ? new Way(next, way) : way));
                }
            }
        }
        return List.of();
    }

    /** Whether the other routes run straight through a cell, and not along a side's direction. */
    private boolean runsAcross(Cell cell, int side) {
        for (int way = 0; way < topology.sides(); way++) {
            if (goesOn(cell, way) != goesOn(cell, topology.opposite(way))) {
                return false;
            }
        }
        return !goesOn(cell, side);
    }

    private boolean goesOn(Cell cell, int side) {
        for (ZoneMap.Cover other : others) {
            if (other.onward().get(side).contains(cell)) {
                return true;
            }
        }
        return false;
    }
}
