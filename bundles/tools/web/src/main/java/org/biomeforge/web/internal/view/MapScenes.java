package org.biomeforge.web.internal.view;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.biomeforge.api.map.TileMap;

/** The scenes of one map, whole and cut away. The last few are kept, since every screen asks for the same ones. */
public final class MapScenes {
    private static final int MOST_KEPT = 4;

    private final TileMap map;
    private final CellMarks overlay;
    private final SceneVersions versions;
    private final Map<Integer, SceneJson> byLevel = new LinkedHashMap<>(MOST_KEPT, 1, true);

    MapScenes(TileMap map, CellMarks overlay, SceneVersions versions) {
        this.map = map;
        this.overlay = overlay;
        this.versions = versions;
    }

    /**
     * A level above the highest shows the whole map, since a client may not yet know that a lower one is on the table.
     *
     * @param level the highest to show; empty for all
     */
    public synchronized SceneJson upTo(OptionalInt level) {
        int highest = map.extent().levels() - 1;
        SceneJson scene = byLevel.computeIfAbsent(Math.min(level.orElse(highest), highest), this::cut);
        if (byLevel.size() > MOST_KEPT) {
            byLevel.remove(byLevel.keySet().iterator().next());
        }
        return scene;
    }

    private SceneJson cut(int level) {
        TileMap shown = level == map.extent().levels() - 1 ? map : map.cutAbove(level);
        return new SceneJson(shown, map.extent(), overlay.below(shown.extent().size()), versions);
    }
}
