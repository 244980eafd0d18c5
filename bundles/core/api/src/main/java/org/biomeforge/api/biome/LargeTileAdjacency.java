package org.biomeforge.api.biome;

import java.util.List;
import org.biomeforge.api.map.Topology;

/** Holds the cells of a large tile together, and leaves every other pair to a biome's own rules. */
final class LargeTileAdjacency implements GridAdjacency {
    private final Topology topology;
    private final List<Variant> variants;
    private final GridAdjacency rules;

    LargeTileAdjacency(Topology topology, List<Variant> variants, GridAdjacency rules) {
        this.topology = topology;
        this.variants = variants;
        this.rules = rules;
    }

    @Override
    public boolean allows(int variant, int direction, int other) {
        Variant one = variants.get(variant);
        Variant next = variants.get(other);
        int back = topology.opposite(direction);
        if (one.joins(direction) || next.joins(back)) {
            return one.tile().name().equals(next.tile().name())
                    && one.turn().equals(next.turn())
                    && one.footprint()
                            .beyond(one.part(), direction)
                            .filter(next.part()::equals)
                            .isPresent();
        }
        return rules.allows(variant, direction, other) && rules.allows(other, back, variant);
    }

    @Override
    public List<String> objections(int variant, int direction, int other) {
        Variant one = variants.get(variant);
        Variant next = variants.get(other);
        int back = topology.opposite(direction);
        if (one.joins(direction) || next.joins(back)) {
            Variant large = one.joins(direction) ? one : next;
            return List.of(large.tile().name() + " covers several cells, and must stand whole");
        }
        return rules.allows(variant, direction, other)
                ? rules.objections(other, back, variant)
                : rules.objections(variant, direction, other);
    }
}
