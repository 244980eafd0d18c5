package org.biomeforge.rules.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Side;

/**
 * What a route can be made of.
 *
 * @param natural the passable variants that have a weight; the others are a last resort
 * @param leadingOn for each side, the natural variants that allow another there
 */
record Paving(VariantSet passable, VariantSet natural, List<VariantSet> leadingOn) {
    static Paving of(Biome biome) {
        VariantSet natural = biome.select(variant -> variant.tile().isPassable() && variant.weight() > 0);
        int variants = biome.variants().size();
        List<VariantSet> leadingOn = Side.ALL.stream()
                .map(side -> biome.selectIndices(variant -> natural.contains(variant)
                        && IntStream.range(0, variants)
                                .anyMatch(other -> natural.contains(other) && biome.allows(variant, side, other))))
                .collect(Collectors.toList());
        return new Paving(biome.select(variant -> variant.tile().isPassable()), natural, leadingOn);
    }
}
