package org.biomeforge.edit;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.api.Engine;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.review.Walk;

/** Whether the players can get from the spawn to an exit, picking up keys before the doors that need them. */
public final class Reach {
    private Reach() {}

    /**
     * For a level of a biome that has a game, that game's verdict, since only it knows how its player moves. For any other
     * map, {@link #report(TileMap)}.
     */
    public static List<String> report(TileMap map, Optional<Biome> biome, Engine engine) {
        try {
            return biome.flatMap(known -> engine.judge(map, known))
                    .map(verdict -> List.of(
                            "The level is " + (verdict.isPlayable() ? "" : "not ") + "playable: " + verdict + "."))
                    .orElseGet(() -> report(map));
        } catch (InputException | PluginException failure) {
            return List.of("The level cannot be judged: " + failure.getMessage() + ".");
        }
    }

    /** Whether a report would do more than ask for a spawn and an exit. */
    public static boolean applies(TileMap map, Optional<Biome> biome) {
        return biome.flatMap(Biome::game).isPresent() || hasBothEnds(map);
    }

    private static boolean hasBothEnds(TileMap map) {
        return !ofKind(map, MapObject.SPAWN).isEmpty()
                && !ofKind(map, MapObject.EXIT).isEmpty();
    }

    /** For a map that is seen from above: a sentence for each spawn, or one that says what is missing. */
    public static List<String> report(TileMap map) {
        if (!hasBothEnds(map)) {
            return List.of("Place a spawn and an exit to have the way between them checked.");
        }
        return ofKind(map, MapObject.SPAWN).stream()
                .map(spawn -> describe(map, spawn))
                .collect(Collectors.toList());
    }

    private static String describe(TileMap map, MapObject spawn) {
        String start = spawn.describe(map.extent());
        if (reachesExit(new Walk(map, spawn.cell(map.extent()), false), map)) {
            return "The exit can be reached from " + start + ".";
        }
        Walk knowing = new Walk(map, spawn.cell(map.extent()), true);
        if (reachesExit(knowing, map)) {
            return "The exit can be reached from " + start + " only by finding " + list(knowing.passages(), map) + ".";
        }
        return "The exit cannot be reached from " + start
                + (knowing.shutDoors().isEmpty()
                        ? ": no way leads there."
                        : ": no key within reach opens " + list(knowing.shutDoors(), map) + ".");
    }

    private static String list(Collection<MapObject> objects, TileMap map) {
        return objects.stream()
                        .limit(3)
                        .map(object -> object.describe(map.extent()))
                        .collect(Collectors.joining(" or "))
                + (objects.size() > 3 ? " or others" : "");
    }

    private static List<MapObject> ofKind(TileMap map, String kind) {
        return map.story().objects().stream()
                .filter(object -> object.kind().equals(kind))
                .collect(Collectors.toList());
    }

    private static boolean reachesExit(Walk walk, TileMap map) {
        return ofKind(map, MapObject.EXIT).stream().anyMatch(exit -> walk.reaches(exit.cell(map.extent())));
    }
}
