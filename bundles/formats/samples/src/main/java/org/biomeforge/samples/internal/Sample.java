package org.biomeforge.samples.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Extent;

/** A sample's cells, in the order of its extent. */
public record Sample(Path file, Extent extent, List<TurnedTile> cells) {
    static final int MOST_CELLS_A_SIDE = 512;

    /** @param advice what to do if it is too large */
    static void checkSize(long width, long height, String advice) {
        if (width < 1 || height < 1 || width > MOST_CELLS_A_SIDE || height > MOST_CELLS_A_SIDE) {
            throw new InputException("it is " + width + "x" + height + ", and a sample has from 1 to "
                    + MOST_CELLS_A_SIDE + " cells a side; " + advice);
        }
    }

    /** The cells that have a tile. */
    Stream<TurnedTile> known() {
        return cells.stream().filter(cell -> !cell.equals(TurnedTile.UNKNOWN));
    }
}
