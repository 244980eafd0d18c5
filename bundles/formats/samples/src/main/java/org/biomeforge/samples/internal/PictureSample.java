package org.biomeforge.samples.internal;

import java.nio.file.Path;
import java.util.Arrays;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.Look;
import org.biomeforge.input.Colors;
import org.biomeforge.pixels.Pixels;

/** A sample in which each pixel is a cell, and each colour a tile. */
public final class PictureSample {
    private static final int MOST_COLORS = 64;

    private static final int CLEAR = 0;
    private static final int OPAQUE = 0xFF000000;
    private static final String ADVICE =
            "a photograph or a smoothed picture will not do: scale it down with no smoothing"
                    + " to a few dozen pixels a side, reduce it to a few colours, and save it as a PNG";

    private PictureSample() {}

    /** Pixels that are more than half transparent are one tile, whatever colour they hide. */
    public static Sample read(Path file, byte[] bytes, Swatches swatches) {
        Art art;
        try {
            art = Art.image(String.valueOf(file.getFileName()), bytes);
        } catch (InputException unusable) {
            throw new InputException(unusable.getMessage() + "; " + ADVICE);
        }
        Sample.checkSize(art.width(), art.height(), ADVICE);
        int[] pixels = Arrays.stream(Pixels.of(art))
                .map(argb -> Pixels.isClear(argb) ? CLEAR : argb | OPAQUE)
                .toArray();
        long colors = Arrays.stream(pixels).distinct().count();
        if (colors > MOST_COLORS) {
            throw new InputException(
                    "it has " + colors + " colours, and a sample has up to " + MOST_COLORS + "; " + ADVICE);
        }
        return new Sample(
                file,
                art.width(),
                Arrays.stream(pixels)
                        .mapToObj(pixel -> new Sample.Cell(swatch(pixel, swatches)))
                        .toList());
    }

    private static Swatch swatch(int pixel, Swatches swatches) {
        return swatches.get(
                pixel,
                pixel == CLEAR ? "clear" : Colors.format(pixel & ~OPAQUE).substring(1),
                name -> Swatch.plain(
                        name,
                        Look.plain(name, true)
                                .withColor(pixel == CLEAR ? ~CLEAR : pixel)
                                .withGlyph(Swatch.NO_GLYPH),
                        false));
    }
}
