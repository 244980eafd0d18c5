package org.biomeforge.importer;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.map.Topology;
import org.biomeforge.tiledfile.Sprite;

/** The colours along one side of a picture, clockwise and smoothed, and how grainy the picture is there. */
final class EdgeProfile {
    private static final int MOST_SAMPLES = 32;

    /** Red, green and blue, each times the opacity, and the opacity; all from 0 to 255. */
    private static final int CHANNELS = 4;

    /** The difference of two flat colours that is still taken for none. */
    private static final double LEAST_TOLERANCE = 10;

    /** How much of the grain is added to that. */
    private static final double GRAIN_TOLERANCE = 0.2;

    /** The fraction of a side by which a border between two colours may be displaced. */
    private static final double SHIFT_TOLERANCE = 0.1;

    /** The fraction of a side over which colours are smoothed, to each side of a sample. */
    private static final double BLUR = 0.12;

    /** The fraction of a picture that is read inward from a grainy side. Of a clean one, only the rim is. */
    private static final double DEPTH = 0.1;

    /** A side is grainy if this fraction of its pixels differ both from the next along it and from the next inward. */
    private static final double GRAINY_FRACTION = 0.1;

    /** Shading and texture change brightness more than hue, so brightness counts for this much of what hue does. */
    private static final double BRIGHTNESS_WEIGHT = 0.25;

    /** The distance within which two rims are the same. */
    private static final double SAME_RIM = 0.1;

    private final double[][] colors;
    private final double grain;

    /** For each sample, how much the colour changes within the distance by which a border may be displaced. */
    private final double[] slopes;

    private EdgeProfile(double[][] colors, double grain) {
        this.colors = colors;
        this.grain = grain;
        int last = colors.length - 1;
        slopes = new double[colors.length];
        Arrays.setAll(
                slopes,
                at -> difference(colors[Math.max(0, at - 1)], colors[Math.min(last, at + 1)])
                        / 2
                        * SHIFT_TOLERANCE
                        * colors.length);
    }

    /**
     * Those of each side of each picture in turn. Fine detail just inside a side can pass for grain, so where the rim alone is
     * like a clean side of any picture, the rim is taken.
     *
     * @param pictures each covers the bounding box of a cell
     */
    static List<EdgeProfile> allOf(List<Sprite> pictures, Topology topology) {
        List<EdgeProfile> edges = new ArrayList<>();
        List<EdgeProfile> rims = new ArrayList<>();
        for (Sprite picture : pictures) {
            for (int side = 0; side < topology.sides(); side++) {
                edges.add(of(picture, topology, side, true));
                rims.add(of(picture, topology, side, false));
            }
        }
        List<EdgeProfile> clean = edges.stream()
                .filter(edge -> edge.grain == 0)
                .flatMap(edge -> Stream.of(edge, edge.reversed()))
                .toList();
        return IntStream.range(0, edges.size())
                .mapToObj(edge -> clean.stream().anyMatch(other -> other.distance(rims.get(edge), SAME_RIM) <= SAME_RIM)
                        ? rims.get(edge)
                        : edges.get(edge))
                .toList();
    }

    private static EdgeProfile of(Sprite picture, Topology topology, int side, boolean seeksGrain) {
        int size = Math.max(picture.width(), picture.height());
        int length = topology.isHex() ? Math.max(2, size / 2) : size;
        double[][][] rows = new double[Math.max(2, (int) Math.round(size * DEPTH))][][];
        Arrays.setAll(rows, depth -> row(picture, topology, side, length, depth));
        double[] speckles =
                IntStream.range(0, length).mapToDouble(at -> speckle(rows, at)).toArray();
        boolean isGrainy = seeksGrain
                && Arrays.stream(speckles).filter(speckle -> speckle > 0).count() > GRAINY_FRACTION * length;
        int samples = Math.min(MOST_SAMPLES, length);
        double[][] colors = new double[samples][];
        Arrays.setAll(colors, at -> smoothed(rows, isGrainy ? rows.length : 1, (at + 0.5) * length / samples));
        return new EdgeProfile(
                colors, isGrainy ? Arrays.stream(speckles).average().orElse(0) : 0);
    }

    private static double[][] row(Sprite picture, Topology topology, int side, int length, int depth) {
        int next = topology.clockwise(side, 1);
        double halfWidth = IntStream.range(0, topology.sides())
                .mapToDouble(topology::cornerX)
                .max()
                .orElseThrow();
        double halfHeight = IntStream.range(0, topology.sides())
                .mapToDouble(topology::cornerY)
                .max()
                .orElseThrow();
        // A hex's outline cuts through pixels, so its rows begin one further in and stop short of its corners.
        double inset = depth + (topology.isHex() ? 1.5 : 0.5);
        double[][] row = new double[length][];
        for (int at = 0; at < length; at++) {
            double along = topology.isHex() ? (at + 1.5) / (length + 2) : (at + 0.5) / length;
            double east = topology.cornerX(side) * (1 - along) + topology.cornerX(next) * along;
            double south = topology.cornerY(side) * (1 - along) + topology.cornerY(next) * along;
            double x = (east / halfWidth + 1) / 2 * picture.width()
                    - inset * (topology.cornerX(side) + topology.cornerX(next));
            double y = (south / halfHeight + 1) / 2 * picture.height()
                    - inset * (topology.cornerY(side) + topology.cornerY(next));
            row[at] = channels(
                    picture.pixels()[within(y, picture.height()) * picture.width() + within(x, picture.width())]);
        }
        return row;
    }

