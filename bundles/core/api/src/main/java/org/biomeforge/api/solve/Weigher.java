package org.biomeforge.api.solve;

import org.osgi.annotation.versioning.ConsumerType;

/** Adjusts the odds of one choice. It runs in the solver's inner loop, so it should not allocate. */
@ConsumerType
@FunctionalInterface
public interface Weigher {
    void weigh(Choice choice);
}
