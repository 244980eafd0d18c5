package org.biomeforge.bsp.internal;

import org.biomeforge.layout.Chance;

/** Digs rooms and joins them across each split. A corridor turns only in the split's gap, so it cuts no room. */
final class Corridors {
    private static final double ODDS_OF_GOING_STRAIGHT = 0.55;

    private final Dig dig;
    private final Design design;
    private final Chance chance;

    Corridors(Dig dig, Design design, Chance chance) {
        this.dig = dig;
        this.design = design;
        this.chance = chance;
    }

    void build(Partition partition) {
        for (Box room : partition.rooms) {
            dig.rooms.add(inCells(room));
            hollowRoom(inCells(room));
        }
        for (Partition.Border border : partition.borders) {
            int needed = chance.between(0, border.pairs().size() - 1);
            for (int index = 0; index < border.pairs().size(); index++) {
                if (index == needed || chance.happens(design.loops())) {
                    Partition.Pair pair = border.pairs().get(index);
                    join(inCells(pair.west()), inCells(pair.east()), border.x() + 2, border.flipped());
                }
            }
        }
    }

    private static Box inCells(Box room) {
        return new Box(room.x() + 1, room.y() + 1, room.width(), room.height());
    }

    private void hollowRoom(Box room) {
        if (design.style() != Style.CAVE) {
            dig.hollow(room);
            return;
        }
        room.forEachCell(dig.grid, cell -> {
            double east = (dig.grid.x(cell) + 0.5 - room.x()) / room.width() * 2 - 1;
            double south = (dig.grid.y(cell) + 0.5 - room.y()) / room.height() * 2 - 1;
            dig.layout.set(cell, east * east + south * south <= 1);
        });
        // However thin the oval, the ways in from its doorways meet these.
        dig.hollow(new Box(room.x() + room.width() / 2, room.y(), 1, room.height()));
        dig.hollow(new Box(room.x(), room.y() + room.height() / 2, room.width(), 1));
    }

    private void join(Box west, Box east, int lane, boolean flipped) {
        int top = Math.max(west.y(), east.y()) + 1;
        int bottom = Math.min(west.endY(), east.endY()) - 2;
        boolean straight = top <= bottom && chance.happens(ODDS_OF_GOING_STRAIGHT);
        int westRow = straight ? chance.between(top, bottom) : chance.between(west.y() + 1, west.endY() - 2);
        int eastRow = straight ? westRow : chance.between(east.y() + 1, east.endY() - 2);
        int westTop = leave(west, west.endX(), westRow, flipped);
        int eastTop = leave(east, east.x() - 1, eastRow, flipped);
        int width = design.corridor();
        dig.hollow(new Box(west.endX() + 1, westTop, lane - west.endX() - 1, width).flippedIf(flipped));
        dig.hollow(new Box(lane, Math.min(westTop, eastTop), width, Math.abs(westTop - eastTop) + width)
                .flippedIf(flipped));
        dig.hollow(new Box(lane, eastTop, east.x() - 1 - lane, width).flippedIf(flipped));
    }

    /** Opens a doorway in a room's wall, or takes one that is close by. Returns the first row of its corridor. */
    private int leave(Box room, int wall, int wishedRow, boolean flipped) {
        int row = wishedRow;
        int reach = design.corridor() + 1;
        for (int near = Math.max(room.y(), row - reach); near <= Math.min(room.endY() - 1, wishedRow + reach); near++) {
            row = dig.doorways.get(cell(wall, near, flipped)) ? near : row;
        }
        dig.addDoorway(cell(wall, row, flipped));
        int middle = room.x() + room.width() / 2;
        dig.hollow(new Box(Math.min(middle, wall), row, Math.abs(middle - wall) + 1, 1).flippedIf(flipped));
        int rows = flipped ? dig.grid.width() : dig.grid.height();
        return Math.max(1, Math.min(row - design.corridor() / 2, rows - 1 - design.corridor()));
    }

    private int cell(int x, int y, boolean flipped) {
        return flipped ? dig.grid.cell(y, x) : dig.grid.cell(x, y);
    }
}
