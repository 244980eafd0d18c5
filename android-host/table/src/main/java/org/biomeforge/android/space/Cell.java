package org.biomeforge.android.space;

import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.TileMap;

/** A cell of the map, from its north-west corner. */
public record Cell(int x, int y) {
    /** The nearest cell to a place on a map. */
    public static Cell nearest(double x, double y, TileMap map) {
        return new Cell((int) Rig.clamp(x, 0, map.width() - 1), (int) Rig.clamp(y, 0, map.height() - 1));
    }

    public Area area() {
        return Area.of(x, y);
    }
}
