package org.biomeforge.train;

import java.util.List;
import org.biomeforge.learned.TileFeatures;

/**
 * Rewards a map for having each tile about as much as the biome's untrained maps do when they have it. Goals speak only
 * of passable cells, and without this a policy meets them by leaving out whatever is risky, such as oases and streams.
 */
final class VarietyReward {
    private static final double MOST_FOR_A_TILE = 0.12;
    private static final double MOST_IN_ALL = 1.5;

    private final double[] worths;
    /** A tile's share is usual from its lower quartile to its upper one. */
    private final double[] lowShares;

    private final double[] highShares;

    /** @param samples for each untrained map, each tile's share of its cells */
    VarietyReward(List<double[]> samples, int tiles) {
        worths = new double[tiles];
        lowShares = new double[tiles];
        highShares = new double[tiles];
        for (int index = 0; index < tiles; index++) {
            int tile = index;
            double[] present = samples.stream()
                    .mapToDouble(shares -> shares[tile])
                    .filter(share -> share > 0)
                    .sorted()
                    .toArray();
            worths[tile] = Math.min(MOST_FOR_A_TILE, MOST_IN_ALL / tiles)
                    * Math.sqrt((double) present.length / samples.size());
            lowShares[tile] = present.length == 0 ? 1 : present[present.length / 4];
            highShares[tile] = present.length == 0 ? 1 : present[present.length * 3 / 4];
        }
    }

    double of(TileFeatures features) {
        double sum = 0;
        for (int tile = 0; tile < worths.length; tile++) {
            double excess = Math.max(0, features.share(tile) / highShares[tile] - 1);
            sum += worths[tile] * (Math.min(1, features.share(tile) / lowShares[tile]) - Math.min(2, excess));
        }
        return sum;
    }
}
