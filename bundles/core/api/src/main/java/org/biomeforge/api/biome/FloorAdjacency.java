package org.biomeforge.api.biome;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Footprint;
import org.biomeforge.api.map.Topology;

/**
 * The variants of a square biome on a stacked grid, followed by its stairs. Each floor keeps the biome's rules, and
 * floors bear on each other only at the stairs.
 */
final class FloorAdjacency implements GridAdjacency {
    private final Biome square;
    private final List<Furniture> stairs;

    FloorAdjacency(Biome square) {
        if (!suits(square)) {
            throw new InputException("floors need a square biome whose 'furniture' has stairs up and down, and "
                    + square.id() + " is not one; try --biome dungeon");
        }
        this.square = square;
        stairs = square.furniture().stream()
                .filter(piece -> piece.stairs() != Furniture.Stairs.NONE)
                .collect(Collectors.toList());
    }

    static boolean suits(Biome biome) {
        Set<Furniture.Stairs> stairs =
                biome.furniture().stream().map(Furniture::stairs).collect(Collectors.toSet());
        return biome.topology() == Topology.SQUARE
                && stairs.contains(Furniture.Stairs.UP)
                && stairs.contains(Furniture.Stairs.DOWN);
    }

    List<Variant> variants() {
        List<Variant> variants = new ArrayList<>(square.variants());
        stairs.forEach(flight -> variants.add(flight.variant()));
        variants.replaceAll(FloorAdjacency::stacked);
        return variants;
    }

    private static Variant stacked(Variant variant) {
        List<List<String>> edges = new ArrayList<>();
        for (int direction = 0; direction < Topology.STACKED.directions(); direction++) {
            edges.add(Topology.STACKED.isSide(direction) ? variant.edge(direction) : List.of());
        }
        Footprint footprint = new Footprint(Topology.STACKED, variant.turn());
        return new Variant(variant.tile(), footprint, variant.part(), variant.weight(), variant.look(), edges);
    }

    @Override
    public boolean allows(int variant, int direction, int other) {
        if (Topology.STACKED.isSide(direction)) {
            return square.allows(baseOf(variant), direction, baseOf(other));
        }
        int lower = direction == Topology.UP ? variant : other;
        int upper = direction == Topology.UP ? other : variant;
        return (stairsOf(lower) == Furniture.Stairs.UP) == (stairsOf(upper) == Furniture.Stairs.DOWN);
    }

    @Override
    public List<String> objections(int variant, int direction, int other) {
        return Topology.STACKED.isSide(direction)
                ? square.objections(baseOf(variant), direction, baseOf(other))
                : List.of("stairs that lead up stand under stairs that lead down");
    }

    private int baseOf(int variant) {
        int flight = variant - square.variants().size();
        return flight < 0 ? variant : stairs.get(flight).base();
    }

    private Furniture.Stairs stairsOf(int variant) {
        int flight = variant - square.variants().size();
        return flight < 0 ? Furniture.Stairs.NONE : stairs.get(flight).stairs();
    }
}
