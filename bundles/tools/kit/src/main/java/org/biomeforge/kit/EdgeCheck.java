package org.biomeforge.kit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Topology;

/** Finds edges that nothing fits, and guesses why. */
final class EdgeCheck {
    private final Biome biome;
    private final Topology topology;

    /** By direction, the edges that face out of some tile. */
    private final List<Set<List<String>>> outerEdges = new ArrayList<>();

    private EdgeCheck(Biome biome) {
        this.biome = biome;
        topology = biome.topology();
        for (int direction = 0; direction < topology.directions(); direction++) {
            Set<List<String>> edges = new HashSet<>();
            for (Variant variant : biome.variants()) {
                if (!variant.joins(direction)) {
                    edges.add(edgeOf(variant, direction));
                }
            }
            outerEdges.add(edges);
        }
    }

    static List<Problem> run(Biome biome) {
        EdgeCheck check = new EdgeCheck(biome);
        List<Problem> problems = new ArrayList<>();
        Set<List<Object>> reported = new HashSet<>();
        for (Variant variant : biome.variants()) {
            for (int direction = 0; direction < biome.topology().directions(); direction++) {
                if (check.needsReport(variant, direction)
                        && reported.add(List.of(variant.tile(), variant.edge(direction)))) {
                    problems.add(check.report(variant, direction));
                }
            }
        }
        return problems;
    }

    /** Four corners with one label are the same as that label alone. */
    private List<String> edgeOf(Variant variant, int direction) {
        List<String> edge = variant.edge(direction);
        return !topology.isSide(direction) && new HashSet<>(edge).size() == 1 ? edge.subList(0, 1) : edge;
    }

    private List<String> fitting(Variant variant, int direction) {
        List<String> edge = edgeOf(variant, direction);
        return topology.isSide(direction) ? Variant.reversed(edge) : edge;
    }

    private Set<List<String>> facing(int direction) {
        return outerEdges.get(topology.opposite(direction));
    }

    private boolean needsReport(Variant variant, int direction) {
        return !variant.joins(direction)
                && !mayFaceOutward(biome, variant.tile(), direction)
                && !variant.edge(direction).isEmpty()
                && !facing(direction).contains(fitting(variant, direction))
                && !facing(direction).contains(List.of());
    }

    /** A tile that is listed for the map's rim, bottom or top may well have an edge that is meant to meet nothing. */
    static boolean mayFaceOutward(Biome biome, Tile tile, int direction) {
        if (biome.topology().isSide(direction)) {
            return biome.border().contains(tile.name());
        }
        return (direction == Topology.UP ? biome.top() : biome.bottom()).contains(tile.name());
    }

    /** A label that nothing fits is a common way to keep a tile on the lowest or the highest level. */
    private Problem report(Variant variant, int direction) {
        String start = "nothing fits the " + topology.name(direction) + " edge of " + variant + ": no tile has "
                + show(fitting(variant, direction)) + " on its " + topology.name(topology.opposite(direction))
                + " side";
        String guess = guess(variant, direction).map(cause -> "; " + cause).orElse("");
        if (topology.isSide(direction)) {
            return Problem.error(variant.tile().place(), start + guess);
        }
        String level = direction == Topology.UP ? "top" : "bottom";
        return Problem.warning(variant.tile().place(), start + ", so it stands only at the " + level + guess);
    }

    private Optional<String> guess(Variant variant, int direction) {
        List<String> edge = edgeOf(variant, direction);
        if (facing(direction).contains(edge)) {
            return Optional.of("one has " + show(edge) + ", but labels are read clockwise round each tile, so facing"
                    + " edges list them in opposite orders");
        }
        Set<String> otherLabels = new TreeSet<>();
        facing(direction).forEach(otherLabels::addAll);
        for (String label : edge) {
            Optional<String> meant =
                    otherLabels.contains(label) ? Optional.empty() : Suggestions.nearest(label, otherLabels);
            if (meant.isPresent()) {
                return Optional.of("did you mean " + Suggestions.quote(meant.get()) + "?");
            }
        }
        return biome.variants().stream()
                .filter(other -> wouldFitIfTurned(other, fitting(variant, direction), direction))
                .findFirst()
                .map(other -> other.tile().name() + " would fit if it had 'rotate: true'");
    }

    private boolean wouldFitIfTurned(Variant other, List<String> wanted, int direction) {
        if (topology.isSide(direction)) {
            return IntStream.range(0, topology.sides()).mapToObj(other::edge).anyMatch(wanted::equals);
        }
        List<String> corners = new ArrayList<>(other.edge(topology.opposite(direction)));
        for (int turns = 0; turns < corners.size() && !corners.equals(wanted); turns++) {
            Collections.rotate(corners, 1);
        }
        return !other.joins(topology.opposite(direction)) && corners.equals(wanted);
    }

    private static String show(List<String> edge) {
        return edge.size() == 1 ? Suggestions.quote(edge.get(0)) : edge.toString();
    }
}
