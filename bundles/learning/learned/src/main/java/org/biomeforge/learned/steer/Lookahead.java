package org.biomeforge.learned.steer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Topology;

/**
 * What each variant of a biome leads to, worked out once from which variants may touch and from their weights. Variants that
 * lead to the same are of one profile, which is scored once. It is immutable, and does not hold on to its biome.
 */
final class Lookahead {
    /** A profile has these values for each direction: the odds that the neighbour is passable, then three sums for the cells ahead. */
    static final int BESIDE = 0;

    static final int PASSABLE_AHEAD = 1;
    static final int DEAD_ENDS_AHEAD = 2;
    static final int OPEN_AHEAD = 3;
    static final int VALUES_A_DIRECTION = 4;

    private static final int CELLS_AHEAD = 4;
    private static final double DISCOUNT = 0.7;
    /** Values are rounded to a multiple of one over this, so that variants which differ little share a profile. */
    private static final float PRECISION = 16;
    /** A variant of no weight is still drawn when nothing else fits. */
    private static final double LEAST_WEIGHT = 1e-12;

    final VariantSet passable;
    final VariantSet climbable;
    final boolean hasLikes;
    /** The share of all weight that passable variants have. */
    final float passableWeight;
    /** By variant. */
    final int[] profileOf;
    /** By profile: the values for each direction, and last 1 if it is passable itself. */
    final float[][] profiles;
    /** By profile: how much passable ground lies ahead of it, in all directions together. */
    final float[] roomAhead;

    private final Topology topology;
    private final double[] weights;
    /** By direction, then variant: a place in {@link #neighborLists}. Variants with the same edge share one. */
    private final int[][] listOf;

    private final List<int[]> neighborLists = new ArrayList<>();

    Lookahead(Biome biome) {
        topology = biome.topology();
        passable = biome.select(variant -> variant.tile().isPassable());
        climbable = biome.select(variant -> variant.tile().isClimbable());
        hasLikes = biome.tiles().stream().anyMatch(tile -> !tile.likes().isEmpty());
        weights = biome.variants().stream()
                .mapToDouble(variant -> variant.weight() + LEAST_WEIGHT)
                .toArray();
        listOf = listNeighbors(biome);
        double[] isPassable = new double[weights.length];
        Arrays.setAll(isPassable, variant -> passable.contains(variant) ? 1 : 0);
        int[] everyVariant = new int[weights.length];
        Arrays.setAll(everyVariant, variant -> variant);
        passableWeight = (float) mean(everyVariant, isPassable);
        profileOf = new int[weights.length];
        profiles = group(describe(isPassable));
        roomAhead = new float[profiles.length];
        for (int profile = 0; profile < profiles.length; profile++) {
            for (int direction = 0; direction < topology.directions(); direction++) {
                roomAhead[profile] += profiles[profile][direction * VALUES_A_DIRECTION + PASSABLE_AHEAD];
            }
        }
        neighborLists.clear();
    }

    boolean isPassable(int profile) {
        return profiles[profile][profiles[profile].length - 1] > 0;
    }

    private int[][] listNeighbors(Biome biome) {
        int[][] lists = new int[topology.directions()][weights.length];
        Map<VariantSet, Integer> known = new HashMap<>();
        for (int direction = 0; direction < lists.length; direction++) {
            for (int variant = 0; variant < weights.length; variant++) {
                VariantSet key = allowedBeside(biome, variant, direction);
                if (known.putIfAbsent(key, neighborLists.size()) == null) {
                    neighborLists.add(IntStream.range(0, weights.length)
                            .filter(key::contains)
                            .toArray());
                }
                lists[direction][variant] = known.getOrDefault(key, 0);
            }
        }
        return lists;
    }

    private static VariantSet allowedBeside(Biome biome, int variant, int direction) {
        return biome.selectIndices(other -> biome.allows(variant, direction, other));
    }

    private double mean(int[] variants, double[] values) {
        double sum = 0;
        double total = 0;
        for (int variant : variants) {
            sum += weights[variant] * values[variant];
            total += weights[variant];
        }
        return total > 0 ? sum / total : 0;
    }

    /** By direction, then variant: the mean of a value over the neighbours that the variant allows. */
    private double[][] meanBeside(double[] values) {
        double[][] means = new double[listOf.length][];
        Arrays.setAll(means, direction -> meanBeside(values, direction));
        return means;
    }

    private double[] meanBeside(double[] values, int direction) {
        double[] ofList = new double[neighborLists.size()];
        Arrays.fill(ofList, Double.NaN);
        double[] means = new double[weights.length];
        for (int variant = 0; variant < means.length; variant++) {
            int list = listOf[direction][variant];
            if (Double.isNaN(ofList[list])) {
                ofList[list] = mean(neighborLists.get(list), values);
            }
            means[variant] = ofList[list];
        }
        return means;
    }

    /** By direction, then variant: the mean of a value over a line of cells, of which the nearest count most. */
    private double[][] meanAhead(double[] values) {
        double[][] means = new double[listOf.length][weights.length];
        double[] carried = new double[weights.length];
        for (int direction = 0; direction < means.length; direction++) {
            for (int step = 0; step < CELLS_AHEAD; step++) {
                double[] further = means[direction];
                Arrays.setAll(carried, variant -> (1 - DISCOUNT) * values[variant] + DISCOUNT * further[variant]);
                means[direction] = meanBeside(carried, direction);
            }
        }
        return means;
    }

    /** By a profile's value, then variant. */
    private double[][] describe(double[] isPassable) {
        double[][] beside = meanBeside(isPassable);
        double[] around = new double[weights.length];
        double[] deadEnd = new double[weights.length];
        double[] open = isPassable.clone();
        for (int variant = 0; variant < weights.length; variant++) {
            double noWay = isPassable[variant];
            around[variant] = isPassable[variant];
            for (int side = 0; side < topology.sides(); side++) {
                double odds = beside[side][variant];
                deadEnd[variant] = deadEnd[variant] * (1 - odds) + noWay * odds;
                noWay *= 1 - odds;
                open[variant] *= odds;
                around[variant] += 2 * odds / topology.sides();
            }
        }
        double[][][] byKind = {beside, meanAhead(around), meanAhead(deadEnd), meanAhead(open)};
        double[] scales = {1, 1, 4, 3};
        double[][] values = new double[topology.directions() * VALUES_A_DIRECTION + 1][];
        for (int index = 0; index < values.length - 1; index++) {
            int kind = index % VALUES_A_DIRECTION;
            values[index] = Arrays.stream(byKind[kind][index / VALUES_A_DIRECTION])
                    .map(value -> value * scales[kind])
                    .toArray();
        }
        values[values.length - 1] = isPassable;
        return values;
    }

    private float[][] group(double[][] values) {
        List<float[]> distinct = new ArrayList<>();
        Map<String, Integer> known = new HashMap<>();
        for (int variant = 0; variant < weights.length; variant++) {
            float[] profile = new float[values.length];
            for (int index = 0; index < profile.length; index++) {
                profile[index] = Math.round(values[index][variant] * PRECISION) / PRECISION;
            }
            String key = Arrays.toString(profile);
            if (known.putIfAbsent(key, distinct.size()) == null) {
                distinct.add(profile);
            }
            profileOf[variant] = known.getOrDefault(key, 0);
        }
        return distinct.toArray(new float[0][]);
    }
}
