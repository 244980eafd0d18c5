package org.biomeforge.rules.internal;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Topology;

/**
 * A network that a rule speaks of: the tiles that carry an edge label, joined through it, or else the passable cells.
 *
 * @param ports for each direction, the variants that link through it
 * @param leavesMap whether a link that meets the rim goes on beyond it
 */
record NamedNetwork(Topology topology, VariantSet members, List<VariantSet> ports, boolean leavesMap) {
    private static final String PASSABLE = "passable";

    static NamedNetwork read(Clause written, Biome biome) {
        Clause clause = written.named("network");
        String name = clause.text("network");
        VariantSet carriers = biome.select(variant -> variant.carries(name));
        if (!carriers.isEmpty()) {
            return new NamedNetwork(
                    biome.topology(),
                    carriers,
                    ports(biome, (variant, direction) -> variant.edge(direction).contains(name)),
                    true);
        }
        if (name.equals(PASSABLE)) {
            return passable(biome);
        }
        Set<String> known = new TreeSet<>(Set.of(PASSABLE));
        for (Variant variant : biome.variants()) {
            IntStream.range(0, biome.topology().directions())
                    .mapToObj(variant::edge)
                    .forEach(known::addAll);
        }
        throw clause.wrong(Suggestions.unknown("network", name, known));
    }

    /** Passable cells join on their level, and a tile that can be climbed joins the one above it. */
    static NamedNetwork passable(Biome biome) {
        Topology topology = biome.topology();
        List<VariantSet> ports = ports(biome, (variant, direction) -> {
            boolean climbs = topology.hasLevels() && direction == Topology.UP;
            return variant.tile().isPassable() && (!climbs || variant.tile().isClimbable());
        });
        return new NamedNetwork(topology, biome.select(variant -> variant.tile().isPassable()), ports, false);
    }

    private static List<VariantSet> ports(Biome biome, BiPredicate<Variant, Integer> links) {
        return IntStream.range(0, biome.topology().directions())
                .mapToObj(direction -> biome.select(variant -> links.test(variant, direction)))
                .collect(Collectors.toList());
    }

    /** The variants that link in a direction. */
    VariantSet linking(int direction) {
        return ports.get(direction);
    }

    /** The variants that link back to a cell, from its neighbour in a direction. */
    VariantSet linkingBack(int direction) {
        return ports.get(topology.opposite(direction));
    }
}
