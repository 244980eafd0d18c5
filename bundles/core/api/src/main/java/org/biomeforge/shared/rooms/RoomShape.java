package org.biomeforge.shared.rooms;

import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Turn;

/** Tells the places of a room apart, by the rectangle round its floor. */
record RoomShape(Area floor) {
    /** A cell's place on one axis. */
    private record Offset(int fromWall, int length) {
        static Offset of(int coordinate, int first, int last) {
            return new Offset(Math.min(coordinate - first, last - coordinate), last - first + 1);
        }

        /** On the wall, or on the floor beside it. */
        boolean isAtWall() {
            return fromWall <= 0;
        }

        /** An even length has two middle cells. */
        boolean isMiddle() {
            return fromWall == (length - 1) / 2;
        }

        boolean isInRow() {
            return fromWall > 0 && fromWall % 2 == 1 && !(isMiddle() && length % 2 == 0);
        }
    }

    private boolean runsEastToWest() {
        return floor.width() > floor.height();
    }

    /** What lines a piece up with the room. */
    Turn lengthwise() {
        return runsEastToWest() ? new Turn(90, false) : Turn.NONE;
    }

    boolean has(Furnishing.Place place, int x, int y) {
        Offset east = Offset.of(x, floor.west(), floor.east());
        Offset south = Offset.of(y, floor.north(), floor.south());
        Offset along = runsEastToWest() ? east : south;
        Offset across = runsEastToWest() ? south : east;
        return switch (place) {
            case ANYWHERE -> true;
            case ROWS ->
                along.isInRow() && (across.isInRow() || across.isAtWall()) || across.isInRow() && along.isAtWall();
            case MIDDLE ->
                along.isMiddle() && (across.isMiddle() || across.isAtWall()) || across.isMiddle() && along.isAtWall();
            case AISLE -> across.isMiddle() && !along.isAtWall();
            case ENDS -> across.isMiddle() && along.isAtWall();
            case CORNERS -> along.fromWall() == 1 && across.fromWall() == 1 && !across.isMiddle();
        };
    }
}
