package org.biomeforge.rules.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Side;

/** Finds the variant that is each one's mirror image. Few tiles have flipped variants, but most have one as good. */
final class MirrorImages {
    static final int NONE = -1;

    private final Biome biome;
    private final Orientation flip;
    private final Map<List<Object>, Set<String>> neighbors = new HashMap<>();

    private MirrorImages(Biome biome, Orientation flip) {
        this.biome = biome;
        this.flip = flip;
    }

    /** @param way east to flip east and west, or south to flip north and south */
    static int[] of(Biome biome, Side way) {
        MirrorImages images = new MirrorImages(biome, new Orientation(way == Side.EAST ? 0 : 180, true));
        return IntStream.range(0, biome.variants().size()).map(images::imageOf).toArray();
    }

    /**
     * Of the variants with the flipped edges: the same tile; then its flipped variant; then one that takes the same
     * tiles beside it; then one that faces the flipped way.
     */
    private int imageOf(int index) {
        Variant variant = biome.variants().get(index);
        Orientation exact = variant.orientation().then(flip);
        int best = NONE;
        int bestScore = -1;
        for (int other = 0; other < biome.variants().size(); other++) {
            Variant image = biome.variants().get(other);
            if (!hasFlippedShape(variant, image)) {
                continue;
            }
            int score = (image.tile().name().equals(variant.tile().name()) ? 8 : 0)
                    + (image.orientation().equals(exact) ? 4 : 0)
                    + (takesSameNeighbors(index, other) ? 2 : 0)
                    + (image.orientation().rotation() == exact.rotation() ? 1 : 0);
            best = score > bestScore ? other : best;
            bestScore = Math.max(score, bestScore);
        }
        return best;
    }

    private boolean hasFlippedShape(Variant variant, Variant image) {
        boolean standsIn = image.tile().name().equals(variant.tile().name())
                || !variant.edges().isEmpty()
                        && image.tile().isPassable() == variant.tile().isPassable();
        return standsIn
                && image.part().equals(variant.part().moved(flip))
                && Side.ALL.stream()
                        .filter(side -> !variant.part().joins(side))
                        .allMatch(side -> image.edge(flip.move(side)).equals(Variant.reversed(variant.edge(side))));
    }

    private boolean takesSameNeighbors(int variant, int image) {
        return Side.ALL.stream().allMatch(side -> neighbors(variant, side).equals(neighbors(image, flip.move(side))));
    }

    private Set<String> neighbors(int variant, Side side) {
        return neighbors.computeIfAbsent(List.of(variant, side), unseen -> IntStream.range(
                        0, biome.variants().size())
                .filter(other -> biome.allows(variant, side, other))
                .mapToObj(other -> biome.variants().get(other).tile().name())
                .collect(Collectors.toSet()));
    }
}
