package org.biomeforge.wfc.internal.generator;

import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.TileMap;

/** Makes a large map block by block, in the order of a {@link Wavefront}, and then joins up its networks. */
final class WavefrontSolver {
    private static final int MOST_CELLS_IN_ONE_SEARCH = 512 * 512;

    /** Only one search can redraw a hard stacked map. So up to this size, such a map's first block has one attempt. */
    private static final int MOST_CELLS_TO_REDRAW = 16 * MOST_CELLS_IN_ONE_SEARCH;

    /** A block is solved this far into the next, which draws those cells again: so there is a way to go on. */
    private static final int LOOKAHEAD = 4;

    /** How far a block may redraw those before it, at each attempt. With the margins it stays under a side. */
    private static final int[] SETBACKS = {0, 6, 12, 24, 40};

    /** For adjacency, and as many again for each rule. They double at each attempt. */
    private static final int FIRST_STEPS_A_CELL = 100;

    /** Patches take their chance from a stream that no block does. */
    private static final int PATCH_STREAM = -5;

    private static final long MILLISECONDS_BETWEEN_POLLS = 50;

    private final ResolvedRequest resolved;
    private final LargeMap map;
    private final Wavefront wavefront;
    private final ParallelTasks tasks;

    /** The numbers of the blocks that are done. */
    private final BitSet done = new BitSet();

    private volatile boolean stuck;

    WavefrontSolver(ResolvedRequest resolved) {
        this.resolved = resolved;
        tasks = new ParallelTasks(resolved.request);
        map = new LargeMap(resolved, tasks::isStopping);
        wavefront = map.wavefront;
    }

    /** A budget of the user's is one count for the whole map, which threads could not share in a fixed order. */
    static boolean suits(ResolvedRequest resolved) {
        return resolved.request.extent().size() > MOST_CELLS_IN_ONE_SEARCH
                && resolved.request.budget() == 0
                && resolved.holdsInBlocks();
    }

    /** Empty if some block would not fit, which proves nothing about the map. */
    Optional<TileMap> solve() {
        tasks.run(wavefront.turns(), turn -> {
            if (awaitBlocksBefore(turn)) {
                finish(turn, solveBlock(turn));
            }
        });
        if (stuck || !new NetworkJoiner(map, Seeds.at(resolved.seed, PATCH_STREAM)).joinAll()) {
            return Optional.empty();
        }
        resolved.request.effortListener().accept(map.effort());
        return Optional.of(
                resolved.toMap(resolved.request.extent(), map.buffer::get).build());
    }

    private boolean solveBlock(int turn) {
        long seed = Seeds.at(resolved.seed, wavefront.block(turn));
        Area own = wavefront.area(turn);
        boolean mayRedraw = map.grid.topology().hasLevels() && map.grid.size() <= MOST_CELLS_TO_REDRAW;
        int attempts = mayRedraw && turn == 0 ? 1 : SETBACKS.length;
        int steps = FIRST_STEPS_A_CELL * (1 + resolved.ruleCount());
        for (int attempt = 0; attempt < attempts; attempt++) {
            Area area = new Area(
                            own.west() - SETBACKS[attempt],
                            own.north() - SETBACKS[attempt],
                            own.east() + LOOKAHEAD,
                            own.south() + LOOKAHEAD)
                    .within(map.buffer.area);
            Block block = attempt < attempts - 1 ? Block.withZones(area) : Block.of(area);
            if (map.drawBlock(block, turn, Seeds.at(seed, attempt), steps << attempt)) {
                return true;
            }
        }
        return false;
    }

    /** Says whether to go on. */
    private synchronized boolean awaitBlocksBefore(int turn) {
        while (!stuck && !wavefront.blocksBefore(turn).allMatch(done::get)) {
            if (tasks.isStopping()) {
                throw new CancellationException("the request was cancelled");
            }
            try {
                wait(MILLISECONDS_BETWEEN_POLLS);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
        }
        return !stuck;
    }

    private synchronized void finish(int turn, boolean solved) {
        stuck |= !solved;
        done.set(wavefront.block(turn));
        notifyAll();
        resolved.request.progressListener().accept((double) done.cardinality() / wavefront.turns());
    }
}
