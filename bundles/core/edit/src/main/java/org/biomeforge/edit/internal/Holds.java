package org.biomeforge.edit.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.biomeforge.api.map.Step;
import org.biomeforge.api.map.TileMap;

/** What earlier edits and objects ask of the cells that a mend might change. */
public final class Holds {
    public static final String CLEAR = "clear";
    public static final String BLOCK = "block";
    public static final String PAINT = "paint";

    /** How far a cell may change. */
    enum Hold {
        FREE,
        /** Its tile may change as a last resort, but not whether it is passable. */
        PASSABILITY,
        TILE
    }

    private final TileMap map;
    private final Set<Integer> underObjects = new HashSet<>();

    Holds(TileMap map) {
        this.map = map;
        map.story().objects().forEach(object -> underObjects.add(object.cell(map.width())));
    }

    Hold of(int cell) {
        if (underObjects.contains(cell)) {
            return Hold.TILE;
        }
        List<Step> done = map.story().done();
        for (int index = done.size() - 1; index >= 0; index--) {
            Step step = done.get(index);
            if (!step.area().contains(cell % map.width(), cell / map.width())) {
                continue;
            }
            if (step.action().equals(PAINT)) {
                return Hold.TILE;
            }
            if (step.action().equals(CLEAR) || step.action().equals(BLOCK)) {
                return Hold.PASSABILITY;
            }
        }
        return Hold.FREE;
    }
}
