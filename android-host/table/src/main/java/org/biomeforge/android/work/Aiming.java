package org.biomeforge.android.work;

import java.util.Optional;
import org.biomeforge.android.space.Ray;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.operations.EditType;

/** Works out which cells a finger means, as that depends on the edit. */
final class Aiming {
    private Aiming() {}

    /** The cell on which one would stand. On a stacked map, the top of a block is the floor of the cell above. */
    static Optional<Cell> floor(Ray ray, DisplayedMap displayed) {
        return displayed.picker().pick(ray).map(struck -> floorOver(struck, displayed));
    }

    private static Cell floorOver(Cell struck, DisplayedMap displayed) {
        TileMap map = displayed.map();
        if (!map.topology().hasLevels()
                || map.at(struck).passable()
                || Subject.at(struck, map).object().isPresent()) {
            return struck;
        }
        Cell above = map.topology().neighbor(struck, Topology.UP);
        return displayed.visibleExtent().contains(above) && map.at(above).passable() ? above : struck;
    }

    static Optional<Cell> cellFor(EditType type, Ray ray, DisplayedMap displayed) {
        boolean actsOnTop = type == EditType.BLOCK || type.takesOneCell();
        return actsOnTop ? floor(ray, displayed) : displayed.picker().pick(ray);
    }

    /** The far corner of a drag. A finger that has left the map means the nearest cell of its rim. */
    static Optional<Cell> corner(Ray ray, DisplayedMap displayed) {
        Optional<Cell> struck = displayed.picker().pick(ray);
        return struck.isPresent()
                ? struck
                : ray.ground()
                        .map(point -> displayed.map().topology().cellAt(point.x(), point.z()))
                        .map(displayed.visibleExtent()::nearest);
    }

    /** Tiles are changed on the level where the drag began. Fog and rerolls reach through all the levels that are shown. */
    static Box area(EditType type, Cell from, Cell to, DisplayedMap displayed) {
        boolean isDeep = type == EditType.REROLL || type == EditType.FOG || type == EditType.UNFOG;
        return new Box(Box.between(from, to).area(), isDeep ? 0 : from.z(), isDeep ? displayed.topLevel() : from.z());
    }
}
