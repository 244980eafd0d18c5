package org.biomeforge.api.map;

import java.util.List;
import java.util.Optional;

/**
 * One edit, with all that it takes to undo and redo it.
 *
 * @param action the edit's name, such as "block"
 * @param fog the cells that gained or lost fog
 * @param fallbacks the forced cells that it replaced
 * @param extras what its file held beyond this record
 */
public record Step(
        String action,
        Area area,
        List<CellChange> cells,
        List<ObjectChange> objects,
        CellSet fog,
        List<Integer> fallbacks,
        String extras) {
    /** A cell's palette index, before and after. */
    public record CellChange(int cell, int before, int after) {}

    /** An addition, removal or replacement at an index in the map's objects. */
    public record ObjectChange(int index, Optional<MapObject> before, Optional<MapObject> after) {}

    public Step {
        cells = List.copyOf(cells);
        objects = List.copyOf(objects);
        fallbacks = List.copyOf(fallbacks);
    }

    @Override
    public String toString() {
        return action + " " + area;
    }
}
