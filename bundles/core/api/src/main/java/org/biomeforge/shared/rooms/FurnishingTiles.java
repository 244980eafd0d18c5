package org.biomeforge.shared.rooms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Furniture;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Footprint;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;

/**
 * The small biome from which the solver furnishes one kind of room. It has a variant for a cell that is left open, one
 * for a cell that is left shut, and one for each turn of each thing that the kind lists.
 */
final class FurnishingTiles {
    static final int LEFT_OPEN = 0;
    static final int LEFT_SHUT = 1;

    /**
     * @param index its variant in the small biome
     * @param furniture for an ordinary tile, one that stands on itself
     */
    record Option(int index, Furniture furniture, Furnishing wish) {}

    final List<Option> options = new ArrayList<>();
    final Biome small;
    final VariantSet passable;

    private final Biome biome;

    FurnishingTiles(Biome biome, RoomKind kind) {
        this.biome = biome;
        List<Variant> variants = new ArrayList<>(List.of(variant(LEFT_OPEN, true, 1), variant(LEFT_SHUT, false, 1)));
        for (Furnishing wish : kind.furniture()) {
            for (Furniture furniture : named(wish.name())) {
                options.add(new Option(variants.size(), furniture, wish));
                variants.add(variant(variants.size(), furniture.variant().tile().isPassable(), wish.weight()));
            }
        }
        small = Biome.gridBuilder(biome.id(), variants, this::allows).build();
        passable = small.select(variant -> variant.tile().isPassable());
    }

    private List<Furniture> named(String name) {
        List<Furniture> found = new ArrayList<>(biome.furniture());
        for (int index = 0; index < biome.variants().size(); index++) {
            Variant tile = biome.variants().get(index);
            found.add(new Furniture(tile, index, tile.tile().isPassable(), Set.of(), Furniture.Stairs.NONE));
        }
        found.removeIf(furniture ->
                !furniture.name().equals(name) || !furniture.variant().part().isWhole());
        return found;
    }

    /** It is named by its index, by which it is known again in the solver's map. */
    private static Variant variant(int index, boolean passable, double weight) {
        String name = Integer.toString(index);
        return new Variant(
                Tile.builder(name).passable(passable).build(),
                new Footprint(Topology.SQUARE, Turn.NONE),
                Part.WHOLE,
                weight,
                Look.plain(name, passable),
                Collections.nCopies(Topology.SQUARE.directions(), List.of()));
    }

    static int indexOf(Piece solved) {
        return Integer.parseInt(solved.tile());
    }

    static boolean isLeft(int index) {
        return index <= LEFT_SHUT;
    }

    Furniture furnitureAt(int index) {
        return options.get(index - LEFT_SHUT - 1).furniture();
    }

    /** What a cell that is left allows differs from cell to cell, so that is settled before the search. */
    private boolean allows(int index, int side, int otherIndex) {
        if (isLeft(index) || isLeft(otherIndex)) {
            return true;
        }
        Furniture one = furnitureAt(index);
        Furniture other = furnitureAt(otherIndex);
        return biome.allows(one.base(), side, other.base()) && !one.avoids().contains(other.name());
    }
}
