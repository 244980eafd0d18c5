package org.biomeforge.learned;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.map.Topology;

/**
 * The tiles that a policy knows, in the order of its inputs and outputs.
 *
 * @param patterns for a policy that picks patterns, those that it knows, as places in {@code names}; else empty
 * @param game the game that it was trained for, if any; else empty
 * @param topology the grid that it was trained on
 */
public record TileVocabulary(
        List<String> names, Set<String> passable, List<List<Integer>> patterns, String game, Topology topology) {
    public TileVocabulary {
        names = List.copyOf(names);
        passable = Set.copyOf(passable);
        patterns = List.copyOf(patterns);
    }

    public TileVocabulary(List<String> names, Set<String> passable) {
        this(names, passable, List.of(), "", Topology.SQUARE);
    }

    /** @throws InputException if the biome has no patterns or no game */
    public static TileVocabulary withPatterns(Biome biome) {
        if (!biome.patterns().isPresent() || !biome.game().isPresent()) {
            throw new InputException(
                    "wcrl needs a biome with 'patterns' and a 'game'; make one with: learn SAMPLE... --game ID");
        }
        TileVocabulary tiles = of(biome);
        List<List<Integer>> patterns =
                tiles.patternsOf(biome).stream().distinct().collect(Collectors.toList());
        return new TileVocabulary(
                tiles.names, tiles.passable, patterns, biome.game().get(), biome.topology());
    }

    /** For an agent of the biome's game. */
    public static TileVocabulary withGame(Biome biome) {
        TileVocabulary tiles = of(biome);
        return new TileVocabulary(
                tiles.names, tiles.passable, List.of(), biome.game().orElse(""), biome.topology());
    }

    /** Each pattern of a biome that fits, in this vocabulary's tiles. */
    List<List<Integer>> patternsOf(Biome biome) {
        int[] tileOf = indicesOf(biome);
        return biome.patterns().map(Patterns::windows).orElse(List.of()).stream()
                .map(window -> window.variants().stream()
                        .map(variant -> tileOf[variant])
                        .collect(Collectors.toList()))
                .collect(Collectors.toList());
    }

    /** The cells in a pattern; 0 if it knows none. */
    int patternCells() {
        return patterns.isEmpty() ? 0 : patterns.get(0).size();
    }

    public static TileVocabulary of(Biome biome) {
        return new TileVocabulary(
                biome.tiles().stream().map(Tile::name).collect(Collectors.toList()),
                biome.tiles().stream().filter(Tile::isPassable).map(Tile::name).collect(Collectors.toSet()),
                List.of(),
                "",
                biome.topology());
    }

    /** A biome fits if each of its tiles is one of these or akin to one, passable alike. Art, weights and order do not matter. */
    public Optional<String> misfit(Biome biome) {
        for (Tile tile : biome.tiles()) {
            if (!names.contains(nameOf(tile))) {
                return Optional.of("it does not know the tile " + Suggestions.quote(tile.name()));
            }
            if (tile.isPassable() != passable.contains(nameOf(tile))) {
                return Optional.of("it knows " + Suggestions.quote(tile.name()) + " as "
                        + (tile.isPassable() ? "impassable" : "passable"));
            }
        }
        int cells =
                biome.patterns().map(windows -> windows.size() * windows.size()).orElse(0);
        if (!patterns.isEmpty()
                && (cells != patternCells() || !biome.game().orElse("").equals(game))) {
            return Optional.of("it picks patterns of " + patternCells() + " cells for the game " + game);
        }
        return game.isEmpty() || game.equals(biome.game().orElse(""))
                ? Optional.empty()
                : Optional.of("it was trained for the game " + game);
    }

    /** The name by which it knows a tile. If the tile's kin is not passable alike, any tile that is stands in. */
    private String nameOf(Tile tile) {
        if (names.contains(tile.name()) || !tile.akin().filter(names::contains).isPresent()) {
            return tile.name();
        }
        return Stream.concat(Stream.of(tile.akin().get()), names.stream())
                .filter(name -> names.contains(name) && passable.contains(name) == tile.isPassable())
                .findFirst()
                .orElse(tile.name());
    }

    /** For each variant of a biome that fits, its tile's place in this vocabulary. */
    public int[] indicesOf(Biome biome) {
        return biome.variants().stream()
                .mapToInt(variant -> names.indexOf(nameOf(variant.tile())))
                .toArray();
    }
}
