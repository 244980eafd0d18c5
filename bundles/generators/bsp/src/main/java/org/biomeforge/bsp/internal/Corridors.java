package org.biomeforge.bsp.internal;

import org.biomeforge.layout.RandomStream;

/** Digs rooms and joins them across each split. A corridor turns only in the split's gap, so it cuts no room. */
final class Corridors {
    private static final double ODDS_OF_GOING_STRAIGHT = 0.55;

    private final FloorPlan plan;
    private final DungeonOptions settings;
    private final RandomStream random;

    Corridors(FloorPlan plan, DungeonOptions settings, RandomStream random) {
        this.plan = plan;
        this.settings = settings;
        this.random = random;
    }

    void build(Partition partition) {
        for (Rectangle room : partition.rooms) {
            plan.rooms.add(inCells(room));
            hollowRoom(inCells(room));
        }
        for (Partition.Border border : partition.borders) {
            int needed = random.between(0, border.pairs().size() - 1);
            for (int index = 0; index < border.pairs().size(); index++) {
                if (index == needed || random.happens(settings.loops())) {
                    Partition.FacingRooms pair = border.pairs().get(index);
                    join(inCells(pair.west()), inCells(pair.east()), border.x() + 2, border.flipped());
                }
            }
        }
    }

    /** The partition leaves out the outer wall. */
    private static Rectangle inCells(Rectangle room) {
        return room.moved(1);
    }

    private void hollowRoom(Rectangle room) {
        if (settings.style() != DungeonStyle.CAVE) {
            plan.hollow(room);
            return;
        }
        room.forEachCell(plan.grid, cell -> {
            double east = (plan.grid.x(cell) + 0.5 - room.x()) / room.width() * 2 - 1;
            double south = (plan.grid.y(cell) + 0.5 - room.y()) / room.height() * 2 - 1;
            plan.layout.set(cell, east * east + south * south <= 1);
        });
        // However thin the oval, the ways in from its doorways meet these.
        plan.hollow(new Rectangle(room.x() + room.width() / 2, room.y(), 1, room.height()));
        plan.hollow(new Rectangle(room.x(), room.y() + room.height() / 2, room.width(), 1));
    }

    private void join(Rectangle west, Rectangle east, int lane, boolean flipped) {
        int top = Math.max(west.y(), east.y()) + 1;
        int bottom = Math.min(west.endY(), east.endY()) - 2;
        boolean straight = top <= bottom && random.happens(ODDS_OF_GOING_STRAIGHT);
        int westRow = straight ? random.between(top, bottom) : random.between(west.y() + 1, west.endY() - 2);
        int eastRow = straight ? westRow : random.between(east.y() + 1, east.endY() - 2);
        int westTop = leave(west, west.endX(), westRow, flipped);
        int eastTop = leave(east, east.x() - 1, eastRow, flipped);
        int width = settings.corridor();
        plan.hollow(new Rectangle(west.endX() + 1, westTop, lane - west.endX() - 1, width).flippedIf(flipped));
        plan.hollow(new Rectangle(lane, Math.min(westTop, eastTop), width, Math.abs(westTop - eastTop) + width)
                .flippedIf(flipped));
        plan.hollow(new Rectangle(lane, eastTop, east.x() - 1 - lane, width).flippedIf(flipped));
    }

    /** Opens a doorway in a room's wall, or takes one that is close by. Returns the first row of its corridor. */
    private int leave(Rectangle room, int wall, int wishedRow, boolean flipped) {
        int row = wishedRow;
        int reach = settings.corridor() + 1;
        for (int near = Math.max(room.y(), row - reach); near <= Math.min(room.endY() - 1, wishedRow + reach); near++) {
            row = plan.doorways.get(cell(wall, near, flipped)) ? near : row;
        }
        plan.addDoorway(cell(wall, row, flipped));
        int middle = room.x() + room.width() / 2;
        plan.hollow(new Rectangle(Math.min(middle, wall), row, Math.abs(middle - wall) + 1, 1).flippedIf(flipped));
        int rows = flipped ? plan.grid.width() : plan.grid.height();
        return Math.max(1, Math.min(row - settings.corridor() / 2, rows - 1 - settings.corridor()));
    }

    private int cell(int x, int y, boolean flipped) {
        return flipped ? plan.grid.cell(y, x) : plan.grid.cell(x, y);
    }
}
