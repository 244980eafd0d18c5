package org.biomeforge.png.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Wrap;
import org.biomeforge.png.Picture;
import org.biomeforge.png.PixelLayout;
import org.biomeforge.scene.shapes.Plinth;

/** Paints a map in bands that are one cell high, so that memory does not grow with its height. */
public final class Painter {

    /** Shows where a map has nothing at all. */
    private static final int BARE_GROUND = Plinth.COLOR;

    private final TileMap map;
    private final PixelLayout layout;
    /** The rims across which shapes and shadows reach. A picture of hexes has a jagged rim, and is not laid side by side. */
    private final Wrap wrap;

    private final int bands;
    private final int cellPixels;
    private final int smoothing;
    private final int samples;
    private final Sprites sprites;
    private final boolean relief;
    private final boolean hasGaps;

    public Painter(TileMap map, PixelLayout layout) {
        this.map = map;
        this.layout = layout;
        cellPixels = layout.cellPixels();
        wrap = map.topology().isHex() ? Wrap.NONE : map.wrap();
        bands = (layout.height() + cellPixels - 1) / cellPixels;
        sprites = new Sprites(map, cellPixels);
        relief = sprites.hasRelief();
        hasGaps = map.topology().hasLevels()
                || !map.piecesInUse().stream()
                        .allMatch(piece -> piece.lookOrPlain().hasGround());
        smoothing = sprites.smoothing();
        samples = cellPixels * smoothing;
    }

    public void paint(Picture.Rows rows) throws IOException {
        // A margin to the west and a band to the north catch the shadows that a wrapping map throws across its rim.
        int margin = Lighting.reach(samples);
        Relief band = newBand(margin);
        Relief spare = newBand(margin);
        Lighting lighting = new Lighting(band.width, samples, layout, map.lookSeed());
        int[] pixels = new int[layout.width()];
        int first = wrap.northSouth() ? -1 : 0;
        fill(band, first);
        // The next band is drawn on another thread while this one is lit and compressed.
        ExecutorService helper = Executors.newSingleThreadExecutor();
        try {
            for (int y = first; y < bands; y++) {
                CompletableFuture<Relief> next = fillSoon(spare, y + 1, helper);
                for (int row = 0; row < Math.min(cellPixels, layout.height() - y * cellPixels); row++) {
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
        return new Relief(-samples, -margin, samples + layout.width() * smoothing + margin, samples + 2 * margin);
    }

    private CompletableFuture<Relief> fillSoon(Relief band, int row, ExecutorService helper) {
        return row == bands
                ? CompletableFuture.completedFuture(band)
                : CompletableFuture.supplyAsync(() -> fill(band, row), helper);
    }

    private Relief fill(Relief band, int number) {
        band.clear();
        if (hasGaps) {
            Arrays.fill(band.colors, BARE_GROUND);
        }
        int reach = (relief ? Rasterizer.MOST_OVERHANG : 0) + (map.topology().isHex() ? 2 : 0);
        int extraColumns = wrap.eastWest() ? reach + 1 : 0;
        int extraRows = wrap.northSouth() ? reach + 1 : 0;
        int row = number * cellPixels / layout.rowStep();
        for (int y = Math.max(-extraRows, row - reach); y <= Math.min(map.height() - 1 + extraRows, row + reach); y++) {
            for (int x = -extraColumns; x < map.width() + extraColumns; x++) {
                sprites.stamp(
                        Math.floorMod(x, map.width()),
                        Math.floorMod(y, map.height()),
                        band,
                        layout.left(x, y, smoothing),
                        layout.top(x, y, smoothing) - number * samples);
            }
        }
        band.flatten();
        return band;
    }
}
