package org.biomeforge.bsp.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.review.Flood;
import org.biomeforge.layout.Layout;

/** Reads rooms and doorways into the open cells that pins and a sketch have drawn. The rest of those are corridors. */
final class DrawnRooms {
    private static final int FEWEST_CELLS = 6;

    private final FloorPlan plan;
    private final Layout layout;
    private final Grid grid;

    private DrawnRooms(FloorPlan plan) {
        this.plan = plan;
        layout = plan.layout;
        grid = plan.grid;
    }

    /** Marks the doorways in the plan, and gives each room's cells. */
    static List<int[]> find(FloorPlan plan) {
        DrawnRooms drawn = new DrawnRooms(plan);
        drawn.dugCells().forEach(drawn::markDoorway);
        return drawn.rooms();
    }

    private IntStream dugCells() {
        return IntStream.range(0, grid.size()).filter(cell -> !layout.isSolid(cell));
    }

    /** Whether it is one of four dug cells round a corner. */
    private boolean isBroad(int cell) {
        if (layout.isSolid(cell)) {
            return false;
        }
        for (int side = 0; side < grid.directions(); side++) {
            int ahead = grid.neighbor(cell, side);
            int hand = grid.topology().clockwise(side, 1);
            if (!layout.isSolid(ahead)
                    && !layout.isSolid(grid.neighbor(cell, hand))
                    && !layout.isSolid(grid.neighbor(ahead, hand))) {
                return true;
            }
        }
        return false;
    }

    /** A gap in a room's wall is a doorway. If nothing is drawn beyond it, a corridor starts there. */
    private void markDoorway(int cell) {
        for (int side = 0; side < grid.directions() && layout.isOpen(cell) && !plan.isNearDoorway(cell); side++) {
            int hand = grid.topology().clockwise(side, 1);
            int beyond = grid.neighbor(cell, side);
            int left = plan.behind(cell, hand);
            int right = grid.neighbor(cell, hand);
            boolean leadsOn = layout.isOpen(beyond) || !plan.fixed.get(beyond);
            if (isBroad(plan.behind(cell, side)) && layout.isSolid(left) && layout.isSolid(right) && leadsOn) {
                plan.addDoorway(cell);
                layout.set(beyond, true);
                IntStream.of(left, right, beyond).forEach(plan.fixed::set);
                return;
            }
        }
    }

    private List<int[]> rooms() {
        List<int[]> rooms = new ArrayList<>();
        BitSet seen = new BitSet();
        Flood flood = new Flood(grid);
        dugCells().filter(this::isBroad).forEach(first -> {
            if (!seen.get(first)) {
                flood.run(IntStream.of(first), cell -> !layout.isSolid(cell) && !plan.doorways.get(cell));
                flood.cells().forEach(seen::set);
                if (flood.cells().filter(layout::isOpen).count() >= FEWEST_CELLS) {
                    rooms.add(flood.cells().toArray());
                }
            }
        });
        return rooms;
    }

    /** The cell of a room that is nearest to the mean of them all. */
    static int middleOf(int[] room, Grid grid) {
        double x = IntStream.of(room).map(grid::x).average().getAsDouble();
        double y = IntStream.of(room).map(grid::y).average().getAsDouble();
        return IntStream.of(room)
                .boxed()
                .min(Comparator.comparingDouble(cell -> Math.abs(grid.x(cell) - x) + Math.abs(grid.y(cell) - y)))
                .get();
    }
}
