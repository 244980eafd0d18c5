package org.biomeforge.web.internal.view;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.FieldOfView;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.web.internal.table.TableMap;
import org.biomeforge.web.internal.table.TableSnapshot;

/** The current map as the game master sees it, and the shown one as the players do. */
public final class SceneCache {
    /**
     * All that players are ever sent of a map.
     *
     * @param revision changes only when their view does, so that it gives away no secret edit
     */
    public record Players(String revision, JsonObject summary, MapScenes scenes) {}

    /** One fogged cell, for when no map is shown. */
    private static final TileMap NOTHING = TileMap.builder(
                    1, 1, List.of(new Piece("fog", Orientation.UPRIGHT, false, false, Optional.empty())), cell -> 0)
            .story(new Story(List.of(), Map.of(), CellSet.of(IntStream.of(0)), List.of(), List.of()))
            .build();

    // The two are apart, so that no digest lets a player learn what changed in the game master's scene.
    private final SceneVersions masterVersions = new SceneVersions();
    private final SceneVersions playersVersions = new SceneVersions();
    private final LastResultCache<TableMap, MapScenes> master = new LastResultCache<>(this::forMaster);
    private final LastResultCache<TileMap, Players> players = new LastResultCache<>(this::forPlayers);

    /** For a map that is not on the table. */
    public static MapScenes preview(TableMap made) {
        CellMarks overlay = new CellMarks(made.map().story().fog(), CellSet.EMPTY, made.order());
        return new MapScenes(made.map(), overlay, new SceneVersions());
    }

    private MapScenes forMaster(TableMap tableMap) {
        TileMap map = tableMap.map();
        return new MapScenes(map, overlay(map, tableMap.order()), masterVersions);
    }

    private static CellMarks overlay(TileMap map, List<Integer> order) {
        // Fog on a part of a large tile covers all of it.
        CellSet fog = CellSet.of(map.story().fog().stream()
                .filter(cell -> !map.at(cell).isBlank())
                .flatMap(map::tileCells));
        boolean hasHeroes = map.story().objects().stream().anyMatch(object -> object.isHero() && !object.isHidden());
        if (!hasHeroes) {
            return new CellMarks(fog, CellSet.EMPTY, order);
        }
        CellSet inSight = FieldOfView.ofHeroes(map);
        IntStream dim =
                IntStream.range(0, map.extent().size()).filter(cell -> !fog.contains(cell) && !inSight.contains(cell));
        return new CellMarks(fog, CellSet.of(dim), order);
    }

    private Players forPlayers(TileMap whole) {
        TileMap seen = whole.forPlayers();
        MapScenes scenes = new MapScenes(seen, overlay(whole, List.of()), playersVersions);
        String revision = scenes.upTo(OptionalInt.empty()).digest();
        JsonObject summary = GeometryJson.size(seen.extent())
                .and("revision", revision)
                .and("objects", ObjectJson.objects(seen))
                .build();
        return new Players(revision, summary, scenes);
    }

    public MapScenes master(TableMap tableMap) {
        return master.of(tableMap);
    }

    public Players players(TableSnapshot snapshot) {
        return players.of(snapshot.shown().map(TableMap::map).orElse(NOTHING));
    }
}
