package org.biomeforge.api.solve;

import org.osgi.annotation.versioning.ConsumerType;

/** Adjusts the odds of one choice. It runs in the solver's inner loop, so it should not allocate. */
@ConsumerType
@FunctionalInterface
public interface Weigher {
    /** Leaves the odds as they are. A policy that returns it costs nothing, since the solver does not call it. */
    Weigher NONE = choice -> {};

    void weigh(Choice choice);
}
