package org.biomeforge.web.internal.table;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.biomeforge.api.error.InputException;

/** What one request may ask for. docs/http-api.md states each of these. */
public final class Limits {
    public static final int CELLS_A_SIDE = 128;
    public static final int JSON_BYTES = 256 << 10;
    public static final int MAP_FILE_BYTES = 32 << 20;
    public static final int PIXELS_A_SIDE = 8192;
    public static final Duration SEARCH = Duration.ofSeconds(20);

    private Limits() {}

    /** A biome's own size is cut down to the table's. */
    public static int nearestSide(int cells) {
        return Math.min(cells, CELLS_A_SIDE);
    }

    static void checkSize(int width, int height) {
        if (Math.min(width, height) < 1 || Math.max(width, height) > CELLS_A_SIDE) {
            throw new InputException("a map at the table has sides of 1 to " + CELLS_A_SIDE + " cells, not " + width
                    + "x" + height + "; the command line takes larger ones");
        }
    }

    /** Becomes true once that long has passed. */
    static BooleanSupplier after(Duration allowed) {
        long end = System.nanoTime() + allowed.toNanos();
        return () -> System.nanoTime() - end > 0;
    }
}
