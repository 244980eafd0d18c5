package org.biomeforge.layout;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.biomeforge.api.Options;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;

/**
 * Which of a biome's tiles a layout is made of: one of the three selections here, or the tiles that name the theme. Where the
 * biome has none for it, the plain ones stand in.
 */
public record Theme(String id) {
    /** Those that fit beside the fallback tile all round, such as trees and houses but not bends of a road. */
    public static final Theme PLAIN = new Theme("plain");

    /** Every tile, whatever its edges. */
    public static final Theme ALL = new Theme("all");

    /** Those whose edges describe their surroundings: see {@link MasonryEdges}. */
    public static final Theme MASONRY = new Theme("masonry");

    /** The themes that generators ask for by themselves. */
    public static final Theme CAVE = new Theme("cave");

    public static final Theme RUIN = new Theme("ruin");

    /** @throws InputException naming the nearest, if the option {@code tiles} is no theme here or in the biome */
    public static Theme chosen(Options options, Biome biome, Theme otherwise) {
        Set<String> known = new LinkedHashSet<>(List.of(PLAIN.id, ALL.id, MASONRY.id, CAVE.id, RUIN.id));
        biome.tiles().stream().map(Tile::theme).filter(id -> !id.isEmpty()).forEach(known::add);
        String text = options.text("tiles").orElse(otherwise.id);
        return known.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .map(Theme::new)
                .orElseThrow(() -> new InputException(Suggestions.unknown("tiles", text, known)));
    }

    /** A tile that names no theme joins one of the generators' own by starting with its id, as biomes of 1.0 do. */
    static Optional<Theme> of(Tile tile) {
        if (!tile.theme().isEmpty()) {
            return Optional.of(new Theme(tile.theme()));
        }
        return Stream.of(CAVE, RUIN)
                .filter(theme -> tile.name().startsWith(theme.id + "_"))
                .findFirst();
    }

    boolean includes(Tile tile) {
        return of(tile).filter(this::equals).isPresent();
    }

    /** Whether an impassable tile of this theme lines its spaces. The others stand in them. */
    boolean isWall(Tile tile) {
        return tile.theme().isEmpty() ? tile.name().startsWith(id + "_wall") : tile.isOpaque();
    }
}
