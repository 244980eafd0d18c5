package org.biomeforge.api.solve;

import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Topology;
import org.jspecify.annotations.Nullable;

/**
 * How well a variant suits the decided cells round it: the sum of s(n) in Joshi (2025), for policies to build on. An
 * instance serves one map.
 */
public final class NeighborScores {
    private static final double SUITS = 1.5;
    private static final double CLASHES = 0.5;
    private static final double LEAST_FACTOR = 0.01;
    private static final int NOT_FORCED = -1;

    private final Biome biome;
    private final Grid grid;
    /** For each variant, the variants that it likes; null if it has no likes. */
    private final @Nullable VariantSet[] likes;

    private final int[] neighbors = new int[Topology.MOST_DIRECTIONS];
    private final int[] forcedDirections = new int[Topology.MOST_DIRECTIONS];
    private int decided;

    public NeighborScores(Setting setting) {
        biome = setting.biome();
        grid = setting.grid();
        likes = new VariantSet[biome.variants().size()];
        for (int variant = 0; variant < likes.length; variant++) {
            Tile tile = biome.variants().get(variant).tile();
            if (variant > 0 && biome.variants().get(variant - 1).tile() == tile) {
                likes[variant] = likes[variant - 1];
            } else if (!tile.likes().isEmpty()) {
                likes[variant] =
                        biome.select(other -> tile.likes().contains(other.tile().name()));
            }
        }
    }

    /** Multiplies each option's weight by 1 plus its score plus an adjustment, kept positive. */
    public void applyTo(Choice choice, double adjustment) {
        lookAround(choice);
        for (int option = 0; option < choice.options(); option++) {
            choice.setWeight(
                    option,
                    choice.weight(option) * Math.max(LEAST_FACTOR, 1 + sum(choice.variant(option)) + adjustment));
        }
    }

    private void lookAround(Choice choice) {
        decided = 0;
        for (int direction = 0; direction < grid.directions(); direction++) {
            int cell = grid.neighbor(choice.cell(), direction);
            int variant =
                    cell == Grid.OUTSIDE ? WaveView.UNDECIDED : choice.wave().variantAt(cell);
            if (variant != WaveView.UNDECIDED) {
                forcedDirections[decided] = choice.wave().isForced(cell) ? direction : NOT_FORCED;
                neighbors[decided++] = variant;
            }
        }
    }

    /** 1.5 for each decided neighbour; but 0.5 for one that its likes omit, or a forced one that breaks the rules. */
    private double sum(int variant) {
        VariantSet liked = likes[variant];
        double sum = 0;
        for (int i = 0; i < decided; i++) {
            int forced = forcedDirections[i];
            boolean clashes = liked != null && !liked.contains(neighbors[i])
                    || forced != NOT_FORCED && !biome.allows(variant, forced, neighbors[i]);
            sum += clashes ? CLASHES : SUITS;
        }
        return sum;
    }
}
