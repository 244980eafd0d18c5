package org.biomeforge.tileset.internal;

import java.util.BitSet;
import org.biomeforge.api.biome.Adjacency;
import org.biomeforge.api.map.Side;

/** Adjacency as a plain list of allowed pairs. */
final class PairTable implements Adjacency {
    private final int variants;
    private final BitSet allowed = new BitSet();

    PairTable(int variants) {
        this.variants = variants;
    }

    void allow(int variant, Side side, int other) {
        allowed.set(index(variant, side, other));
        allowed.set(index(other, side.opposite(), variant));
    }

    @Override
    public boolean allows(int variant, Side side, int other) {
        return allowed.get(index(variant, side, other));
    }

    private int index(int variant, Side side, int other) {
        return (side.ordinal() * variants + variant) * variants + other;
    }
}
