package org.biomeforge.web.internal.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.TileMap;

/** The scenes of one map, whole and cut away. The last few are kept, since every screen asks for the same ones. */
public final class MapScenes {
    private static final int MOST_KEPT = 4;

    private final TileMap map;
    private final CellSet fog;
    private final List<Integer> order;
    private final Map<Integer, SceneJson> byLevel = new LinkedHashMap<>(MOST_KEPT, 1, true);

    /** @param order the cells in the order of their collapse, or none */
    public MapScenes(TileMap map, CellSet fog, List<Integer> order) {
        this.map = map;
        this.fog = fog;
        this.order = order;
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
        int cells = shown.extent().size();
        return new SceneJson(
                shown,
                map.extent(),
                CellSet.of(fog.stream().filter(cell -> cell < cells)),
                order.stream().filter(cell -> cell < cells).toList());
    }
}
