package org.biomeforge.samples.internal;

import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Part;
import org.biomeforge.input.Colors;
import org.biomeforge.input.Pictures;
import org.biomeforge.pixels.Pixels;
import org.biomeforge.tiledfile.Sprite;

/** A picture as a sample. Each pixel is a cell and each colour a tile, unless it is cut into larger tiles. */
final class PictureSample {
    private static final int MOST_COLORS = 64;

    /** Features two pixels wide are often drawn on purpose, so only a larger scale is undone unasked. */
    private static final int LEAST_SURE_SCALE = 3;

    private static final int CLEAR = 0;
    private static final int OPAQUE = 0xFF000000;
    private static final String ADVICE = "if it is made of tiles, give their size with --tile;"
            + " a photograph or a smoothed picture will not do: scale it down with no smoothing"
            + " to a few dozen pixels a side, reduce it to a few colours, and save it as a PNG";

    private PictureSample() {}

    static Sample read(Path file, byte[] bytes, Optional<TileSize> given, SampleTiles tiles) {
        Art art;
        try {
            art = Pictures.read(file.toString(), bytes);
        } catch (InputException unusable) {
            throw new InputException(unusable.getMessage() + "; " + ADVICE);
        }
        boolean hasArt = given.filter(size -> !size.equals(TileSize.PIXEL)).isPresent();
        int[] pixels = Arrays.stream(Pixels.of(art))
                .map(argb -> hasArt ? withoutHiddenColor(argb) : flattened(argb))
                .toArray();
        TileGrid rows = new TileGrid(pixels, art.width(), art.height());
        TileGrid columns = rows.transposed();
        TileSize size = given.orElseGet(() -> guessScale(file, rows, columns));
        int left = rows.offset(size.width());
        int top = columns.offset(size.height());
        int width = (art.width() - left) / size.width();
        int height = (art.height() - top) / size.height();
        Sample.checkSize(width, height, given.isPresent() ? "check --tile, which is in pixels" : ADVICE);
        if (width * size.width() != art.width() || height * size.height() != art.height()) {
            Warnings.about(
                    file,
                    "it was cut into " + width + "x" + height + " cells of " + size + " pixels from the pixel " + left
                            + "," + top + ", and the strips beyond those are left out");
        }
        List<IntBuffer> pieces = new ArrayList<>();
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                pieces.add(IntBuffer.wrap(rows.cut(left + x * size.width(), top + y * size.height(), size)));
            }
        }
        checkVariety(file, pieces, hasArt);
        Map<IntBuffer, TurnedTile> known = new HashMap<>();
        return new Sample(
                file,
                Extent.square(width, height),
                pieces.stream()
                        .map(piece ->
                                known.computeIfAbsent(piece, unseen -> new TurnedTile(tileOf(piece, size, tiles))))
                        .toList());
    }

    private static int withoutHiddenColor(int argb) {
        return (argb & OPAQUE) == 0 ? CLEAR : argb;
    }

    /** Pixels that are more than half transparent are one tile, whatever colour they hide. */
    private static int flattened(int argb) {
        return Pixels.isClear(argb) ? CLEAR : argb | OPAQUE;
    }

    private static TileSize guessScale(Path file, TileGrid rows, TileGrid columns) {
        int scale = TileGrid.commonDivisor(rows.scale(), columns.scale());
        // A few wide bands are a drawing of bands, and no sign of a scale.
        if (scale < 2
                || rows.scale() == 0
                || columns.scale() == 0
                || Math.min(rows.width(), rows.height()) < 4 * scale) {
            return TileSize.PIXEL;
        }
        String size = scale + "x" + scale;
        if (scale < LEAST_SURE_SCALE) {
            Warnings.about(file, "it seems to be enlarged " + scale + " times; if so, learn it with --tile " + size);
            return TileSize.PIXEL;
        }
        Warnings.about(
                file,
                "it is enlarged " + scale + " times, so each block of " + size
                        + " pixels was taken for a cell; --tile 1x1 takes each pixel");
        return new TileSize(scale, scale);
    }

    private static void checkVariety(Path file, List<IntBuffer> pieces, boolean hasArt) {
        long kinds = pieces.stream().distinct().count();
        if (!hasArt && kinds > MOST_COLORS) {
            throw new InputException(
                    "it has " + kinds + " colours, and a sample has up to " + MOST_COLORS + "; " + ADVICE);
        }
        if (hasArt && (kinds > SampleTiles.MOST_TILES || kinds > MOST_COLORS && kinds * 2 > pieces.size())) {
            String doubt = kinds + " of its " + pieces.size() + " cells differ, so --tile may be wrong, or the picture"
                    + " may have been smoothed or saved as a JPEG";
            if (kinds > SampleTiles.MOST_TILES) {
                throw new InputException(doubt + "; the limit is " + SampleTiles.MOST_TILES + " kinds of tile");
            }
            Warnings.about(file, doubt);
        }
    }

    private static SampleTile tileOf(IntBuffer piece, TileSize size, SampleTiles tiles) {
        int[] pixels = piece.array();
        if (Arrays.stream(pixels).allMatch(pixel -> pixel == pixels[0])) {
            return colorTile(flattened(pixels[0]), tiles);
        }
        return tiles.get(piece, "tile" + tiles.count(), name -> {
            Look look = Look.plain(name, true)
                    .withGlyph(SampleTile.NO_GLYPH)
                    .withImage(Art.image("tile.png", new Sprite(size.width(), size.height(), pixels).toPng()), false);
            return new SampleTile(name, look, true, false, false, Part.WHOLE, true);
        });
    }

    private static SampleTile colorTile(int pixel, SampleTiles tiles) {
        return tiles.get(
                pixel,
                pixel == CLEAR ? "clear" : Colors.format(pixel & ~OPAQUE).substring(1),
                name -> SampleTile.plain(
                        name,
                        Look.plain(name, true)
                                .withColor(pixel == CLEAR ? ~CLEAR : pixel)
                                .withGlyph(SampleTile.NO_GLYPH)));
    }
}
