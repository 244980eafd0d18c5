package org.biomeforge.settlement.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Topology;

/** Finds the variants that suit a cell of a layout, and remembers them. Callers must not change the sets. */
final class TileChoices {
    private static final int SIDES = Topology.SQUARE.sides();
    private static final BitSet NONE = new BitSet();

    private final List<Variant> variants;
    private final String ground;
    private final BitSet passable;
    private final Map<List<String>, BitSet> byCorners = new HashMap<>();
    private final Map<List<Object>, BitSet> named = new HashMap<>();

    TileChoices(Biome biome, String ground) {
        this.ground = ground;
        variants = biome.variants();
        passable = select(variant -> variant.tile().isPassable());
        for (int index = 0; index < variants.size(); index++) {
            if (variants.get(index).weight() > 0) {
                byCorners
                        .computeIfAbsent(cornersOf(variants.get(index)), unseen -> new BitSet())
                        .set(index);
            }
        }
    }

    /** Each side is read clockwise, so its first label is the corner at which it begins. */
    private List<String> cornersOf(Variant variant) {
        List<String> corners = new ArrayList<>();
        for (int side = 0; side < SIDES; side++) {
            boolean isPlain = variant.joins(side) || variant.edge(side).isEmpty();
            corners.add(isPlain ? ground : variant.edge(side).get(0));
        }
        return corners;
    }

    /** The edge label of open ground. */
    String ground() {
        return ground;
    }

    /** Those with any weight that have these labels at their corners, clockwise from the north-west. */
    BitSet withCorners(List<String> corners) {
        return byCorners.getOrDefault(corners, NONE);
    }

    BitSet onOpenGround() {
        return withCorners(List.of(ground, ground, ground, ground));
    }

    /**
     * @param degrees how they must be turned, if they turn at all
     * @param outerSides a bit for each side on which they must meet open ground
     */
    BitSet named(List<String> tiles, OptionalInt degrees, int outerSides) {
        return named.computeIfAbsent(List.of(tiles, degrees, outerSides), unseen -> {
            BitSet found = new BitSet();
            for (String tile : tiles) {
                Predicate<Variant> suits = variant -> variant.tile().name().equals(tile) && meets(variant, outerSides);
                BitSet turned = select(suits.and(variant -> isTurned(variant, degrees)));
                found.or(turned.isEmpty() ? select(suits) : turned);
            }
            return found;
        });
    }

    private static boolean isTurned(Variant variant, OptionalInt degrees) {
        return !degrees.isPresent() || variant.turn().degrees() == degrees.getAsInt();
    }

    private boolean meets(Variant variant, int outerSides) {
        for (int side = 0; side < SIDES; side++) {
            if ((outerSides & (1 << side)) != 0 && !variant.edge(side).stream().allMatch(ground::equals)) {
                return false;
            }
        }
        return true;
    }

    boolean mayBePassable(BitSet options) {
        return options.intersects(passable);
    }

    boolean mustBePassable(BitSet options) {
        return options.stream().allMatch(passable::get);
    }

    BitSet select(Predicate<Variant> member) {
        BitSet found = new BitSet();
        for (int index = 0; index < variants.size(); index++) {
            found.set(index, member.test(variants.get(index)));
        }
        return found;
    }
}
