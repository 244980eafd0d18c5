package org.biomeforge.wfc.internal.generator;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.solve.Furnisher;

/** Makes a map for a policy that places objects, and holds it to its obligations. */
final class FurnishedMaps {
    private static final int MOST_DRAWS = 20;

    private FurnishedMaps() {}

    /** The map keeps the request's seed, as that leads to the same draws again. */
    static TileMap draw(ResolvedRequest resolved, Furnisher furnisher, Catalog catalog) {
        Request request = resolved.request;
        TileMap bare = GoalSearch.solve(resolved);
        for (int draws = 1; ; draws++) {
            try {
                return furnish(furnisher, resolved.policyOwner, bare, request);
            } catch (NoMapException noRoom) {
                if (draws == MOST_DRAWS || noRoom.isImpossible()) {
                    throw noRoom;
                }
            }
            Request again =
                    request.toBuilder().seed(request.seed() + "/" + (draws + 1)).build();
            bare = GoalSearch.solve(new ResolvedRequest(again, catalog)).toBuilder()
                    .seed(request.seed())
                    .build();
        }
    }

    private static TileMap furnish(Furnisher furnisher, String owner, TileMap map, Request request) {
        List<MapObject> objects = PluginException.guard(owner, () -> List.copyOf(furnisher.furnish(map, request)));
        Map<String, Look> kinds = request.biome().objects();
        Grid grid = map.grid();
        BitSet taken = new BitSet();
        for (MapObject object : objects) {
            int cell = grid.find(object.position());
            if (cell == Grid.OUTSIDE || !map.extent().contains(object.position())) {
                throw new PluginException(owner, "placed " + object + ", which is outside the map");
            }
            if (taken.get(cell)) {
                throw new PluginException(owner, "placed " + object + " on another object");
            }
            if (!MapObject.KINDS.contains(object.kind()) && !kinds.containsKey(object.kind())) {
                throw new PluginException(owner, "placed " + object + ", a kind that the biome does not have");
            }
            taken.set(cell);
        }
        return map.toBuilder()
                .story(Story.NONE.withObjects(objects).withKinds(kinds))
                .build();
    }
}
