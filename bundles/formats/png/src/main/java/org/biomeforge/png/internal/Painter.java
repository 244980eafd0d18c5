package org.biomeforge.png.internal;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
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
        Relief band = newBand(margin);
        Relief spare = newBand(margin);
        Lighting lighting = new Lighting(band.width, samples, map);
        int[] pixels = new int[map.width() * cellPixels];
        int first = map.wraps() ? -1 : 0;
        fill(band, first);
        // The next band is drawn on another thread while this one is lit and compressed.
        ExecutorService helper = Executors.newSingleThreadExecutor();
        try {
            for (int y = first; y < map.height(); y++) {
                CompletableFuture<Relief> next = fillSoon(spare, y + 1, helper);
                for (int row = 0; row < cellPixels; row++) {
                    int bandRow = margin + row * smoothing;
                    if (relief) {
                        lighting.shade(band, bandRow, smoothing, y * samples + row * smoothing, pixels);
                    } else {
                        System.arraycopy(band.colors, bandRow * band.width + samples, pixels, 0, pixels.length);
                    }
                    if (y >= 0) {
                        rows.accept(pixels);
                    }
                }
                spare = band;
                band = next.join();
            }
        } catch (CompletionException failure) {
            // As if it had been thrown on this thread, so that the caller blames the renderer.
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException thrown ? thrown : failure;
        } finally {
            helper.shutdown();
        }
    }

    private Relief newBand(int margin) {
        return new Relief(-samples, -margin, (map.width() + 1) * samples + margin, samples + 2 * margin);
    }

    private CompletableFuture<Relief> fillSoon(Relief band, int row, ExecutorService helper) {
        return row == map.height()
                ? CompletableFuture.completedFuture(band)
                : CompletableFuture.supplyAsync(() -> fill(band, row), helper);
    }

    private Relief fill(Relief band, int row) {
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
        return band;
    }
}
