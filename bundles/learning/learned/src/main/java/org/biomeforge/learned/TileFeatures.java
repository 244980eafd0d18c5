package org.biomeforge.learned;

import java.util.Arrays;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.NeighborScores;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.learned.internal.MapStatistics;

/** What the method {@code rl} sees at a choice, and how its answer is applied. An instance serves one map. */
public final class TileFeatures {

    private final int[] tileOf;
    private final NeighborScores scores;
    private final MapStatistics statistics;
    private final float[] observation;
    private final double[] odds;
    private final double[] factors;

    public TileFeatures(Setting setting, TileVocabulary vocabulary) {
        tileOf = vocabulary.indicesOf(setting.biome());
        scores = new NeighborScores(setting);
        statistics = new MapStatistics(setting, tileOf, vocabulary.names().size());
        setting.watch(statistics);
        observation = new float[size(vocabulary)];
        odds = new double[vocabulary.names().size()];
        factors = new double[odds.length];
    }

    public static int size(TileVocabulary vocabulary) {
        int tiles = vocabulary.names().size();
        return MapStatistics.size(tiles, vocabulary.topology()) + tiles;
    }

    /** The observation starts with this many totals for the whole map. */
    public static int totals(int tiles) {
        return MapStatistics.totals(tiles);
    }

    /** The fraction of all cells that are decided as a tile. */
    public double share(int tile) {
        return statistics.share(tile);
    }

    /** Gives the choice the heuristic's weights, and returns the observation. The array is reused. */
    public float[] look(Choice choice) {
        scores.applyTo(choice, 0);
        Arrays.fill(odds, 0);
        for (int option = 0; option < choice.options(); option++) {
            odds[tileOf[choice.variant(option)]] += choice.weight(option);
        }
        statistics.describe(choice.cell(), observation);
        for (int tile = 0; tile < odds.length; tile++) {
            observation[observation.length - odds.length + tile] = odds[tile] > 0 ? 1 : 0;
        }
        return observation;
    }

    /** After {@link #look}, each tile's weight; 0 for one that cannot be chosen. The array is reused. */
    public double[] odds() {
        return odds;
    }

    /** Whether more than one tile can be chosen. */
    public boolean isOpen() {
        int open = 0;
        for (double weight : odds) {
            open += weight > 0 ? 1 : 0;
        }
        return open > 1;
    }

    /** Multiplies each option's weight by e to the power of its tile's bias. */
    public void applyBiases(Choice choice, float[] biases) {
        float highest = -Float.MAX_VALUE;
        for (int tile = 0; tile < odds.length; tile++) {
            highest = odds[tile] > 0 ? Math.max(highest, biases[tile]) : highest;
        }
        for (int tile = 0; tile < odds.length; tile++) {
            factors[tile] = odds[tile] > 0 ? Exponential.of(biases[tile] - highest) : 0;
        }
        for (int option = 0; option < choice.options(); option++) {
            choice.setWeight(option, choice.weight(option) * factors[tileOf[choice.variant(option)]]);
        }
    }

    /** Leaves only one tile's variants, for a trainer that has drawn the tile itself. */
    public void applyTile(Choice choice, int tile) {
        for (int option = 0; option < choice.options(); option++) {
            choice.setWeight(option, tileOf[choice.variant(option)] == tile ? choice.weight(option) : 0);
        }
    }
}
