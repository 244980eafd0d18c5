package org.biomeforge.samples.internal;

import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Turn;

/** A tile as it stands in a cell of a sample. */
public record TurnedTile(SampleTile tile, Turn turn) {
    /** A cell of which the sample says nothing. No other tile has an empty name. */
    static final TurnedTile UNKNOWN = new TurnedTile(SampleTile.plain("", Look.plain("", true)));

    TurnedTile(SampleTile tile) {
        this(tile, Turn.NONE);
    }

    /** As a legend writes it. No two tiles have one name, so this tells placements apart. */
    String label() {
        return tile.name() + (turn.equals(Turn.NONE) ? "" : "@" + turn);
    }
}
