package org.biomeforge.web.internal.view;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.web.internal.table.TableMap;

/** The table's map as the game master and as the players see it. */
public final class SceneCache {
    /**
     * All that players are ever sent.
     *
     * @param revision changes only when their view does, so that it gives away no secret edit
     */
    public record Players(String revision, JsonObject summary, MapScenes scenes) {}

    private final LastResultCache<TableMap, MapScenes> master = new LastResultCache<>(SceneCache::forMaster);
    private final LastResultCache<TileMap, Players> players = new LastResultCache<>(SceneCache::forPlayers);

    private static MapScenes forMaster(TableMap tableMap) {
        TileMap map = tableMap.map();
        return new MapScenes(map, covered(map, map.forPlayers()), tableMap.order());
    }

    /** The cells whose pieces the players' view has replaced. Fog on a part of a large tile covers all of it. */
    private static CellSet covered(TileMap whole, TileMap seen) {
        return CellSet.of(IntStream.range(0, whole.extent().size()).filter(cell -> seen.at(cell) != whole.at(cell)));
    }

    private static Players forPlayers(TileMap whole) {
        // The seed stands each prop as the game master sees it, and is not itself sent.
        TileMap seen = whole.forPlayers().toBuilder().seed(whole.seed()).build();
        MapScenes scenes = new MapScenes(seen, covered(whole, seen), List.of());
        String revision = scenes.upTo(OptionalInt.empty()).digest();
        JsonObject summary = GeometryJson.size(seen.extent())
                .and("revision", revision)
                .and("objects", TableJson.objects(seen))
                .build();
        return new Players(revision, summary, scenes);
    }

    public MapScenes master(TableMap tableMap) {
        return master.of(tableMap);
    }

    public Players players(TableMap tableMap) {
        return players.of(tableMap.map());
    }
}
