package org.biomeforge.wfc.internal.rules;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Topology;

/**
 * The variants that make up a network. Two neighbours are joined if each links towards the other.
 *
 * @param ports for each direction, the variants that link in it
 */
public record Network(VariantSet members, List<VariantSet> ports) {
    /** Joined through any upright side, and upwards from those that can be climbed. */
    public static Network ofRegion(Biome biome, VariantSet members) {
        return of(
                biome,
                members,
                direction -> biome.topology().hasLevels() && direction == Topology.UP
                        ? biome.selectIndices(index -> members.contains(index)
                                && biome.variants().get(index).tile().isClimbable())
                        : members);
    }

    /** The tiles that carry an edge label, joined through the edges that carry it. */
    public static Network ofLabel(Biome biome, String label) {
        return of(
                biome,
                biome.select(variant -> variant.carries(label)),
                direction -> biome.select(variant -> variant.edge(direction).contains(label)));
    }

    /** The variants that link in any direction. */
    public static Network ofPorts(Biome biome, List<VariantSet> ports) {
        return of(
                biome,
                biome.selectIndices(variant -> ports.stream().anyMatch(port -> port.contains(variant))),
                ports::get);
    }

    /** The variants that link in a direction. */
    VariantSet linking(int direction) {
        return ports.get(direction);
    }

    private static Network of(Biome biome, VariantSet members, IntFunction<VariantSet> port) {
        return new Network(
                members,
                IntStream.range(0, biome.topology().directions()).mapToObj(port).collect(Collectors.toList()));
    }
}
