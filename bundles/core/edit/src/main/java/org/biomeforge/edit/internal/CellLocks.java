package org.biomeforge.edit.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Step;
import org.biomeforge.api.map.TileMap;

/** What earlier edits and objects ask of the cells that a mend might change. */
public final class CellLocks {
    public static final String CLEAR = "clear";
    public static final String BLOCK = "block";
    public static final String PAINT = "paint";

    /** What of a cell must stay. */
    enum Lock {
        NONE,
        /** Its tile may change as a last resort, but not whether it is passable. */
        PASSABILITY,
        TILE
    }

    private final TileMap map;
    private final Set<Integer> underObjects = new HashSet<>();

    CellLocks(TileMap map) {
        this.map = map;
        map.story().objects().forEach(object -> underObjects.add(object.cell(map.extent())));
    }

    Lock of(int cell) {
        if (underObjects.contains(cell)) {
            return Lock.TILE;
        }
        Cell position = map.extent().cell(cell);
        List<Step> done = map.story().done();
        for (int index = done.size() - 1; index >= 0; index--) {
            Step step = done.get(index);
            if (!step.box().contains(position)) {
                continue;
            }
            if (step.action().equals(PAINT)) {
                return Lock.TILE;
            }
            if (step.action().equals(CLEAR) || step.action().equals(BLOCK)) {
                return Lock.PASSABILITY;
            }
        }
        return Lock.NONE;
    }
}
