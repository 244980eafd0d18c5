package org.biomeforge.tileset.internal;

import java.util.BitSet;
import org.biomeforge.api.biome.GridAdjacency;
import org.biomeforge.api.map.Topology;

/** Adjacency as a plain list of allowed pairs. */
final class PairTable implements GridAdjacency {
    private final int variants;
    private final BitSet allowed = new BitSet();

    PairTable(int variants) {
        this.variants = variants;
    }

    void allow(int variant, int side, int other) {
        allowed.set(index(variant, side, other));
        allowed.set(index(other, Topology.SQUARE.opposite(side), variant));
    }

    @Override
    public boolean allows(int variant, int side, int other) {
        return allowed.get(index(variant, side, other));
    }

    private int index(int variant, int side, int other) {
        return (side * variants + variant) * variants + other;
    }
}
