package org.biomeforge.rules.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Side;

/**
 * How strongly each variant leads to a set of them. Open water is seldom an option until a shore has been drawn, so
 * whoever wants more of it must favour the shore.
 */
final class Pulls {
    private static final int STEPS_AHEAD = 3;
    private static final double FADING = 0.5;

    private Pulls() {}

    /** 1 for a member; for another, a part of the mean pull of what may stand beside it. */
    static double[] towards(VariantSet members, Biome biome) {
        int variants = biome.variants().size();
        List<BitSet> fitting = new ArrayList<>();
        for (int face = 0; face < variants * Side.ALL.size(); face++) {
            BitSet others = new BitSet();
            for (int other = 0; other < variants; other++) {
                others.set(other, biome.allows(face / Side.ALL.size(), Side.ALL.get(face % Side.ALL.size()), other));
            }
            fitting.add(others);
        }
        double[] pulls = new double[variants];
        for (int step = 0; step <= STEPS_AHEAD; step++) {
            double[] known = pulls.clone();
            Arrays.setAll(
                    pulls,
                    variant -> members.contains(variant)
                            ? 1
                            : FADING
                                    * mean(
                                            fitting.subList(variant * Side.ALL.size(), (variant + 1) * Side.ALL.size()),
                                            known));
        }
        return pulls;
    }

    private static double mean(List<BitSet> sides, double[] pulls) {
        double sum = 0;
        for (BitSet others : sides) {
            for (int other = others.nextSetBit(0); other >= 0; other = others.nextSetBit(other + 1)) {
                sum += pulls[other] / others.cardinality();
            }
        }
        return sum / sides.size();
    }
}
