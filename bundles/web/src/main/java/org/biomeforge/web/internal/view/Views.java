package org.biomeforge.web.internal.view;

import com.google.gson.JsonObject;
import java.util.List;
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

    private final Latest<Sitting, SceneJson> master = new Latest<>(
            sitting -> new SceneJson(sitting.map(), sitting.map().story().fog(), sitting.order()));
    private final Latest<TileMap, Players> players = new Latest<>(Views::forPlayers);

    private static Players forPlayers(TileMap whole) {
        TileMap seen = whole.forPlayers();
        SceneJson scene = new SceneJson(seen, whole.story().fog(), List.of());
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
