package org.biomeforge.png;

import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Topology;

/**
 * Where cells lie in a picture from above. Rows and columns are a whole number of pixels apart, so that like cells have
 * like pixels. Hexes therefore overlap by less than a pixel.
 */
public final class PixelLayout {
    private final Extent extent;
    private final Topology topology;
    private final int cellPixels;
    private final int columnStep;
    private final int rowStep;

    /** Pixels to a unit of space. */
    private final double scaleX;

    private final double scaleY;

    PixelLayout(Extent extent, int cellPixels) {
        this.extent = extent;
        this.cellPixels = cellPixels;
        topology = extent.topology();
        double columnPitch = topology.centerX(1, 0) - topology.centerX(0, 0);
        double rowPitch = topology.centerY(0, 1) - topology.centerY(0, 0);
        columnStep = Math.max(1, (int) (columnPitch * cellPixels));
        rowStep = Math.max(1, (int) (rowPitch * cellPixels));
        scaleX = columnStep / columnPitch;
        scaleY = rowStep / rowPitch;
    }

    /** The side of a square, or the width of a hex across its flats. */
    public int cellPixels() {
        return cellPixels;
    }

    public int width() {
        return (int) Math.round(extent.spanX() * scaleX);
    }

    public int height() {
        return (int) Math.round(extent.spanY() * scaleY);
    }

    /** From one column to the next. */
    public int columnStep() {
        return columnStep;
    }

    /** From one row to the next. */
    public int rowStep() {
        return rowStep;
    }

    /**
     * The western side of a square of {@link #cellPixels} round a cell's middle.
     *
     * @param detail how many parts of a pixel it is counted in
     */
    public int left(int x, int y, int detail) {
        return x * columnStep * detail
                + (int) Math.round((topology.centerX(0, y & 1) * scaleX - cellPixels / 2.0) * detail);
    }

    /** The northern side of that square. */
    public int top(int x, int y, int detail) {
        return y * rowStep * detail
                + (int) Math.round((topology.centerY(x & 1, 0) * scaleY - cellPixels / 2.0) * detail);
    }

    /** Where a place in the picture is in the space of {@link Topology#cellAt}. */
    public double east(double pixelX) {
        return pixelX / scaleX;
    }

    public double south(double pixelY) {
        return pixelY / scaleY;
    }
}
