package org.biomeforge.api.solve;

import org.osgi.annotation.versioning.ConsumerType;

/** Follows a map in the making, so that a weigher can keep running totals. */
@ConsumerType
@FunctionalInterface
public interface Watcher {
    /** Called for every cell at the start, and before the next choice for each cell whose options may have changed. */
    void changed(WaveView wave, int cell);
}
