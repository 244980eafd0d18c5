package org.biomeforge.operations;

import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Extent;

/**
 * The largest map and picture that a host makes.
 *
 * @param cellsASide the most columns, and the most rows
 * @param cells the most on all levels together
 * @param pixelsASide of an exported picture
 */
public record HostLimits(int cellsASide, int cells, int pixelsASide) {
    /** Only the engine's and the renderers' own limits hold. */
    public static final HostLimits NONE = new HostLimits(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);

    /** For a host that draws the whole map in 3D, in a browser or on a phone. */
    public static final HostLimits TABLE = new HostLimits(128, 128 * 128 * 4, 8192);

    /** A biome's own size, cut down to the limits. Its levels are kept, as its tiles may need them all. */
    public Extent nearest(Extent wanted) {
        int side = cellsASide;
        if (wanted.size() > cells) {
            side = Math.min(side, (int) Math.sqrt((double) cells / wanted.levels()));
        }
        return new Extent(
                wanted.topology(), Math.min(wanted.width(), side), Math.min(wanted.height(), side), wanted.levels());
    }

    /** @throws InputException if a map of that size is past the limit */
    public void checkSize(int width, int height, int levels) {
        if (limitsAnything() && (Math.min(width, height) < 1 || Math.max(width, height) > cellsASide)) {
            throw new InputException("a map at the table has sides of 1 to " + cellsASide + " cells, not " + width + "x"
                    + height + "; the command line takes larger ones");
        }
        if (limitsAnything() && (long) width * height * levels > cells) {
            throw new InputException("a map at the table has at most " + cells + " cells, so one of " + width + "x"
                    + height + " has at most " + cells / (width * height)
                    + " levels; the command line takes larger ones");
        }
    }

    void checkCellPixels(int cellPixels, Extent extent) {
        int most = (int) (pixelsASide / Math.max(extent.spanX(), extent.spanY()));
        if (limitsAnything() && cellPixels > most) {
            throw new InputException("a picture from the table has at most " + pixelsASide
                    + " pixels a side, so a cell of this map has at most " + most);
        }
    }

    private boolean limitsAnything() {
        return cellsASide != NONE.cellsASide || cells != NONE.cells || pixelsASide != NONE.pixelsASide;
    }
}
