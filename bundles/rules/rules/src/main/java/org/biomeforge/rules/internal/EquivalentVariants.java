package org.biomeforge.rules.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Cell;

/**
 * Groups the turns of a tile that look alike, such as a straight road at 90 and at 270 degrees: they have the same edges,
 * in all their cells. Edges that are the same all round do not show which way a tile faces, so there the neighbours that
 * it takes must agree too.
 */
final class EquivalentVariants {
    /** What is compared of one of a tile's cells. */
    private record Outside(boolean needsFrontage, List<List<String>> edges, List<VariantSet> neighbors) {}

    private record Group(String tile, Map<Cell, Outside> cells) {}

    private final List<List<Integer>> groupOfVariant = new ArrayList<>();

    EquivalentVariants(Biome biome, TileLayouts layouts) {
        List<Variant> variants = biome.variants();
        List<Outside> outsides = IntStream.range(0, variants.size())
                .mapToObj(index -> outsideOf(biome, index, showsFacing(biome, layouts, index)))
                .collect(Collectors.toList());
        Map<Group, List<Integer>> groups = new HashMap<>();
        for (int index = 0; index < variants.size(); index++) {
            Group key = new Group(variants.get(index).tile().name(), layouts.describe(index, outsides::get));
            List<Integer> group = groups.computeIfAbsent(key, unseen -> new ArrayList<>());
            group.add(index);
            groupOfVariant.add(group);
        }
    }

    private static boolean showsFacing(Biome biome, TileLayouts layouts, int index) {
        Set<List<String>> edges = new HashSet<>();
        for (int part : layouts.of(index).values()) {
            Variant variant = biome.variants().get(part);
            IntStream.range(0, biome.topology().sides())
                    .filter(side -> !variant.joins(side))
                    .mapToObj(variant::edge)
                    .forEach(edges::add);
        }
        return edges.size() > 1;
    }

    private static Outside outsideOf(Biome biome, int index, boolean edgesSuffice) {
        Variant variant = biome.variants().get(index);
        Outside outside = new Outside(variant.needsFrontage(), new ArrayList<>(), new ArrayList<>());
        IntStream.range(0, biome.topology().directions())
                .filter(direction -> !variant.joins(direction))
                .forEach(direction -> {
                    outside.edges().add(variant.edge(direction));
                    if (!edgesSuffice) {
                        outside.neighbors().add(biome.selectIndices(other -> biome.allows(index, direction, other)));
                    }
                });
        return outside;
    }

    /** The variant and those that are equivalent to it, by index. */
    List<Integer> groupOf(int variant) {
        return groupOfVariant.get(variant);
    }
}
