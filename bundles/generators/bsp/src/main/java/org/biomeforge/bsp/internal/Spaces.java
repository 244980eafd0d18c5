package org.biomeforge.bsp.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Topology;

/** The rooms and the stretches of corridor: what is left in one piece when the doorways are shut. Each has a number. */
final class Spaces {
    static final int NONE = -1;

    /** A doorway between two spaces, or the foot of a flight of stairs. */
    record Link(int cell, int one, int other) {
        int beyond(int space) {
            return space == one ? other : one;
        }
    }

    /** Each cell's space, or {@link #NONE} for rock and doorways. */
    final int[] at;
    /** The cells, space by space. */
    private final int[] cells;

    private final List<Integer> starts = new ArrayList<>(List.of(0));
    private final List<List<Link>> links = new ArrayList<>();
    private final int rooms;

    /** Room N of the plan is space N. */
    Spaces(FloorPlan plan) {
        at = new int[plan.grid.size()];
        cells = new int[plan.grid.size()];
        Arrays.fill(at, NONE);
        plan.middles().forEach(middle -> flood(plan, middle));
        rooms = count();
        for (int cell = 0; cell < at.length; cell++) {
            if (isUnclaimed(plan, cell)) {
                flood(plan, cell);
            }
        }
        plan.doorways.stream().forEach(cell -> {
            int side = plan.sideThrough(cell);
            add(new Link(cell, at[plan.behind(cell, side)], at[plan.grid.neighbor(cell, side)]));
        });
        plan.stairs.stream().forEach(cell -> add(new Link(cell, at[cell], at[plan.grid.neighbor(cell, Topology.UP)])));
    }

    private void add(Link link) {
        links.get(link.one).add(link);
        links.get(link.other).add(link);
    }

    private boolean isUnclaimed(FloorPlan plan, int cell) {
        return !plan.layout.isSolid(cell) && at[cell] == NONE && !plan.doorways.get(cell);
    }

    private void flood(FloorPlan plan, int start) {
        int space = count();
        int size = starts.get(space);
        at[start] = space;
        cells[size++] = start;
        for (int next = size - 1; next < size; next++) {
            for (int side = 0; side < plan.grid.topology().sides(); side++) {
                int beside = plan.grid.neighbor(cells[next], side);
                if (isUnclaimed(plan, beside)) {
                    at[beside] = space;
                    cells[size++] = beside;
                }
            }
        }
        starts.add(size);
        links.add(new ArrayList<>());
    }

    int count() {
        return links.size();
    }

    int rooms() {
        return rooms;
    }

    int sizeOf(int space) {
        return starts.get(space + 1) - starts.get(space);
    }

    /** A room's run outward from its middle. */
    IntStream cellsOf(int space) {
        return cellsOf(space, space + 1);
    }

    IntStream cellsOf(int firstSpace, int endSpace) {
        return Arrays.stream(cells, starts.get(firstSpace), starts.get(endSpace));
    }

    List<Link> linksOf(int space) {
        return links.get(space);
    }
}
