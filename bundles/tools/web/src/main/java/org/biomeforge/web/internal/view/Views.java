package org.biomeforge.web.internal.view;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.web.internal.table.Sitting;

/** The table's map as the game master and as the players see it. */
public final class Views {
    /**
     * All that players are ever sent.
     *
     * @param revision changes only when their view does, so that it gives away no secret edit
     */
    public record Players(String revision, JsonObject summary, SceneJson scene) {}

    private final Latest<Sitting, SceneJson> master = new Latest<>(Views::forMaster);
    private final Latest<TileMap, Players> players = new Latest<>(Views::forPlayers);

    private static SceneJson forMaster(Sitting sitting) {
        TileMap map = sitting.map();
        return new SceneJson(map, covered(map, map.forPlayers()), sitting.order());
    }

    /** The cells whose pieces the players' view has replaced. Fog on a part of a large tile covers all of it. */
    private static CellSet covered(TileMap whole, TileMap seen) {
        return CellSet.of(
                IntStream.range(0, whole.width() * whole.height()).filter(cell -> seen.at(cell) != whole.at(cell)));
    }

    private static Players forPlayers(TileMap whole) {
        // The seed stands each prop as the game master sees it, and is not itself sent.
        TileMap seen = whole.forPlayers().toBuilder().seed(whole.seed()).build();
        SceneJson scene = new SceneJson(seen, covered(whole, seen), List.of());
        String revision = scene.digest();
        JsonObject summary = Json.of("revision", revision)
                .and("width", seen.width())
                .and("height", seen.height())
                .and("objects", TableJson.objects(seen))
                .build();
        return new Players(revision, summary, scene);
    }

    public SceneJson master(Sitting sitting) {
        return master.of(sitting);
    }

    public Players players(Sitting sitting) {
        return players.of(sitting.map());
    }
}
