package org.biomeforge.rules.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;

/** Finds the variant that is each one's mirror image. Few tiles have flipped variants, but most have one as good. */
final class MirrorImages {
    /** A variant in the first half of a map, and one that may be its twin in the second. */
    record Pair(int variant, int image) {}

    /** All the pairs between two groups of equivalent variants: those of a variant and its best image, and the others. */
    record Match(List<Pair> best, List<Pair> others) {}

    private record Face(int variant, int direction) {}

    private final Biome biome;
    private final Topology topology;
    private final Flip flip;
    private final TileLayouts layouts;
    private final Map<Face, Set<String>> neighbors = new HashMap<>();
    private final Map<Integer, Integer> bestImages = new TreeMap<>();
    private final List<Match> matches = new ArrayList<>();

    MirrorImages(Biome biome, Flip flip, TileLayouts layouts, EquivalentVariants equivalents) {
        this.biome = biome;
        this.flip = flip;
        this.layouts = layouts;
        topology = biome.topology();
        findBestImages();
        Set<List<List<Integer>>> matchedGroups = new LinkedHashSet<>();
        bestImages.forEach((variant, image) -> {
            // Both ways round, since several tiles may have the same image, and each may stand in either half.
            matchedGroups.add(List.of(equivalents.groupOf(variant), equivalents.groupOf(image)));
            matchedGroups.add(List.of(equivalents.groupOf(image), equivalents.groupOf(variant)));
        });
        matchedGroups.forEach(groups -> matches.add(match(groups.get(0), groups.get(1))));
    }

    Flip flip() {
        return flip;
    }

    List<Match> matches() {
        return matches;
    }

    /** Whether a variant's tile covers the cell that lies at an offset along its row or column. */
    boolean covers(int variant, Cell offset) {
        return layouts.of(variant).containsKey(offset);
    }

    private Match match(List<Integer> firstHalf, List<Integer> secondHalf) {
        Match match = new Match(new ArrayList<>(), new ArrayList<>());
        for (int variant : firstHalf) {
            for (int image : secondHalf) {
                boolean isBest = Objects.equals(bestImages.get(variant), image);
                (isBest ? match.best() : match.others()).add(new Pair(variant, image));
            }
        }
        return match;
    }

    private void findBestImages() {
        Map<Map<Cell, List<List<String>>>, List<Integer>> byShape = IntStream.range(
                        0, biome.variants().size())
                .boxed()
                .collect(Collectors.groupingBy(variant -> layouts.describe(variant, this::outerEdges)));
        for (int index = 0; index < biome.variants().size(); index++) {
            int variant = index;
            Map<Cell, List<List<String>>> flipped = new HashMap<>();
            layouts.of(variant)
                    .forEach((cell, part) -> flipped.put(flip.aboutOrigin(topology, cell), flipped(outerEdges(part))));
            byShape.getOrDefault(flipped, List.of()).stream()
                    .filter(image -> mayStandFor(variant, image))
                    .min(preferenceFor(variant))
                    .ifPresent(image -> bestImages.put(variant, image));
        }
    }

    /** By direction, with no labels where a large tile goes on. */
    private List<List<String>> outerEdges(int index) {
        Variant variant = biome.variants().get(index);
        return IntStream.range(0, topology.directions())
                .mapToObj(direction -> variant.joins(direction) ? List.<String>of() : variant.edge(direction))
                .collect(Collectors.toList());
    }

    private List<List<String>> flipped(List<List<String>> edges) {
        List<List<String>> flipped = new ArrayList<>(edges);
        for (int direction = 0; direction < edges.size(); direction++) {
            flipped.set(topology.move(direction, flip.turn()), flip.edge(topology, direction, edges.get(direction)));
        }
        return flipped;
    }

    /** Another tile will do only where edges show it to be the image, and if it is walked alike. */
    private boolean mayStandFor(int variant, int image) {
        if (isSameTile(variant, image)) {
            return true;
        }
        Tile tile = biome.variants().get(variant).tile();
        Tile other = biome.variants().get(image).tile();
        boolean hasEdges = layouts.of(variant).values().stream()
                .flatMap(part -> outerEdges(part).stream())
                .anyMatch(labels -> !labels.isEmpty());
        return hasEdges && tile.isPassable() == other.isPassable() && tile.isClimbable() == other.isClimbable();
    }

    /** The same tile; then its flipped variant; then one that takes the same tiles beside it; then one that faces the flipped way. */
    private Comparator<Integer> preferenceFor(int variant) {
        Turn exact = turnOf(variant).then(flip.turn());
        return Comparator.<Integer, Boolean>comparing(image -> !isSameTile(variant, image))
                .thenComparing(image -> !turnOf(image).equals(exact))
                .thenComparing(image -> !takesSameNeighbors(variant, image))
                .thenComparing(image -> turnOf(image).degrees() != exact.degrees())
                .thenComparing(Comparator.naturalOrder());
    }

    private Turn turnOf(int variant) {
        return biome.variants().get(variant).turn();
    }

    private boolean isSameTile(int variant, int image) {
        return tileName(variant).equals(tileName(image));
    }

    private String tileName(int variant) {
        return biome.variants().get(variant).tile().name();
    }

    private boolean takesSameNeighbors(int variant, int image) {
        for (Map.Entry<Cell, Integer> part : layouts.of(variant).entrySet()) {
            int imagePart = layouts.of(image).getOrDefault(flip.aboutOrigin(topology, part.getKey()), image);
            for (int direction = 0; direction < topology.directions(); direction++) {
                if (!neighbors(part.getValue(), direction)
                        .equals(neighbors(imagePart, topology.move(direction, flip.turn())))) {
                    return false;
                }
            }
        }
        return true;
    }

    private Set<String> neighbors(int variant, int direction) {
        return neighbors.computeIfAbsent(new Face(variant, direction), unseen -> biome.allowedBeside(variant, direction)
                .mapToObj(this::tileName)
                .collect(Collectors.toSet()));
    }
}
