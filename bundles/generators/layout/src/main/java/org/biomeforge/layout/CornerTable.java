package org.biomeforge.layout;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Side;

/**
 * What each of a biome's variants leaves possible round it: which of the three other cells at each of its corners can be
 * open and which solid. It does not refer to the biome, so that it can be cached weakly by it.
 */
final class CornerTable {
    private static final Map<Biome, CornerTable> CACHE = Collections.synchronizedMap(new WeakHashMap<>());
    private static final int CORNERS = 4;
    private static final int PATTERNS = 8;

    final VariantSet open;
    final VariantSet solid;
    /** For each variant, a byte for each corner, with a bit for each pattern that it allows there. */
    private final int[] allowed;

    private CornerTable(Biome biome) {
        open = biome.selectIndices(ThemeTiles.openVariants(biome));
        solid = open.complement();
        allowed = new int[biome.variants().size()];
        Steps steps = new Steps(biome, open);
        for (int variant = 0; variant < allowed.length; variant++) {
            BitSet itself = new BitSet();
            itself.set(variant);
            for (int bit = 0; bit < CORNERS * PATTERNS; bit++) {
                int after = bit / PATTERNS;
                int before = (after + CORNERS - 1) % CORNERS;
                boolean diagonal = (bit & 2) != 0;
                BitSet oneWay = steps.from(steps.from(itself, before, (bit & 1) != 0), after, diagonal);
                BitSet otherWay = steps.from(steps.from(itself, after, (bit & 4) != 0), before, diagonal);
                allowed[variant] |= oneWay.intersects(otherWay) ? 1 << bit : 0;
            }
        }
    }

    static CornerTable of(Biome biome) {
        return CACHE.computeIfAbsent(biome, CornerTable::new);
    }

    /** The bit of each corner's pattern, given a bit for each open cell {@linkplain Layout#around round} a cell. */
    static int patternsOf(int surroundings) {
        int fromWest = surroundings << 1 | surroundings >> 7;
        int patterns = 0;
        for (int corner = 0; corner < CORNERS; corner++) {
            patterns |= 1 << corner * PATTERNS + (fromWest >> 2 * corner & PATTERNS - 1);
        }
        return patterns;
    }

    /** At how many corners a variant rules out the pattern. */
    int clashes(int variant, int patterns) {
        return Integer.bitCount(patterns & ~allowed[variant]);
    }

    /** Which variants may stand beside which. Most tiles share their edges, so the same sets come up often. */
    private static final class Steps {
        private record Step(BitSet from, int side, boolean toOpen) {}

        private final BitSet[][] beside;
        private final BitSet usableOpen = new BitSet();
        private final BitSet usableSolid = new BitSet();
        private final Map<Step, BitSet> known = new HashMap<>();

        Steps(Biome biome, VariantSet open) {
            int count = biome.variants().size();
            beside = new BitSet[count][CORNERS];
            for (int variant = 0; variant < count; variant++) {
                (open.contains(variant) ? usableOpen : usableSolid)
                        .set(
                                variant,
                                biome.variants().get(variant).tile().count().max() > 0);
                for (Side side : Side.ALL) {
                    beside[variant][side.ordinal()] = new BitSet(count);
                    for (int other = 0; other < count; other++) {
                        beside[variant][side.ordinal()].set(other, biome.allows(variant, side, other));
                    }
                }
            }
        }

        BitSet from(BitSet variants, int side, boolean toOpen) {
            return known.computeIfAbsent(new Step(variants, side, toOpen), step -> {
                BitSet all = new BitSet();
                variants.stream().forEach(variant -> all.or(beside[variant][side]));
                all.and(toOpen ? usableOpen : usableSolid);
                return all;
            });
        }
    }
}
