package org.biomeforge.rules.internal;

import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Wave;

/**
 * Limits the cells of some tiles that follow each other in one direction. On a map that wraps, a line that goes all the
 * way round has no end, and so is too long.
 */
record RunConstraint(Grid grid, VariantSet members, VariantSet others, int forward, int most) implements Constraint {
    @Override
    public void narrowed(Wave wave, int cell) {
        if (!wave.mustBe(cell, members)) {
            return;
        }
        int backward = grid.topology().opposite(forward);
        int ahead = lengthBeyond(wave, cell, forward);
        int behind = lengthBeyond(wave, cell, backward);
        int length = behind + 1 + ahead;
        wave.spend(length);
        if (length > most) {
            wave.fail(cell);
            return;
        }
        guardEnd(wave, cell, forward, ahead, length);
        guardEnd(wave, cell, backward, behind, length);
    }

    /** The cell past a run's end would join it to whatever run lies beyond. */
    private void guardEnd(Wave wave, int cell, int direction, int stepsToEnd, int length) {
        int past = cell;
        for (int step = 0; step <= stepsToEnd; step++) {
            past = grid.neighbor(past, direction);
        }
        if (past != Grid.OUTSIDE && length + 1 + lengthBeyond(wave, past, direction) > most) {
            wave.restrict(past, others);
        }
    }

    private int lengthBeyond(Wave wave, int cell, int direction) {
        int length = 0;
        int next = grid.neighbor(cell, direction);
        while (length < most && next != Grid.OUTSIDE && wave.mustBe(next, members)) {
            length++;
            next = grid.neighbor(next, direction);
        }
        return length;
    }
}
