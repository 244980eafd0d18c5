package org.biomeforge.api.biome;

import java.util.List;

/**
 * A part of a map that favours some tiles. Of a list of zones, the last one over a cell to name a tile decides for it.
 *
 * @param within names of earlier zones; if there are any, it covers only cells that one of them covers
 * @param outside names of earlier zones, whose cells it leaves out
 */
public record Zone(String name, ZoneLayout layout, TileOdds odds, List<String> within, List<String> outside) {
    /** The most zones that one map has. */
    public static final int MOST = 32;

    public Zone {
        within = List.copyOf(within);
        outside = List.copyOf(outside);
    }

    /** Whether it covers every cell of every map. */
    public boolean liesEverywhere() {
        return layout instanceof ZoneLayout.Everywhere && within.isEmpty() && outside.isEmpty();
    }
}
