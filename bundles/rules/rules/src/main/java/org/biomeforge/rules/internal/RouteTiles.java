package org.biomeforge.rules.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.WaveView;

/**
 * What a route can be made of.
 *
 * @param natural the passable variants that have a weight; the others are a last resort
 * @param leadingOn for each direction, the natural variants that can link to another there
 */
record RouteTiles(NamedNetwork walkable, VariantSet natural, List<VariantSet> leadingOn) {
    static RouteTiles of(Biome biome) {
        NamedNetwork walkable = NamedNetwork.passable(biome);
        VariantSet natural = biome.select(variant -> variant.tile().isPassable() && variant.weight() > 0);
        List<VariantSet> leadingOn = IntStream.range(0, biome.topology().directions())
                .mapToObj(direction -> leadingOn(biome, walkable, natural, direction))
                .collect(Collectors.toList());
        return new RouteTiles(walkable, natural, leadingOn);
    }

    private static VariantSet leadingOn(Biome biome, NamedNetwork walkable, VariantSet natural, int direction) {
        int[] onward = IntStream.range(0, biome.variants().size())
                .filter(natural::contains)
                .filter(walkable.linkingBack(direction)::contains)
                .toArray();
        return biome.selectIndices(variant -> natural.contains(variant)
                && walkable.linking(direction).contains(variant)
                && IntStream.of(onward).anyMatch(other -> biome.allows(variant, direction, other)));
    }

    VariantSet passable() {
        return walkable.members();
    }

    /** Whether a step between two neighbours that may both be passable is barred, as the lower cannot be climbed. */
    boolean barsClimb(WaveView wave, Grid grid, int one, int other) {
        return grid.z(one) != grid.z(other) && !wave.mayBe(Math.min(one, other), walkable.linking(Topology.UP));
    }

    /** Whether only a tile with no weight could make the cell passable. */
    boolean isLastResort(WaveView wave, int cell) {
        return !wave.mayBe(cell, natural) && !wave.mustBe(cell, passable());
    }
}
