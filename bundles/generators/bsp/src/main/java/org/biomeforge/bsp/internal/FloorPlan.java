package org.biomeforge.bsp.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.review.Flood;
import org.biomeforge.layout.Layout;

/** A dungeon as it is dug. A room is left only by doorways, each one cell with a wall on either hand. */
final class FloorPlan {
    private static final int EAST = Topology.SQUARE.direction("east");
    private static final int SOUTH = Topology.SQUARE.direction("south");

    final Grid grid;
    final Layout layout;
    final List<Rectangle> rooms = new ArrayList<>();
    final BitSet doorways = new BitSet();

    FloorPlan(Grid grid) {
        this.grid = grid;
        layout = new Layout(grid);
    }

    void hollow(Rectangle box) {
        box.forEachCell(grid, cell -> layout.set(cell, true));
    }

    void addDoorway(int cell) {
        layout.set(cell, true);
        doorways.set(cell);
    }

    boolean isNearDoorway(int cell) {
        return layout.anyAround(cell, doorways::get);
    }

    /** The side by which one goes through a cell of a wall: south if the wall goes on to the east, and else east. */
    int sideThrough(int cell) {
        return layout.isSolid(grid.neighbor(cell, EAST)) ? SOUTH : EAST;
    }

    int behind(int cell, int side) {
        return grid.neighbor(cell, grid.topology().opposite(side));
    }

    /** The steps from a cell to each open one, through any door. */
    Flood distancesFrom(int start) {
        return new Flood(grid).run(IntStream.of(start), layout::isOpen);
    }
}
