package org.biomeforge.bsp.internal;

import org.biomeforge.layout.Theme;

/** The kinds of dungeon, with what each does unless an option says otherwise. */
enum DungeonStyle {
    CLASSIC(Theme.MASONRY, 9, 1),
    CAVE(Theme.CAVE, 11, 0),
    MAZE(Theme.MASONRY, 7, 1),
    RUINS(Theme.RUIN, 9, 0.3);

    final Theme theme;
    final int largestRoom;
    /** The share of unlocked doorways that have a door. */
    final double doors;

    DungeonStyle(Theme theme, int largestRoom, double doors) {
        this.theme = theme;
        this.largestRoom = largestRoom;
        this.doors = doors;
    }
}
