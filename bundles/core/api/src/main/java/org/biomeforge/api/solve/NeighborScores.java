package org.biomeforge.api.solve;

import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Topology;

/**
 * How well a variant suits the decided cells round it: the sum of s(n) in Joshi (2025), for policies to build on. An
 * instance serves one map.
 */
public final class NeighborScores {
    private static final double SUITS = 1.5;
    private static final double CLASHES = 0.5;
    private static final double LEAST_FACTOR = 0.01;

    private final Biome biome;
    private final Grid grid;
    private final Dislikes dislikes;

    /** For each decided neighbour, the variants that clash with it. */
    private final VariantSet[] clashing = new VariantSet[Topology.MOST_DIRECTIONS];

    /** By the number of clashes. */
    private final double[] factors = new double[Topology.MOST_DIRECTIONS + 1];

    public NeighborScores(Setting setting) {
        biome = setting.biome();
        grid = setting.grid();
        dislikes = Dislikes.of(biome);
    }

    /** Multiplies each option's weight by 1 plus its score plus an adjustment, kept positive. */
    public void applyTo(Choice choice, double adjustment) {
        int decided = lookAround(choice);
        for (int clashes = 0; clashes <= decided; clashes++) {
            double score = SUITS * (decided - clashes) + CLASHES * clashes;
            factors[clashes] = Math.max(LEAST_FACTOR, 1 + score + adjustment);
        }
        for (int option = 0; option < choice.options(); option++) {
            int variant = choice.variant(option);
            int clashes = 0;
            for (int neighbor = 0; neighbor < decided; neighbor++) {
                clashes += (int) (clashing[neighbor].word(variant >> 6) >>> variant) & 1;
            }
            choice.setWeight(option, choice.weight(option) * factors[clashes]);
        }
    }

    /** Returns how many neighbours are decided. */
    private int lookAround(Choice choice) {
        int decided = 0;
        for (int direction = 0; direction < grid.directions(); direction++) {
            int cell = grid.neighbor(choice.cell(), direction);
            int neighbor =
                    cell == Grid.OUTSIDE ? WaveView.UNDECIDED : choice.wave().variantAt(cell);
            if (neighbor != WaveView.UNDECIDED) {
                clashing[decided++] = choice.wave().isForced(cell)
                        ? clashingWithForced(direction, neighbor)
                        : dislikes.dislikersOf(neighbor);
            }
        }
        return decided;
    }

    /** A forced neighbour may break the rules, which is a clash too. */
    private VariantSet clashingWithForced(int direction, int neighbor) {
        return biome.selectIndices(variant ->
                dislikes.dislikersOf(neighbor).contains(variant) || !biome.allows(variant, direction, neighbor));
    }
}
