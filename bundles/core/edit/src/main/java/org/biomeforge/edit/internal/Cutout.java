package org.biomeforge.edit.internal;

import java.util.stream.IntStream;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Wrap;

/** A box of a map, numbered as a small map of its own. On a map that wraps, it may reach past the rim. */
final class Cutout {
    private final TileMap map;
    private final Extent extent;
    private final Cell origin;
    private final boolean wraps;

    /** A cutout that would meet itself across the rim is the whole map instead, and wraps as that does. */
    Cutout(TileMap map, Box wanted) {
        this.map = map;
        Box whole = map.extent().box();
        Box box = map.extent().aligned(wanted.within(reachable(map, wanted)));
        wraps = box.area().width() > map.width() || box.area().height() > map.height();
        origin = (wraps ? whole : box).first();
        extent = map.extent().of(wraps ? whole : box);
    }

    /** The map, continued past each rim that wraps as far as a box reaches. */
    private static Box reachable(TileMap map, Box box) {
        Box whole = map.extent().box();
        Area across = map.wrap().eastWest() ? box.area() : whole.area();
        Area down = map.wrap().northSouth() ? box.area() : whole.area();
        return new Box(new Area(across.west(), down.north(), across.east(), down.south()), whole.bottom(), whole.top());
    }

    Extent extent() {
        return extent;
    }

    /** The map's cell at which it starts, which may lie past a rim that wraps. */
    Cell origin() {
        return origin;
    }

    Wrap wrap() {
        return wraps ? map.wrap() : Wrap.NONE;
    }

    /** The map's number for one of the cutout's cells. */
    int inMap(int cell) {
        return map.extent()
                .number(
                        Math.floorMod(origin.x() + extent.x(cell), map.width()),
                        Math.floorMod(origin.y() + extent.y(cell), map.height()),
                        origin.z() + extent.z(cell));
    }

    /** Where a box of the map that it holds lies in it. */
    Box own(Box inMap) {
        return Box.between(own(inMap.first()), own(inMap.last()));
    }

    private Cell own(Cell inMap) {
        return new Cell(inMap.x() - origin.x(), inMap.y() - origin.y(), inMap.z() - origin.z());
    }

    /** Its cells that lie beyond the map's outline. */
    CellSet blank() {
        if (map.wrap() != Wrap.NONE || !map.hasOutline()) {
            return CellSet.EMPTY;
        }
        return CellSet.of(IntStream.range(0, extent.size())
                .filter(cell -> map.at(inMap(cell)).isBlank()));
    }
}
