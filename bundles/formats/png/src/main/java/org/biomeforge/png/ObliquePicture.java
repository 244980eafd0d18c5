package org.biomeforge.png;

import java.io.IOException;
import java.io.OutputStream;
import java.util.OptionalInt;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.input.PngWriter;
import org.biomeforge.png.internal.oblique.ObliqueView;

/** A map seen from above one corner, which shows its height, on a transparent background. */
public final class ObliquePicture {
    /** A little south of south-east, so that a map's north is still further up than its south. */
    public static final double USUAL_BEARING = 148;

    private static final int USUAL_CELL_PIXELS = 64;
    private static final int USUAL_MOST_PIXELS = 2560;

    private final ObliqueView view;
    private final int cellPixels;

    /**
     * @param bearing where the viewer stands, in degrees clockwise from north
     * @param cellPixels the length of a cell's edge when it lies across the view; empty for one that suits the map
     */
    public ObliquePicture(TileMap map, double bearing, OptionalInt cellPixels) {
        view = new ObliqueView(map, bearing);
        int span = Math.max(view.width(1), view.height(1));
        this.cellPixels = cellPixels.orElse(Math.max(1, Math.min(USUAL_CELL_PIXELS, USUAL_MOST_PIXELS / span)));
        Picture.checkCellPixels(this.cellPixels, Picture.mostCellPixels(span));
    }

    public int width() {
        return view.width(cellPixels);
    }

    public int height() {
        return view.height(cellPixels);
    }

    /** Gives each row as ARGB. */
    public void paint(Picture.Rows rows) throws IOException {
        view.paint(cellPixels, rows);
    }

    public void write(OutputStream out) throws IOException {
        try (PngWriter png = new PngWriter(out, width(), height(), true)) {
            png.resolution(cellPixels);
            paint(png::row);
            png.finish();
        }
    }
}
