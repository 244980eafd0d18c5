package org.biomeforge.wfc.internal.solver;

/** Takes a wave whose limits are applied but not yet propagated, and runs the backtracker until the search is over. */
interface SearchStrategy {
    SearchOutcome solve();
}
