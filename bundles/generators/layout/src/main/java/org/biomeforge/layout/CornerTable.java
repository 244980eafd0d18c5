package org.biomeforge.layout;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Topology;

/**
 * What each of a biome's variants leaves possible round it: which of the other cells at each of its corners can be
 * open and which solid. It does not refer to the biome, so that it can be cached weakly by it.
 */
final class CornerTable {
    private static final Map<Biome, CornerTable> CACHE = Collections.synchronizedMap(new WeakHashMap<>());

    final VariantSet open;
    final VariantSet solid;
    private final Topology topology;
    /** Besides its own: three at a square's corner, and two at a hex's. */
    private final int cellsAtCorner;
    /** A pattern has a bit for each of those cells that is open, clockwise. */
    private final int patternsAtCorner;
    /** For each variant, a bit for each corner and pattern that it allows. */
    private final int[] allowed;

    private CornerTable(Biome biome) {
        topology = biome.topology();
        cellsAtCorner = Layout.ringSize(topology) / topology.sides() + 1;
        patternsAtCorner = 1 << cellsAtCorner;
        open = biome.selectIndices(ThemeTiles.openVariants(biome));
        solid = open.complement();
        allowed = new int[biome.variants().size()];
        NeighborSets steps = new NeighborSets(biome, open);
        for (int variant = 0; variant < allowed.length; variant++) {
            BitSet itself = new BitSet();
            itself.set(variant);
            for (int corner = 0; corner < topology.sides(); corner++) {
                for (int pattern = 0; pattern < patternsAtCorner; pattern++) {
                    allowed[variant] |= allows(steps, itself, corner, pattern) ? bitOf(corner, pattern) : 0;
                }
            }
        }
    }

    /** Going round the corner one way and the other must be able to end on the same variant. */
    private boolean allows(NeighborSets steps, BitSet variant, int corner, int pattern) {
        int sideBefore = topology.clockwise(corner, -1);
        BitSet first = steps.from(variant, sideBefore, isSet(pattern, 0));
        BitSet last = steps.from(variant, corner, isSet(pattern, cellsAtCorner - 1));
        boolean secondIsOpen = isSet(pattern, 1);
        if (topology.isHex()) {
            return steps.from(first, topology.clockwise(corner, 1), secondIsOpen)
                    .intersects(last);
        }
        return steps.from(first, corner, secondIsOpen).intersects(steps.from(last, sideBefore, secondIsOpen));
    }

    private static boolean isSet(int bits, int place) {
        return (bits & (1 << place)) != 0;
    }

    private int bitOf(int corner, int pattern) {
        return 1 << (corner * patternsAtCorner + pattern);
    }

    static CornerTable of(Biome biome) {
        return CACHE.computeIfAbsent(biome, CornerTable::new);
    }

    /** The bit of each corner's pattern, given a bit for each open cell {@linkplain Layout#around round} a cell. */
    int patternsOf(int surroundings) {
        // The first corner begins with the ring's last cell, so that one is put in front too.
        int fromLast = (surroundings << 1) | (surroundings >> (Layout.ringSize(topology) - 1));
        int patterns = 0;
        for (int corner = 0; corner < topology.sides(); corner++) {
            int fromCorner = fromLast >> (corner * (cellsAtCorner - 1));
            patterns |= bitOf(corner, fromCorner % patternsAtCorner);
        }
        return patterns;
    }

    /** At how many corners a variant rules out the pattern. */
    int clashes(int variant, int patterns) {
        return Integer.bitCount(patterns & ~allowed[variant]);
    }

    /** Which variants may stand beside which. Most tiles share their edges, so the same sets come up often. */
    private static final class NeighborSets {
        private record NeighborQuery(BitSet from, int side, boolean toOpen) {}

        private final BitSet[][] beside;
        private final BitSet usableOpen = new BitSet();
        private final BitSet usableSolid = new BitSet();
        private final Map<NeighborQuery, BitSet> known = new HashMap<>();

        NeighborSets(Biome biome, VariantSet open) {
            int count = biome.variants().size();
            beside = new BitSet[count][biome.topology().sides()];
            for (int variant = 0; variant < count; variant++) {
                (open.contains(variant) ? usableOpen : usableSolid)
                        .set(
                                variant,
                                biome.variants().get(variant).tile().count().max() > 0);
                for (int side = 0; side < biome.topology().sides(); side++) {
                    beside[variant][side] = new BitSet(count);
                    biome.allowedBeside(variant, side).forEach(beside[variant][side]::set);
                }
            }
        }

        BitSet from(BitSet variants, int side, boolean toOpen) {
            return known.computeIfAbsent(new NeighborQuery(variants, side, toOpen), step -> {
                BitSet all = new BitSet();
                variants.stream().forEach(variant -> all.or(beside[variant][side]));
                all.and(toOpen ? usableOpen : usableSolid);
                return all;
            });
        }
    }
}
