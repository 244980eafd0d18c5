package org.biomeforge.bsp.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.review.Flood;
import org.biomeforge.layout.Layout;

/** A floor as it is dug, or several that are stacked. A room is left only by doorways, each one cell with a wall on either hand. */
final class FloorPlan {
    private static final int EAST = Topology.SQUARE.direction("east");
    private static final int SOUTH = Topology.SQUARE.direction("south");

    final Grid grid;
    final Layout layout;

    /** Those dug on this very plan. Of a drawn room, only its middle cell. */
    final List<Rectangle> rooms = new ArrayList<>();

    final BitSet doorways = new BitSet();

    /** The cells that pins, a sketch or the rim have decided, if the floor is a {@link PackedFloor}. */
    final BitSet fixed = new BitSet();

    /** The lower cell of each flight. */
    final BitSet stairs = new BitSet();

    private final List<Integer> copiedMiddles = new ArrayList<>();

    FloorPlan(Grid grid) {
        this.grid = grid;
        layout = new Layout(grid);
    }

    /** Makes one level the same as a plan of one floor. */
    void copy(FloorPlan floor, int level) {
        int first = grid.extent().number(0, 0, level);
        layout.copy(floor.layout, level);
        floor.doorways.stream().forEach(cell -> doorways.set(first + cell));
        floor.middles().forEach(cell -> copiedMiddles.add(first + cell));
    }

    /** The middle cell of each room. */
    List<Integer> middles() {
        List<Integer> middles = new ArrayList<>(copiedMiddles);
        rooms.forEach(room -> middles.add(room.middle(grid)));
        return middles;
    }

    /** Both cells of each flight. */
    IntStream stairCells() {
        return stairs.stream().flatMap(lower -> IntStream.of(lower, grid.neighbor(lower, Topology.UP)));
    }

    boolean isStairs(int cell) {
        return !stairs.isEmpty()
                && (stairs.get(cell) || grid.z(cell) > 0 && stairs.get(grid.neighbor(cell, Topology.DOWN)));
    }

    void hollow(Rectangle box) {
        box.forEachCell(grid, cell -> layout.set(cell, true));
    }

    void addDoorway(int cell) {
        layout.set(cell, true);
        doorways.set(cell);
    }

    boolean isNearDoorway(int cell) {
        return layout.anyAround(cell, other -> other != Grid.OUTSIDE && doorways.get(other));
    }

    /** The side by which one goes through a cell of a wall: south if the wall goes on to the east, and else east. */
    int sideThrough(int cell) {
        return layout.isSolid(grid.neighbor(cell, EAST)) ? SOUTH : EAST;
    }

    int behind(int cell, int side) {
        return grid.neighbor(cell, grid.topology().opposite(side));
    }

    /** The steps from a cell to each open one, through any door and by the stairs. */
    Flood distancesFrom(int start) {
        return new Flood(grid, stairs::get).run(IntStream.of(start), layout::isOpen);
    }
}
