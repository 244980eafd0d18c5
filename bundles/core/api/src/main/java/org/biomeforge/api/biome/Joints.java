package org.biomeforge.api.biome;

import java.util.List;
import org.biomeforge.api.map.Side;

/** Holds the cells of a large tile together, and leaves every other pair to a biome's own rules. */
final class Joints {
    private final List<Variant> variants;
    private final Adjacency rules;

    Joints(List<Variant> variants, Adjacency rules) {
        this.variants = variants;
        this.rules = rules;
    }

    boolean allows(int variant, Side side, int other) {
        Variant one = variants.get(variant);
        Variant next = variants.get(other);
        if (isJoint(one, side, next)) {
            return one.part().joins(side)
                    && one.tile().name().equals(next.tile().name())
                    && one.orientation().equals(next.orientation())
                    && one.part().next(side).equals(next.part());
        }
        return rules.allows(variant, side, other) && rules.allows(other, side.opposite(), variant);
    }

    private static boolean isJoint(Variant one, Side side, Variant next) {
        return one.part().joins(side) || next.part().joins(side.opposite());
    }

    String objection(int variant, Side side, int other) {
        Variant one = variants.get(variant);
        if (isJoint(one, side, variants.get(other))) {
            return (one.part().joins(side) ? one : variants.get(other)).tile().name()
                    + " covers several cells, and must stand whole";
        }
        return rules.allows(variant, side, other)
                ? rules.objection(other, side.opposite(), variant)
                : rules.objection(variant, side, other);
    }
}
