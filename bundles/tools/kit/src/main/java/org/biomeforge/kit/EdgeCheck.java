package org.biomeforge.kit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Side;

/** Finds edges that nothing fits, and guesses why. */
final class EdgeCheck {
    private final Biome biome;
    private final Map<Side, Set<List<String>>> edgesOn = new EnumMap<>(Side.class);

    private EdgeCheck(Biome biome) {
        this.biome = biome;
        for (Side side : Side.ALL) {
            edgesOn.put(
                    side,
                    biome.variants().stream()
                            .filter(variant -> !variant.part().joins(side))
                            .map(variant -> variant.edge(side))
                            .collect(Collectors.toSet()));
        }
    }

    static List<Problem> run(Biome biome) {
        EdgeCheck check = new EdgeCheck(biome);
        List<Problem> problems = new ArrayList<>();
        for (Tile tile : biome.tiles()) {
            // A border tile may well have an edge that is only meant to face outward.
            if (biome.border().contains(tile.name())) {
                continue;
            }
            Set<List<String>> reported = new HashSet<>();
            biome.variants().stream().filter(variant -> variant.tile() == tile).forEach(variant -> {
                for (Side side : Side.ALL) {
                    if (!variant.part().joins(side)
                            && !check.isFitted(variant.edge(side), side)
                            && reported.add(variant.edge(side))) {
                        problems.add(Problem.error(tile.place(), check.explain(variant, side)));
                    }
                }
            });
        }
        return problems;
    }

    private Set<List<String>> facing(Side side) {
        return edgesOn.getOrDefault(side.opposite(), Set.of());
    }

    private boolean isFitted(List<String> edge, Side side) {
        return edge.isEmpty()
                || facing(side).contains(Variant.reversed(edge))
                || facing(side).contains(List.of());
    }

    private String explain(Variant variant, Side side) {
        List<String> edge = variant.edge(side);
        List<String> wanted = Variant.reversed(edge);
        String start = "nothing fits the " + side.id() + " edge of " + variant + ": no tile has " + show(wanted)
                + " on its " + side.opposite().id() + " side";
        if (facing(side).contains(edge)) {
            return start + "; one has " + show(edge) + ", but labels are read clockwise round each tile, so facing"
                    + " edges list them in opposite orders";
        }
        Set<String> otherLabels = new TreeSet<>();
        facing(side).forEach(otherLabels::addAll);
        for (String label : edge) {
            Optional<String> meant =
                    otherLabels.contains(label) ? Optional.empty() : Suggestions.nearest(label, otherLabels);
            if (meant.isPresent()) {
                return start + "; did you mean " + Suggestions.quote(meant.get()) + "?";
            }
        }
        return biome.variants().stream()
                .filter(other -> other.edges().containsValue(wanted))
                .findFirst()
                .map(other -> start + "; " + other.tile().name() + " would fit if it had 'rotate: true'")
                .orElse(start);
    }

    private static String show(List<String> edge) {
        return edge.size() == 1 ? Suggestions.quote(edge.get(0)) : edge.toString();
    }
}
