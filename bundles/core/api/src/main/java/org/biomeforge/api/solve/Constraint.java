package org.biomeforge.api.solve;

import org.osgi.annotation.versioning.ConsumerType;

/** A hard rule, enforced during the search. An instance serves one map. */
@ConsumerType
@FunctionalInterface
public interface Constraint {
    /**
     * Called for every cell at the start, and then for each cell that has lost options; a call may repeat. Remove only
     * options that can be in no valid map, and fail at the latest when the cells that break the rule are decided.
     */
    void narrowed(Wave wave, int cell);

    /** Called for each cell that has regained options. Only a constraint that keeps state needs it. */
    default void widened(WaveView wave, int cell) {}
}
