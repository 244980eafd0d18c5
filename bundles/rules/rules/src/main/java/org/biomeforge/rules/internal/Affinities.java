package org.biomeforge.rules.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;

/**
 * How strongly each variant leads to a set of them. Open water is seldom an option until a shore has been drawn, so
 * whoever wants more of it must favour the shore.
 */
final class Affinities {
    private static final int STEPS_AHEAD = 3;
    private static final double FADING = 0.5;

    private Affinities() {}

    /** 1 for a member; for another, a part of the mean affinity of what may stand beside it. */
    static double[] towards(VariantSet members, Biome biome) {
        int variants = biome.variants().size();
        List<List<BitSet>> neighbors = IntStream.range(0, variants)
                .mapToObj(variant -> neighborsByDirection(biome, variant))
                .collect(Collectors.toList());
        double[] affinities = new double[variants];
        for (int step = 0; step <= STEPS_AHEAD; step++) {
            double[] known = affinities.clone();
            for (int variant = 0; variant < variants; variant++) {
                affinities[variant] = members.contains(variant) ? 1 : FADING * mean(neighbors.get(variant), known);
            }
        }
        return affinities;
    }

    private static List<BitSet> neighborsByDirection(Biome biome, int variant) {
        List<BitSet> byDirection = new ArrayList<>();
        for (int direction = 0; direction < biome.topology().directions(); direction++) {
            BitSet others = new BitSet();
            biome.allowedBeside(variant, direction).forEach(others::set);
            byDirection.add(others);
        }
        return byDirection;
    }

    private static double mean(List<BitSet> byDirection, double[] affinities) {
        double sum = 0;
        for (BitSet others : byDirection) {
            int count = others.cardinality();
            for (int other = others.nextSetBit(0); other >= 0; other = others.nextSetBit(other + 1)) {
                sum += affinities[other] / count;
            }
        }
        return sum / byDirection.size();
    }
}
