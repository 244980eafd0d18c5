package org.biomeforge.wfc.internal.solver;

/** How a search ended. */
public enum SearchOutcome {
    SOLVED,
    /** It is proven that no map fits. */
    IMPOSSIBLE,
    OUT_OF_BUDGET,
    /** It met a dead end, and was not to backtrack. */
    DEAD_END
}
