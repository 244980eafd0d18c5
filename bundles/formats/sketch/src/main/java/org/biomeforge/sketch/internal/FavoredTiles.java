package org.biomeforge.sketch.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.TileOdds;
import org.biomeforge.api.biome.VariantSet;

/**
 * The variants that a mark favours over its others, and the least share of its cells that they should take. To make some
 * tiles rarer is to favour the rest.
 */
record FavoredTiles(VariantSet members, double leastShare) {
    /** Each costs time at every choice, so a mark of very many factors steers only by those that ask the most. */
    static final int MOST_A_MARK = 4;

    /** One for each of a mark's factors but the lowest, of the variants that have that factor or more. */
    static List<FavoredTiles> of(Biome biome, TileOdds odds) {
        VariantSet allowed = odds.allowed();
        double[] factors = IntStream.range(0, biome.variants().size())
                .mapToDouble(odds::factor)
                .toArray();
        IntToDoubleFunction weight = variant ->
                allowed.contains(variant) ? biome.variants().get(variant).weight() : 0;
        IntToDoubleFunction multiplied = variant -> weight.applyAsDouble(variant) * factors[variant];
        List<FavoredTiles> found = new ArrayList<>();
        for (double factor : Arrays.stream(factors).distinct().sorted().skip(1).toArray()) {
            VariantSet members =
                    biome.selectIndices(variant -> allowed.contains(variant) && factors[variant] >= factor);
            double before = shareOf(members, weight, factors.length);
            double after = shareOf(members, multiplied, factors.length);
            if (after > before) {
                // The allowance makes a factor near 1 ask for next to nothing, and vanishes as the factor grows.
                double oddsRatio = after * (1 - before) / (before * (1 - after));
                found.add(new FavoredTiles(members, after - before / oddsRatio));
            }
        }
        found.sort(Comparator.comparingDouble(FavoredTiles::leastShare).reversed());
        return List.copyOf(found.subList(0, Math.min(MOST_A_MARK, found.size())));
    }

    private static double shareOf(VariantSet members, IntToDoubleFunction weight, int variants) {
        double total = IntStream.range(0, variants).mapToDouble(weight).sum();
        double ofMembers = IntStream.range(0, variants)
                .filter(members::contains)
                .mapToDouble(weight)
                .sum();
        return total == 0 ? 0 : Math.min(1, ofMembers / total);
    }
}
