package org.biomeforge.api.solve;

import java.util.List;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Places objects once a map's tiles are all decided. A policy that does so implements this as well, or offers it through
 * {@link Policy#adapt}. Such a policy needs the whole map, so it cannot make an endless world. It is not asked to furnish
 * a request without global rules, such as an edit's patch.
 */
@ConsumerType
@FunctionalInterface
public interface Furnisher {
    /**
     * Called once for each map, on any thread. Take all chance from the request's seed.
     *
     * @param map has no objects yet
     * @return objects within the map, at most one on a cell, of the usual kinds or the biome's own
     * @throws NoMapException if the map has no room for what must be placed; the tiles are then drawn again, and only
     *     after 20 such maps does the request fail
     */
    List<MapObject> furnish(TileMap map, Request request);
}