    private static int within(double position, int size) {
        return (int) Math.max(0, Math.min(size - 1, position));
    }

    private static double[] channels(int argb) {
        Color color = new Color(argb, true);
        double opacity = color.getAlpha() / 255.0;
        return new double[] {
            color.getRed() * opacity, color.getGreen() * opacity, color.getBlue() * opacity, color.getAlpha()
        };
    }

    /** A line that crosses the side or runs along it differs in one direction. Noise and dithering differ in both. */
    private static double speckle(double[][][] rows, int at) {
        int before = Math.max(0, at - 1);
        int after = Math.min(rows[0].length - 1, at + 1);
        double along = 0;
        for (int depth = 0; depth < 2; depth++) {
            along = Math.max(
                    along,
                    Math.min(
                            difference(rows[depth][at], rows[depth][before]),
                            difference(rows[depth][at], rows[depth][after])));
        }
        return Math.min(along, difference(rows[0][at], rows[1][at]));
    }

    /** The weights fall off in a triangle of an even radius, under which a pattern of every second pixel cancels. */
    private static double[] smoothed(double[][][] rows, int depth, double middle) {
        int length = rows[0].length;
        int radius = 2 * Math.max(1, (int) Math.round(length * BLUR / 2));
        double[] sum = new double[CHANNELS];
        double total = 0;
        for (int at = (int) middle - radius; at <= middle + radius; at++) {
            double weight = Math.max(0, radius - Math.abs(at + 0.5 - middle));
            int reflected = within(at < 0 ? -at : Math.min(at, 2 * (length - 1) - at), length);
            for (int row = 0; row < depth; row++) {
                for (int channel = 0; channel < CHANNELS; channel++) {
                    sum[channel] += weight * rows[row][reflected][channel];
                }
                total += weight;
            }
        }
        double allWeight = total;
        return Arrays.stream(sum).map(channel -> channel / allWeight).toArray();
    }

    private static double difference(double[] one, double[] other) {
        double red = one[0] - other[0];
        double green = one[1] - other[1];
        double blue = one[2] - other[2];
        double opacity = one[3] - other[3];
        double grey = (red + green + blue) / 3;
        double hue = square(red - grey) + square(green - grey) + square(blue - grey);
        return Math.sqrt(hue + 3 * square(grey * BRIGHTNESS_WEIGHT) + square(opacity * BRIGHTNESS_WEIGHT));
    }

    private static double square(double number) {
        return number * number;
    }

    EdgeProfile reversed() {
        double[][] backward = new double[colors.length][];
        Arrays.setAll(backward, at -> colors[colors.length - 1 - at]);
        return new EdgeProfile(backward, grain);
    }

    /** @param share the other's, from 0 to 1 */
    EdgeProfile mixedWith(EdgeProfile other, double share) {
        double[][] mixed = new double[colors.length][CHANNELS];
        for (int at = 0; at < colors.length; at++) {
            for (int channel = 0; channel < CHANNELS; channel++) {
                mixed[at][channel] = colors[at][channel] * (1 - share) + other.colors[at][channel] * share;
            }
        }
        return new EdgeProfile(mixed, grain * (1 - share) + other.grain * share);
    }

    /**
     * The worst difference along the two, as a multiple of what is tolerated there.
     *
     * @param enough it may stop at any distance beyond this
     */
    double distance(EdgeProfile other, double enough) {
        double tolerance = LEAST_TOLERANCE + GRAIN_TOLERANCE * Math.min(grain, other.grain);
        double worst = 0;
        for (int at = 0; at < colors.length && worst <= enough; at++) {
            double slack = Math.min(slopes[at], other.slopes[at]);
            worst = Math.max(worst, difference(colors[at], other.colors[at]) / (tolerance + slack));
        }
        return worst;
    }

    /** The mean difference along the two, as a multiple of what is tolerated between flat colours. */
    double meanDistance(EdgeProfile other) {
        double sum = 0;
        for (int at = 0; at < colors.length; at++) {
            sum += difference(colors[at], other.colors[at]);
        }
        return sum / colors.length / LEAST_TOLERANCE;
    }

    /** The ARGB colour at a fraction of its length. */
    int colorAt(double fraction) {
        double[] color = colors[within(fraction * colors.length, colors.length)];
        float opacity = (float) Math.max(1, color[3]);
        return new Color(
                        Math.min(1, (float) color[0] / opacity),
                        Math.min(1, (float) color[1] / opacity),
                        Math.min(1, (float) color[2] / opacity),
                        Math.min(1, opacity / 255))
                .getRGB();
    }
}
