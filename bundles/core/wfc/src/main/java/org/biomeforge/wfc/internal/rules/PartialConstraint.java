package org.biomeforge.wfc.internal.rules;

import java.util.BitSet;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Wave;
import org.biomeforge.api.solve.WaveView;

/** A constraint that is told of some cells only. */
record PartialConstraint(Constraint constraint, BitSet cells) implements Constraint {
    @Override
    public void narrowed(Wave wave, int cell) {
        if (cells.get(cell)) {
            constraint.narrowed(wave, cell);
        }
    }

    @Override
    public void widened(WaveView wave, int cell) {
        if (cells.get(cell)) {
            constraint.widened(wave, cell);
        }
    }
}
