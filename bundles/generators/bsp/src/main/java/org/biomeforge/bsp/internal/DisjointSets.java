package org.biomeforge.bsp.internal;

import java.util.stream.IntStream;

/** Which parts of a floor have been joined to each other, by union-find. Parts are numbered from 0. */
final class DisjointSets {
    /** For each part, one that it has been joined to, or itself. */
    private final int[] leaders;

    DisjointSets(int parts) {
        leaders = IntStream.range(0, parts).toArray();
    }

    /** The same part for all that are joined. */
    int leaderOf(int part) {
        int leader = part;
        while (leaders[leader] != leader) {
            leaders[leader] = leaders[leaders[leader]];
            leader = leaders[leader];
        }
        return leader;
    }

    void join(int one, int other) {
        leaders[leaderOf(one)] = leaderOf(other);
    }
}
