package org.biomeforge.png.internal;

import java.io.IOException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.png.Picture;

/** Paints a map one row of cells at a time, so that memory does not grow with its height. */
public final class Painter {

    private final TileMap map;
    private final int cellPixels;
    private final int smoothing;
    private final int samples;
    private final Sprites sprites;
    private final boolean relief;

    public Painter(TileMap map, int cellPixels) {
        this.map = map;
        this.cellPixels = cellPixels;
        sprites = new Sprites(map, cellPixels);
        relief = sprites.hasRelief();
        smoothing = sprites.smoothing();
        samples = cellPixels * smoothing;
    }

    public void paint(Picture.Rows rows) throws IOException {
        // A margin to the west and a band to the north catch the shadows that a wrapping map throws across its rim.
        int margin = Lighting.reach(samples);
        Relief band = new Relief(-samples, -margin, (map.width() + 1) * samples + margin, samples + 2 * margin);
        Lighting lighting = new Lighting(band, samples, map);
        int[] pixels = new int[map.width() * cellPixels];
        for (int y = map.wraps() ? -1 : 0; y < map.height(); y++) {
            fill(band, y);
            for (int row = 0; row < cellPixels; row++) {
                int start = (margin + row * smoothing) * band.width + samples;
                if (relief) {
                    lighting.shade(margin + row * smoothing, smoothing, y * samples + row * smoothing, pixels);
                } else {
                    System.arraycopy(band.colors, start, pixels, 0, pixels.length);
                }
                if (y >= 0) {
                    rows.accept(pixels);
                }
            }
        }
    }

    private void fill(Relief band, int row) {
        band.clear();
        int reach = relief ? Rasterizer.MOST_OVERHANG : 0;
        int beyond = map.wraps() ? reach + 1 : 0;
        for (int y = Math.max(-beyond, row - reach); y <= Math.min(map.height() - 1 + beyond, row + reach); y++) {
            for (int x = -beyond; x < map.width() + beyond; x++) {
                sprites.stamp(
                        Math.floorMod(x, map.width()),
                        Math.floorMod(y, map.height()),
                        band,
                        x * samples,
                        (y - row) * samples);
            }
        }
    }
}
