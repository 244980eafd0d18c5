package org.biomeforge.yaml.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.biomeforge.api.biome.GridAdjacency;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Topology;

/** A pair is allowed when its edges fit, and neither tile's lists rule it out. */
final class EdgeRules implements GridAdjacency {
    private static final int ANY_EDGE = -1;

    /** One direction of one variant. Edges are numbered, since every pair of variants gets compared. */
    private record Face(int edge, int fittingEdge, BitSet welcome, BitSet avoided) {}

    private final Topology topology;
    private final List<Variant> variants;
    private final Face[][] faces;
    private final int[] tileNumbers;

    EdgeRules(Topology topology, List<Variant> variants, Map<String, TileDraft> drafts) {
        this.topology = topology;
        this.variants = variants;
        faces = new Face[variants.size()][topology.directions()];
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
            for (int upright = 0; upright < topology.directions(); upright++) {
                int direction = topology.move(upright, variant.turn());
                boolean isSide = topology.isSide(direction);
                List<String> edge = isSide ? variant.edge(direction) : corners(variant.edge(direction));
                List<String> fitting = isSide ? Variant.reversed(edge) : edge;
                faces[index][direction] = new Face(
                        edgeNumbers.computeIfAbsent(edge, unseen -> edgeNumbers.size()),
                        edgeNumbers.computeIfAbsent(fitting, unseen -> edgeNumbers.size()),
                        draft.neighbors(upright)
                                .map(names -> numbersOf(names, tiles))
                                .orElse(all),
                        numbersOf(draft.avoided(upright), tiles));
            }
        }
    }

    /** One label above or below is that label at every corner. */
    private static List<String> corners(List<String> labels) {
        return labels.size() == 1 ? Collections.nCopies(TileEdges.CORNERS, labels.get(0)) : labels;
    }

    private static BitSet numbersOf(NameList names, Map<String, Integer> tiles) {
        BitSet numbers = new BitSet();
        names.texts().forEach(name -> numbers.set(Objects.requireNonNull(tiles.get(name))));
        return numbers;
    }

    @Override
    public boolean allows(int variant, int direction, int other) {
        Face face = faces[variant][direction];
        return fit(face, faces[other][topology.opposite(direction)])
                && face.welcome.get(tileNumbers[other])
                && !face.avoided.get(tileNumbers[other]);
    }

    private static boolean fit(Face one, Face facing) {
        return one.edge == ANY_EDGE || facing.edge == ANY_EDGE || one.fittingEdge == facing.edge;
    }

    @Override
    public List<String> objections(int variant, int direction, int other) {
        int back = topology.opposite(direction);
        Set<String> objections = new LinkedHashSet<>();
        if (!fit(faces[variant][direction], faces[other][back])) {
            objections.add(mismatch(
                    variants.get(variant).edge(direction),
                    direction,
                    variants.get(other).edge(back)));
        }
        objections.addAll(listedObjections(variant, direction, other));
        objections.addAll(listedObjections(other, back, variant));
        return objections.isEmpty() ? List.of("no rule forbids it") : List.copyOf(objections);
    }

    private String mismatch(List<String> edge, int direction, List<String> facing) {
        String mismatch = "the edges " + edge + " and " + facing + " do not fit";
        List<String> needed = Variant.reversed(edge);
        return topology.isSide(direction) && !needed.equals(edge)
                ? mismatch + "; each is read clockwise, so the first needs " + needed
                : mismatch;
    }

    /** What one tile's own lists have against the other. */
    private List<String> listedObjections(int variant, int direction, int other) {
        Face face = faces[variant][direction];
        String name = variants.get(variant).tile().name();
        String otherName = variants.get(other).tile().name();
        List<String> objections = new ArrayList<>();
        if (face.avoided.get(tileNumbers[other])) {
            objections.add(name + " has " + otherName + " under 'avoid'");
        }
        if (!face.welcome.get(tileNumbers[other])) {
            objections.add(name + " does not have " + otherName + " under 'neighbors'");
        }
        return objections;
    }
}
