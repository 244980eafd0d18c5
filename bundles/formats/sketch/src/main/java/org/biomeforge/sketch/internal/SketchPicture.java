package org.biomeforge.sketch.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Wrap;
import org.biomeforge.input.Colors;
import org.biomeforge.input.Pictures;
import org.biomeforge.pixels.Pixels;

/** A sketch as a picture, a pixel to a cell. */
public final class SketchPicture {
    private static final int MOST_PIXELS_A_SIDE = 1024;
    private static final int WHITE = 0xFFFFFF;
    private static final int BLACK = 0;

    /** Paint that is this far from all of the legend's colours was not meant for any of them. */
    private static final double FOREIGN_DISTANCE = 110;

    private final String name;
    private final Extent extent;
    private final int[] pixels;

    public SketchPicture(String name, byte[] bytes) {
        this.name = name;
        Art art = Pictures.read(name, bytes);
        extent = Extent.square(art.width(), art.height());
        if (Math.max(art.width(), art.height()) > MOST_PIXELS_A_SIDE) {
            throw new InputException(
                    Place.of(name),
                    "a sketch has at most " + MOST_PIXELS_A_SIDE + " pixels a side, and this is " + extent
                            + "; scale it down");
        }
        pixels = Pixels.of(art);
    }

    /** What is transparent is blank; or, in a picture with nothing transparent, what is nearer white than black. */
    public Drawing asOutline() {
        boolean hasHoles = Arrays.stream(pixels).anyMatch(Pixels::isClear);
        BitSet ink = new BitSet();
        for (int pixel = 0; pixel < pixels.length; pixel++) {
            ink.set(pixel, hasHoles ? !Pixels.isClear(pixels[pixel]) : isDark(Rgb.of(pixels[pixel])));
        }
        if (ink.isEmpty()) {
            throw new InputException(
                    Place.of(name),
                    "a picture by itself is an outline, and nothing in this one is dark or opaque; paint the shape in"
                            + " black, or name the picture in a legend of its colours");
        }
        return new OutlinePicture(name, extent, ink);
    }

    private static boolean isDark(Rgb color) {
        return color.distanceTo(Rgb.of(BLACK)) <= color.distanceTo(Rgb.of(WHITE));
    }

    /** White is any tile, unless the legend has it. */
    public Drawing withLegend(Map<Integer, Mark> legend) {
        SortedMap<Integer, Mark> all = new TreeMap<>(legend);
        all.putIfAbsent(WHITE, Mark.ANY);
        List<Integer> colors = List.copyOf(all.keySet());
        List<Mark> marks = List.copyOf(all.values());
        PaintedColors painted = new PaintedColors(
                new Grid(extent, Wrap.NONE),
                pixels,
                colors.stream().map(Rgb::of).toList());
        int[] paints = painted.byPixel();
        IntStream.range(0, pixels.length)
                .filter(pixel -> painted.error(pixel) > FOREIGN_DISTANCE && painted.isInFlatPatch(pixel))
                .findFirst()
                .ifPresent(pixel -> ReadLog.warn(Problem.warning(
                        Place.of(name),
                        "the colour " + Colors.format(pixels[pixel] & WHITE) + " at " + extent.name(pixel)
                                + " is not in the legend, and is taken for "
                                + Colors.format(colors.get(paints[pixel])))));
        return new MarkGrid(
                extent,
                Arrays.stream(paints)
                        .mapToObj(paint -> paint == PaintedColors.CLEAR ? Mark.BLANK : marks.get(paint))
                        .toArray(Mark[]::new));
    }
}
