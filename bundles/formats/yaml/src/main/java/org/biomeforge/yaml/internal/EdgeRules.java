package org.biomeforge.yaml.internal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.biomeforge.api.biome.Adjacency;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Side;

/** A pair is allowed when its edges fit, and neither tile's lists rule it out. */
final class EdgeRules implements Adjacency {
    private static final int ANY_EDGE = -1;

    /** One side of one variant. Edges are numbered, since every pair of variants gets compared. */
    private record Face(int edge, int fittingEdge, BitSet welcome, BitSet avoided) {}

    private final List<Variant> variants;
    private final Face[][] faces;
    private final int[] tileNumbers;

    EdgeRules(List<Variant> variants, Map<String, TileDraft> drafts) {
        this.variants = variants;
        faces = new Face[variants.size()][Side.ALL.size()];
        tileNumbers = new int[variants.size()];
        Map<String, Integer> tiles = new HashMap<>();
        drafts.keySet().forEach(name -> tiles.put(name, tiles.size()));
        BitSet all = new BitSet();
        all.set(0, tiles.size());
        Map<List<String>, Integer> edgeNumbers = new HashMap<>(Map.of(List.of(), ANY_EDGE));
        for (int index = 0; index < variants.size(); index++) {
            Variant variant = variants.get(index);
            tileNumbers[index] = Objects.requireNonNull(tiles.get(variant.tile().name()));
            TileDraft draft = Objects.requireNonNull(drafts.get(variant.tile().name()));
            for (Side upright : Side.ALL) {
                Side side = variant.orientation().move(upright);
                faces[index][side.ordinal()] = new Face(
                        edgeNumbers.computeIfAbsent(variant.edge(side), unseen -> edgeNumbers.size()),
                        edgeNumbers.computeIfAbsent(Variant.reversed(variant.edge(side)), unseen -> edgeNumbers.size()),
                        draft.neighbors(upright)
                                .map(names -> numbersOf(names, tiles))
                                .orElse(all),
                        numbersOf(draft.avoided(upright), tiles));
            }
        }
    }

    private static BitSet numbersOf(Names names, Map<String, Integer> tiles) {
        BitSet numbers = new BitSet();
        names.texts().forEach(name -> numbers.set(Objects.requireNonNull(tiles.get(name))));
        return numbers;
    }

    @Override
    public boolean allows(int variant, Side side, int other) {
        Face face = faces[variant][side.ordinal()];
        return fit(face, faces[other][side.opposite().ordinal()])
                && face.welcome.get(tileNumbers[other])
                && !face.avoided.get(tileNumbers[other]);
    }

    private static boolean fit(Face one, Face facing) {
        return one.edge == ANY_EDGE || facing.edge == ANY_EDGE || one.fittingEdge == facing.edge;
    }

    @Override
    public String objection(int variant, Side side, int other) {
        Face face = faces[variant][side.ordinal()];
        Variant one = variants.get(variant);
        Variant facing = variants.get(other);
        if (!fit(face, faces[other][side.opposite().ordinal()])) {
            return "the edges " + one.edge(side) + " and " + facing.edge(side.opposite()) + " do not fit";
        }
        return face.avoided.get(tileNumbers[other])
                ? one.tile().name() + " has " + facing.tile().name() + " under 'avoid'"
                : one.tile().name() + " does not have " + facing.tile().name() + " under 'neighbors'";
    }
}
