package org.biomeforge.learned;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.error.Suggestions;

/** The tiles that a policy knows, in the order of its inputs and outputs. */
public record Roster(List<String> names, Set<String> passable) {
    public Roster {
        names = List.copyOf(names);
        passable = Set.copyOf(passable);
    }

    public static Roster of(Biome biome) {
        return new Roster(
                biome.tiles().stream().map(Tile::name).collect(Collectors.toList()),
                biome.tiles().stream().filter(Tile::isPassable).map(Tile::name).collect(Collectors.toSet()));
    }

    /** A biome fits if it has no other tiles than these, passable alike. Art, weights and order do not matter. */
    public Optional<String> misfit(Biome biome) {
        for (Tile tile : biome.tiles()) {
            if (!names.contains(tile.name())) {
                return Optional.of("it does not know the tile " + Suggestions.quote(tile.name()));
            }
            if (tile.isPassable() != passable.contains(tile.name())) {
                return Optional.of("it knows " + Suggestions.quote(tile.name()) + " as "
                        + (tile.isPassable() ? "impassable" : "passable"));
            }
        }
        return Optional.empty();
    }

    /** For each variant of a biome that fits, its tile's place in this roster. */
    public int[] indicesOf(Biome biome) {
        return biome.variants().stream()
                .mapToInt(variant -> names.indexOf(variant.tile().name()))
                .toArray();
    }
}
