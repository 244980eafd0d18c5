package org.biomeforge.edit;

import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSize;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;

/**
 * What a ruler shows between two cells. It knows nothing of what lies between them, and so tells no secret. On a map that
 * wraps it takes the shorter way.
 *
 * @param cells in a straight line, to the nearest whole cell. On hexes, that is the count of hexes.
 * @param steps the fewest from cell to cell, where a diagonal counts as one
 * @param cellSize the map's, if it has one
 */
public record Distance(int cells, int steps, Optional<CellSize> cellSize) {
    /** @throws InputException if either cell is outside the map */
    public static Distance between(TileMap map, Cell from, Cell to) {
        map.extent().check(from);
        map.extent().check(to);
        Topology topology = map.topology();
        if (topology.isHex()) {
            int steps =
                    map.grid().distance(map.extent().number(from), map.extent().number(to));
            return new Distance(steps, steps, map.cellSize());
        }
        int east = apart(from.x(), to.x(), map.wrap().eastWest(), map.width());
        int south = apart(from.y(), to.y(), map.wrap().northSouth(), map.height());
        int up = Math.abs(to.z() - from.z());
        int straight = (int) Math.round(Math.sqrt(east * east + south * south + up * up));
        return new Distance(straight, Math.max(east, Math.max(south, up)), map.cellSize());
    }

    private static int apart(int one, int other, boolean wraps, int side) {
        int direct = Math.abs(other - one);
        return wraps ? Math.min(direct, side - direct) : direct;
    }

    /** In the {@link #unit}. */
    public double length() {
        return cells * cellSize.map(CellSize::length).orElse(1.0);
    }

    /** A symbol such as "ft", or "cells" if the map has no cell size. */
    public String unit() {
        return cellSize.map(size -> size.unit().symbol()).orElse("cells");
    }

    /** Such as "35 ft (7 cells)", or "7 cells". */
    @Override
    public String toString() {
        return cellSize.map(size -> size.across(cells) + " (" + Terrain.cells(cells) + ")")
                .orElse(Terrain.cells(cells));
    }
}
