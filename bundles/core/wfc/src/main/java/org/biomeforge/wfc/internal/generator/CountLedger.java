package org.biomeforge.wfc.internal.generator;

import org.biomeforge.api.biome.Range;
import org.biomeforge.wfc.internal.rules.Quota;

/**
 * Shares a count out among the blocks of a map by their areas. What a block leaves unused, or fails to place, passes to
 * the block that is a fixed number of turns later and waits for it. So no quota depends on the threads' timing.
 */
final class CountLedger {
    private final Range range;
    private final Wavefront wavefront;
    private final double phase;
    private final long pinned;

    /** How many tiles the blocks of each chain of turns have added. */
    private final long[] addedByChain;

    private long total;

    /**
     * @param pinned how many of the tiles are pinned, and so are no block's to place
     * @param phase from 0 to 1 at random, so that a lone tile may fall in any block
     */
    CountLedger(Range range, Wavefront wavefront, long pinned, double phase) {
        this.range = range;
        this.wavefront = wavefront;
        this.phase = phase;
        this.pinned = pinned;
        addedByChain = new long[wavefront.lag()];
        total = pinned;
    }

    /** How many tiles a turn may add. From the last block on, which follows all others, the whole range binds. */
    synchronized Quota quotaFor(int turn) {
        if (turn >= wavefront.turns() - 1) {
            return Quota.of(range).plus(-total);
        }
        long added = addedByChain[turn % addedByChain.length];
        return new Quota(
                Double.NEGATIVE_INFINITY,
                chainShare(range.min() - pinned, turn) - added,
                chainShare(range.max() - pinned, turn) - added);
    }

    /** The whole number of tiles that falls to a turn and to those before it in its chain. */
    private double chainShare(double tiles, int lastTurn) {
        if (Double.isInfinite(tiles)) {
            return tiles;
        }
        double share = 0;
        for (int turn = lastTurn; turn >= 0; turn -= addedByChain.length) {
            share += Math.floor(tiles * wavefront.fractionBefore(turn + 1) + phase)
                    - Math.floor(tiles * wavefront.fractionBefore(turn) + phase);
        }
        return share;
    }

    synchronized void add(int turn, long tiles) {
        addedByChain[turn % addedByChain.length] += tiles;
        total += tiles;
    }
}
