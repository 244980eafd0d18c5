package org.biomeforge.android.space;

import org.biomeforge.api.map.Extent;

/** How far a map reaches from its north-western corner, in widths of a cell. Only levels count as height. */
public record MapBounds(double east, double south, double up) {
    public static MapBounds of(Extent extent) {
        return new MapBounds(extent.spanX(), extent.spanY(), extent.topology().hasLevels() ? extent.levels() : 0);
    }

    double longest() {
        return Math.max(up, Math.max(east, south));
    }
}
