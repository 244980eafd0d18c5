package org.biomeforge.samples.internal;

import java.nio.file.Path;
import java.util.List;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Orientation;

/** A sample's cells, row by row. */
public record Sample(Path file, int width, List<Cell> cells) {
    static final int MOST_CELLS_A_SIDE = 512;

    /** A tile as it stands. */
    public record Cell(Swatch tile, Orientation orientation) {
        Cell(Swatch tile) {
            this(tile, Orientation.UPRIGHT);
        }

        /** As a legend writes it. No two tiles have one name, so this tells cells apart. */
        String label() {
            return tile.name() + (orientation.equals(Orientation.UPRIGHT) ? "" : "@" + orientation);
        }
    }

    /** @param advice what to do if it is too large */
    static void checkSize(long width, long height, String advice) {
        if (width < 1 || height < 1 || width > MOST_CELLS_A_SIDE || height > MOST_CELLS_A_SIDE) {
            throw new InputException("it is " + width + "x" + height + ", and a sample has from 1 to "
                    + MOST_CELLS_A_SIDE + " cells a side; " + advice);
        }
    }
}
