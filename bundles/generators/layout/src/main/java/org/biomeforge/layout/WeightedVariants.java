package org.biomeforge.layout;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Variant;

/** Some of a biome's variants, to draw from by weight. */
final class WeightedVariants {
    private final int[] members;
    private final double[] totals;

    /** A variant of no weight is left out, unless all are so. */
    WeightedVariants(List<Variant> variants, IntPredicate member) {
        int[] all = IntStream.range(0, variants.size()).filter(member).toArray();
        int[] weighted = Arrays.stream(all)
                .filter(index -> variants.get(index).weight() > 0)
                .toArray();
        members = weighted.length > 0 ? weighted : all;
        totals = new double[members.length];
        double total = 0;
        for (int index = 0; index < members.length; index++) {
            total += weighted.length > 0 ? variants.get(members[index]).weight() : 1;
            totals[index] = total;
        }
    }

    IntStream members() {
        return Arrays.stream(members);
    }

    boolean isEmpty() {
        return members.length == 0;
    }

    WeightedVariants or(WeightedVariants other) {
        return isEmpty() ? other : this;
    }

    /** @param fraction from 0 up to, but not including, 1 */
    int draw(double fraction) {
        int found = Arrays.binarySearch(totals, fraction * totals[totals.length - 1]);
        int insertionPoint = -found - 1;
        return members[Math.min(members.length - 1, found < 0 ? insertionPoint : found)];
    }
}
