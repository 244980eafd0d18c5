package org.biomeforge.api.map;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.look.TiledSource;

/** The fields that a {@link TileMap} and its builder share, with their defaults. */
final class MapParts {
    final Extent extent;
    List<Piece> palette;
    Cells cells;
    Story story = Story.NONE;
    Rooms rooms = Rooms.NONE;
    List<Roof> roofs = List.of();
    String biome = "";
    String seed = "";
    OptionalLong lookSeed = OptionalLong.empty();
    List<Integer> picks = List.of();
    String policy = "";
    Wrap wrap = Wrap.NONE;
    List<Clause> rules = List.of();
    Map<String, Range> goals = Map.of();
    int originX;
    int originY;
    List<Integer> fallbacks = List.of();
    Map<String, String> extras = Map.of();
    Optional<TiledSource> tiled = Optional.empty();
    Optional<CellSize> cellSize = Optional.empty();
    Optional<Zoning> zoning = Optional.empty();

    MapParts(Extent extent, List<Piece> palette, Cells cells) {
        this.extent = extent;
        this.palette = palette;
        this.cells = cells;
    }

    /** A copy that no later change to the other, or to a collection that it was given, can reach. */
    MapParts(MapParts other) {
        this(other.extent, List.copyOf(other.palette), other.cells);
        story = other.story;
        rooms = other.rooms;
        roofs = other.roofs;
        tiled = other.tiled;
        cellSize = other.cellSize;
        zoning = other.zoning;
        biome = other.biome;
        seed = other.seed;
        lookSeed = other.lookSeed;
        picks = List.copyOf(other.picks);
        policy = other.policy;
        wrap = other.wrap;
        rules = List.copyOf(other.rules);
        goals = Collections.unmodifiableMap(new TreeMap<>(other.goals));
        originX = other.originX;
        originY = other.originY;
        fallbacks = List.copyOf(other.fallbacks);
        extras = Collections.unmodifiableMap(new LinkedHashMap<>(other.extras));
    }
}
