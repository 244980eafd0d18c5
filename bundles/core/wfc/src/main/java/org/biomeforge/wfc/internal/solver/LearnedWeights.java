package org.biomeforge.wfc.internal.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The variants' weights, lowered for those that keep leading to trouble, at once or later. The turns of a tile
 * share what is learned, or one of them would crowd out the others.
 */
final class LearnedWeights {
    // Each choice wins a little back, so only a variant that is refuted about one time in three fades.
    private static final double AFTER_REFUTATION = 0.7;
    private static final double AFTER_CHOICE = 1.15;
    private static final double LEAST_FOR_REFUTATIONS = 1e-5;

    // Only a variant that is commoner round stalls than elsewhere fades.
    private static final double NEAR_STALL = 0.9;
    private static final double LEAST_FOR_STALLS = 1e-4;

    /** What has been learned of one tile, as two factors of its weight. */
    private static final class Factors {
        final List<Integer> variants = new ArrayList<>();
        double forRefutations = 1;
        double forStalls = 1;
    }

    final double[] weights;
    private final double[] own;
    private final Factors[] factors;

    LearnedWeights(TilingProblem problem) {
        own = problem.table.weights;
        weights = own.clone();
        factors = new Factors[own.length];
        Map<Object, Factors> byTile = new HashMap<>();
        for (int variant = 0; variant < own.length; variant++) {
            factors[variant] = byTile.computeIfAbsent(problem.tileOf.apply(variant), unseen -> new Factors());
            factors[variant].variants.add(variant);
        }
    }

    void chosen(int variant) {
        change(factors[variant], AFTER_CHOICE, 1);
    }

    void refuted(int variant) {
        change(factors[variant], AFTER_REFUTATION, 1);
    }

    /** Takes a variant that stands near a stall, and to compare it with, one from anywhere in the map. */
    void stalledNear(int near, int elsewhere) {
        change(factors[near], 1, NEAR_STALL);
        change(factors[elsewhere], 1, 1 / NEAR_STALL);
    }

    private void change(Factors tile, double forRefutations, double forStalls) {
        tile.forRefutations = Math.max(LEAST_FOR_REFUTATIONS, Math.min(1, tile.forRefutations * forRefutations));
        tile.forStalls = Math.max(LEAST_FOR_STALLS, Math.min(1, tile.forStalls * forStalls));
        for (int variant : tile.variants) {
            weights[variant] = own[variant] * tile.forRefutations * tile.forStalls;
        }
    }
}
