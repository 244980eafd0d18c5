package org.biomeforge.rules.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Cell;

/**
 * Groups the turns of a tile that can take each other's place in any map, such as a straight road at 90 and at 270
 * degrees: they have the same edges and take the same neighbours. A large tile's must agree in all its cells.
 */
final class EquivalentVariants {
    /** All that the cells round a tile can tell of one of its cells. */
    private record Outside(boolean needsFrontage, List<List<String>> edges, List<VariantSet> neighbors) {}

    private record Group(String tile, Map<Cell, Outside> cells) {}

    private final List<List<Integer>> groupOfVariant = new ArrayList<>();

    EquivalentVariants(Biome biome, TileLayouts layouts) {
        List<Variant> variants = biome.variants();
        List<Outside> outsides = IntStream.range(0, variants.size())
                .mapToObj(index -> outsideOf(biome, index))
                .collect(Collectors.toList());
        Map<Group, List<Integer>> groups = new HashMap<>();
        for (int index = 0; index < variants.size(); index++) {
            Group key = new Group(variants.get(index).tile().name(), layouts.describe(index, outsides::get));
            List<Integer> group = groups.computeIfAbsent(key, unseen -> new ArrayList<>());
            group.add(index);
            groupOfVariant.add(group);
        }
    }

    private static Outside outsideOf(Biome biome, int index) {
        Variant variant = biome.variants().get(index);
        Outside outside = new Outside(variant.needsFrontage(), new ArrayList<>(), new ArrayList<>());
        IntStream.range(0, biome.topology().directions())
                .filter(direction -> !variant.joins(direction))
                .forEach(direction -> {
                    outside.edges().add(variant.edge(direction));
                    outside.neighbors().add(biome.selectIndices(other -> biome.allows(index, direction, other)));
                });
        return outside;
    }

    /** The variant and those that are equivalent to it, by index. */
    List<Integer> groupOf(int variant) {
        return groupOfVariant.get(variant);
    }
}
