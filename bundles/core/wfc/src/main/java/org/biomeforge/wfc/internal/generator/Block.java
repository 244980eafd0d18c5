package org.biomeforge.wfc.internal.generator;

import java.util.BitSet;
import org.biomeforge.api.map.Area;

/**
 * An area that one search draws, on every level.
 *
 * @param kept the places in it that stay as they are, numbered row by row
 * @param needsZones whether a drawing that gives up the zones' wishes is a failure, as it would show the block's outline
 */
record Block(Area area, BitSet kept, boolean needsZones) {
    static Block of(Area area) {
        return new Block(area, new BitSet(), false);
    }

    static Block withZones(Area area) {
        return new Block(area, new BitSet(), true);
    }

    /** Keeps all that is further than a margin from every one of some places. */
    static Block around(Iterable<Area> places, Area bounds, int margin) {
        Block block = of(bounds);
        block.kept.set(0, bounds.width() * bounds.height());
        for (Area place : places) {
            Area near = place.grown(margin).within(bounds);
            for (int y = near.north(); y <= near.south(); y++) {
                block.kept.clear(block.number(near.west(), y), block.number(near.east(), y) + 1);
            }
        }
        return block;
    }

    boolean draws(int x, int y) {
        return area.contains(x, y) && !kept.get(number(x, y));
    }

    int placesDrawn() {
        return area.width() * area.height() - kept.cardinality();
    }

    private int number(int x, int y) {
        return (y - area.north()) * area.width() + x - area.west();
    }
}
