package org.biomeforge.api;

import org.biomeforge.api.map.TileMap;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A map with no end. Any area can be asked for in any order, and comes out the same in any process, with no seam
 * between areas. It is thread-safe, and keeps no more than a few megabytes of recent work.
 */
@ProviderType
public interface World {
    /** How far from 0,0 a cell may lie, along each axis. */
    int MOST_COORDINATE = 1_000_000_000;

    /** The cells from x, y to the east and south. */
    TileMap area(long x, long y, int width, int height);

    /** The area in that column and row, when the world is cut into areas of the request's size. */
    TileMap chunk(int column, int row);
}
