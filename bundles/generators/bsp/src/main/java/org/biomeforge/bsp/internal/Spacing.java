package org.biomeforge.bsp.internal;

import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Grid;

/**
 * The measures by which space is split, in units: a cell each, or in a maze a corridor's width and one wall.
 *
 * @param pitch the cells in a unit
 * @param smallest the least side of a room, and {@code largest} the most
 * @param gap what a split leaves between its two parts
 */
record Spacing(int pitch, int smallest, int largest, int gap) {
    private static final int FEWEST_ROOMS = 2;
    private static final int FEWEST_USUAL_ROOMS = 4;
    private static final int FEWEST_PACKED_ROOMS = 6;

    static Spacing of(DungeonOptions settings, Grid grid) {
        if (settings.style() != DungeonStyle.MAZE) {
            return new Spacing(1, settings.smallest(), settings.largest(), settings.corridor() + 2);
        }
        int pitch = settings.corridor() + 1;
        int smallest = (settings.smallest() + pitch) / pitch;
        int largest = (settings.largest() + 1) / pitch;
        if (smallest > largest) {
            throw new InputException("a maze's rooms line up with its corridors, so no side is "
                    + settings.smallest()
                    + (settings.largest() > settings.smallest() ? " to " + settings.largest() : "")
                    + " cells; the next that fits is room-size=" + (smallest * pitch - 1));
        }
        Spacing apart = new Spacing(pitch, smallest, largest, 1);
        return apart.capacity(apart.inside(grid)) >= Math.max(FEWEST_ROOMS, settings.rooms())
                ? apart
                : new Spacing(pitch, smallest, largest, 0);
    }

    /** For rooms that stand wall to wall. */
    static Spacing packed(DungeonOptions settings) {
        return new Spacing(1, settings.smallest(), settings.largest(), 1);
    }

    /** Whether a dungeon that is left to choose its rooms would have too few, if corridors ran between them all. */
    static boolean isCramped(DungeonOptions settings, Grid grid) {
        return settings.style() == DungeonStyle.CLASSIC
                && settings.rooms() == 0
                && settings.corridor() == 1
                && of(settings, grid).usualRooms(grid) <= FEWEST_USUAL_ROOMS;
    }

    /** The units within a map's outer wall. */
    Rectangle inside(Grid grid) {
        return new Rectangle(0, 0, unitsIn(grid.width()), unitsIn(grid.height()));
    }

    /** A maze's last unit brings its own wall. */
    private int unitsIn(int cells) {
        return pitch == 1 ? cells - 2 : (cells - 1) / pitch;
    }

    /** The most rooms that fit. */
    int capacity(Rectangle box) {
        return ((box.width() + gap) / (smallest + gap)) * ((box.height() + gap) / (smallest + gap));
    }

    /** @throws InputException naming a size that would do, if the rooms do not fit */
    int roomsFor(DungeonOptions settings, Grid grid) {
        Rectangle inside = inside(grid);
        int most = capacity(inside);
        int needed = Math.max(FEWEST_ROOMS, settings.rooms());
        if (most < needed) {
            int across = (int) Math.ceil(Math.sqrt(needed));
            int width = cellsFor(across);
            int height = cellsFor((needed + across - 1) / across);
            throw new InputException("a " + grid.width() + "x" + grid.height() + " map is too small for " + needed
                    + " rooms of side " + settings.smallest() + " or more with corridors " + settings.corridor()
                    + " wide: it holds " + most + "; ask for fewer or smaller rooms"
                    + (width > Grid.MOST_CELLS_A_SIDE ? "" : ", or for a size of " + width + "x" + height));
        }
        int fewest = isPacked() ? FEWEST_PACKED_ROOMS : FEWEST_USUAL_ROOMS;
        return settings.rooms() > 0 ? settings.rooms() : (int) Math.min(most, Math.max(fewest, usualRooms(grid)));
    }

    boolean isPacked() {
        return pitch == 1 && gap == 1;
    }

    private long usualRooms(Grid grid) {
        Rectangle inside = inside(grid);
        double plot = (smallest + largest) / 2.0 + gap + (pitch == 1 ? 0 : 2);
        return Math.round((inside.width() + gap) * (inside.height() + gap) / (plot * plot));
    }

    private int cellsFor(int roomsInARow) {
        int units = roomsInARow * (smallest + gap) - gap;
        return Math.max(BspGenerator.LEAST_SIDE, pitch == 1 ? units + 2 : units * pitch + 1);
    }
}
