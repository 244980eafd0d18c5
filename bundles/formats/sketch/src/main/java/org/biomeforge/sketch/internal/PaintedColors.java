package org.biomeforge.sketch.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Grid;
import org.biomeforge.pixels.Pixels;

/**
 * Finds which of a legend's colours each pixel was painted in. The nearest is not always right: a brush's soft edge between
 * black and white is grey, though nobody painted grey. So the pixels that are surely paint are found first, and any other
 * that is a mixture of the paints round it goes to one of those.
 */
final class PaintedColors {
    /** In place of an index into the colours, for a transparent pixel. */
    static final int CLEAR = -1;

    /** Distances between colours: for pixels that are the same but for noise, and for those that look alike. */
    private static final double NOISE = 4;

    private static final double LIKENESS = 32;
    private static final int MOST_PAINTS_IN_A_BLEND = 3;

    private final Grid grid;
    private final int[] pixels;
    private final List<Rgb> colors;
    private final int[] nearest;
    private final Map<Integer, Boolean> isMixture = new HashMap<>();

    PaintedColors(Grid grid, int[] pixels, List<Rgb> colors) {
        this.grid = grid;
        this.pixels = pixels;
        this.colors = colors;
        Map<Integer, Integer> seen = new HashMap<>();
        nearest = Arrays.stream(pixels)
                .map(argb -> Pixels.isClear(argb) ? CLEAR : seen.computeIfAbsent(argb, this::nearestColor))
                .toArray();
    }

    private int nearestColor(int argb) {
        Rgb color = Rgb.of(argb);
        int best = 0;
        for (int index = 1; index < colors.size(); index++) {
            best = color.distanceTo(colors.get(index)) < color.distanceTo(colors.get(best)) ? index : best;
        }
        return best;
    }

    /** For each pixel, an index into the colours or {@link #CLEAR}. */
    int[] byPixel() {
        BitSet sure = new BitSet();
        IntStream.range(0, pixels.length).filter(this::isSure).forEach(sure::set);
        int[][] around = paintsAround(sure);
        return IntStream.range(0, pixels.length)
                .map(pixel -> sure.get(pixel) ? nearest[pixel] : unblended(pixel, around))
                .toArray();
    }

    /** How far a pixel is from the nearest of the colours. */
    double error(int pixel) {
        return nearest[pixel] == CLEAR ? 0 : Rgb.of(pixels[pixel]).distanceTo(colors.get(nearest[pixel]));
    }

    private boolean isSure(int pixel) {
        boolean isCrisp = error(pixel) == 0 && neighbors(pixel).allMatch(beside -> error(beside) == 0);
        return nearest[pixel] == CLEAR
                || isCrisp
                || isInFlatPatch(pixel)
                || (error(pixel) <= LIKENESS && !isMixture.computeIfAbsent(nearest[pixel], this::liesBetweenOthers));
    }

    private IntStream neighbors(int pixel) {
        return IntStream.range(0, grid.directions())
                .map(direction -> grid.neighbor(pixel, direction))
                .filter(beside -> beside != Grid.OUTSIDE);
    }

    /** Whether it is a corner of four like pixels. A soft edge is even along its length, but not across it. */
    boolean isInFlatPatch(int pixel) {
        for (int side = 0; side < grid.directions(); side++) {
            int across = grid.topology().clockwise(side, 1);
            int beside = grid.neighbor(pixel, side);
            if (areAlike(pixel, beside)
                    && areAlike(pixel, grid.neighbor(pixel, across))
                    && areAlike(pixel, grid.neighbor(beside, across))) {
                return true;
            }
        }
        return false;
    }

    private boolean areAlike(int pixel, int other) {
        return other != Grid.OUTSIDE && Rgb.of(pixels[pixel]).distanceTo(Rgb.of(pixels[other])) <= NOISE;
    }

    private boolean liesBetweenOthers(int index) {
        for (int one = 0; one < colors.size(); one++) {
            for (int other = 0; other < one; other++) {
                if (one != index
                        && other != index
                        && colors.get(index).distanceToBlend(colors.get(one), colors.get(other)) <= 2 * LIKENESS) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Spreads each sure pixel's colour through the unsure ones, which keep the first few colours that reach them. */
    private int[][] paintsAround(BitSet sure) {
        int[][] around = new int[MOST_PAINTS_IN_A_BLEND][pixels.length];
        Arrays.stream(around).forEach(paints -> Arrays.fill(paints, CLEAR));
        List<Arrival> front = sure.stream()
                .filter(pixel -> nearest[pixel] != CLEAR && !neighbors(pixel).allMatch(sure::get))
                .mapToObj(pixel -> new Arrival(pixel, nearest[pixel]))
                .toList();
        while (!front.isEmpty()) {
            List<Arrival> next = new ArrayList<>();
            for (Arrival from : front) {
                for (int beside : neighbors(from.pixel).toArray()) {
                    if (!sure.get(beside) && addPaint(around, beside, from.paint)) {
                        next.add(new Arrival(beside, from.paint));
                    }
                }
            }
            front = next;
        }
        return around;
    }

    private record Arrival(int pixel, int paint) {}

    private static boolean addPaint(int[][] around, int pixel, int paint) {
        for (int[] paints : around) {
            if (paints[pixel] == paint) {
                return false;
            }
            if (paints[pixel] == CLEAR) {
                paints[pixel] = paint;
                return true;
            }
        }
        return false;
    }

    /** The nearer of the two paints that mix to a pixel's colour; or, if none do, the nearest of all colours. */
    private int unblended(int pixel, int[][] around) {
        Rgb color = Rgb.of(pixels[pixel]);
        int[] paints = Arrays.stream(around)
                .mapToInt(layer -> layer[pixel])
                .filter(paint -> paint != CLEAR)
                .toArray();
        int best = nearest[pixel];
        double leastError = error(pixel) + LIKENESS;
        for (int first = 0; first < paints.length; first++) {
            for (int second = 0; second < first; second++) {
                Rgb one = colors.get(paints[first]);
                Rgb other = colors.get(paints[second]);
                if (color.distanceToBlend(one, other) < leastError) {
                    leastError = color.distanceToBlend(one, other);
                    best = color.distanceTo(one) < color.distanceTo(other) ? paints[first] : paints[second];
                }
            }
        }
        return best;
    }
}
