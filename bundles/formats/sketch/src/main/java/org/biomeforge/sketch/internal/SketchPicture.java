package org.biomeforge.sketch.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.look.Art;
import org.biomeforge.pixels.Pixels;

/** A sketch as a picture, a pixel to a cell. */
public final class SketchPicture {
    private static final int MOST_PIXELS_A_SIDE = 1024;
    private static final int WHITE = 0xFFFFFF;

    private final int width;
    private final int height;
    private final int[] pixels;

    public SketchPicture(String name, byte[] bytes) {
        Art art = Art.image(name, bytes);
        width = art.width();
        height = art.height();
        if (Math.max(width, height) > MOST_PIXELS_A_SIDE) {
            throw new InputException(
                    Place.of(name),
                    "a sketch has at most " + MOST_PIXELS_A_SIDE + " pixels a side, and this is " + width + "x" + height
                            + "; scale it down");
        }
        pixels = Pixels.of(art);
    }

    /** What is transparent is blank; or, in a picture with nothing transparent, what is nearer white than black. */
    public Drawing asOutline() {
        boolean hasHoles = Arrays.stream(pixels).anyMatch(Pixels::isClear);
        return withLegend(hasHoles ? Map.of() : Map.of(WHITE, Mark.BLANK, 0, Mark.ANY));
    }

    /** Brushes blur, so each pixel takes the nearest colour. White is any tile, unless the legend has it. */
    public Drawing withLegend(Map<Integer, Mark> legend) {
        Map<Integer, Mark> colors = new TreeMap<>(legend);
        colors.putIfAbsent(WHITE, Mark.ANY);
        Map<Integer, Mark> seen = new HashMap<>();
        List<Mark> marks = new ArrayList<>();
        for (int pixel : pixels) {
            marks.add(
                    Pixels.isClear(pixel)
                            ? Mark.BLANK
                            : seen.computeIfAbsent(pixel, unseen -> Collections.min(
                                            colors.entrySet(),
                                            Comparator.comparingInt(entry -> distance(entry.getKey(), pixel)))
                                    .getValue()));
        }
        return new Drawing(
                width,
                IntStream.range(0, height)
                        .mapToObj(y -> marks.subList(y * width, (y + 1) * width))
                        .toList());
    }

    private static int distance(int one, int other) {
        int sum = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int difference = (one >> shift & 0xFF) - (other >> shift & 0xFF);
            sum += difference * difference;
        }
        return sum;
    }
}
