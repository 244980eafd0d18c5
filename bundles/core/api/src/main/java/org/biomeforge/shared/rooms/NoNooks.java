package org.biomeforge.shared.rooms;

import java.util.BitSet;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Wave;

/**
 * Furniture makes no dead end: each passable cell keeps two passable sides. The rule {@code no-dead-ends} would not do,
 * as it would hold the doorways and the room's own alcoves to that too.
 *
 * @param guarded the cells that have two such sides while the room is bare
 */
record NoNooks(Grid grid, BitSet guarded, VariantSet passable, VariantSet impassable) implements Constraint {
    static final int FEWEST_WAYS = 2;

    @Override
    public void narrowed(Wave wave, int cell) {
        check(wave, cell);
        for (int side = 0; side < grid.directions(); side++) {
            check(wave, grid.neighbor(cell, side));
        }
    }

    private void check(Wave wave, int cell) {
        if (cell == Grid.OUTSIDE || !guarded.get(cell) || !wave.mayBe(cell, passable)) {
            return;
        }
        int ways = 0;
        for (int side = 0; side < grid.directions(); side++) {
            ways += mayBePassable(wave, grid.neighbor(cell, side)) ? 1 : 0;
        }
        if (ways < FEWEST_WAYS) {
            wave.restrict(cell, impassable);
        } else if (ways == FEWEST_WAYS && wave.mustBe(cell, passable)) {
            for (int side = 0; side < grid.directions(); side++) {
                if (mayBePassable(wave, grid.neighbor(cell, side))) {
                    wave.restrict(grid.neighbor(cell, side), passable);
                }
            }
        }
    }

    private boolean mayBePassable(Wave wave, int cell) {
        return cell != Grid.OUTSIDE && wave.mayBe(cell, passable);
    }
}
