package org.biomeforge.api.solve;

import org.biomeforge.api.biome.VariantSet;
import org.osgi.annotation.versioning.ProviderType;

/** What a {@link Constraint} may do to a map in the making. The solver undoes all of it when it backtracks. */
@ProviderType
public interface Wave extends WaveView {
    /** Keeps only the cell's options that are in the set. Leaving none is a failure at that cell. */
    void restrict(int cell, VariantSet variants);

    /** Reports that the rule can no longer be met, because of this cell. */
    void fail(int cell);

    /**
     * Asks to back out of a state that is legal but would make a poor map. The solver refuses when it has to know
     * whether any map exists at all.
     *
     * @return whether it will back out
     */
    boolean veto(int cell);

    /** How many choices have been made so far, undone ones included. */
    long choices();

    /** Charges the budget for work beyond a few steps: one step for each cell visited. */
    void spend(int steps);
}
