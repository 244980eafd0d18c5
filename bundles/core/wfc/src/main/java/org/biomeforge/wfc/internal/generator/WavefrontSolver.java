package org.biomeforge.wfc.internal.generator;

import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.TileMap;

/**
 * Makes a large map block by block, from the north-west. A block needs only those to its west and north-east to be
 * done, so those along a slanting line run side by side, and each sees the same cells whatever the number of threads.
 */
final class WavefrontSolver {
    private static final int MOST_CELLS_IN_ONE_SEARCH = 512 * 512;

    /** Only one search can redraw a hard stacked map, so those stay whole for longer. */
    private static final int STACKED_FACTOR = 16;

    private static final int SIDE = 128;

    /** A block is solved this far into the next, which draws those cells again: so there is a way to go on. */
    private static final int LOOKAHEAD = 2;

    /** How far a block may redraw those before it, at each attempt. With the margins it stays under a side. */
    private static final int[] SETBACKS = {0, 6, 12, 24, 40};

    private static final int FIRST_STEPS_A_CELL = 100;
    private static final long MILLISECONDS_BETWEEN_POLLS = 50;

    private final ResolvedRequest resolved;
    private final VariantBuffer buffer;
    private final BlockSolver solver;
    private final ParallelTasks tasks;
    private final int across;

    /** For each row of blocks, how many are done. */
    private final int[] done;

    private int doneInAll;
    private volatile boolean stuck;

    WavefrontSolver(ResolvedRequest resolved) {
        this.resolved = resolved;
        Extent extent = resolved.request.extent();
        buffer = new VariantBuffer(extent.box().area(), extent.levels());
        solver = new BlockSolver(resolved);
        tasks = new ParallelTasks(resolved.request);
        across = (buffer.area.width() + SIDE - 1) / SIDE;
        done = new int[(buffer.area.height() + SIDE - 1) / SIDE];
    }

    /** A budget of the user's is one count for the whole map, which threads could not share in a fixed order. */
    static boolean suits(ResolvedRequest resolved) {
        Extent extent = resolved.request.extent();
        return extent.size() > MOST_CELLS_IN_ONE_SEARCH * (extent.topology().hasLevels() ? STACKED_FACTOR : 1)
                && resolved.request.budget() == 0
                && resolved.wholeMapDemands().isEmpty();
    }

    /** Empty if some block would not fit, which proves nothing about the map. */
    Optional<TileMap> solve() {
        int[] order = IntStream.range(0, across * done.length)
                .boxed()
                .sorted(Comparator.comparingInt(block -> block % across + 2 * (block / across)))
                .mapToInt(block -> block)
                .toArray();
        tasks.run(order.length, turn -> {
            int column = order[turn] % across;
            int row = order[turn] / across;
            if (awaitBlocksBefore(column, row)) {
                finish(row, solveBlock(column, row));
            }
        });
        if (stuck) {
            return Optional.empty();
        }
        resolved.request.effortListener().accept(solver.effort());
        return Optional.of(
                resolved.toMap(resolved.request.extent(), buffer::get).build());
    }

    private boolean solveBlock(int column, int row) {
        long seed = Seeds.at(resolved.seed, (long) row * across + column);
        for (int attempt = 0; attempt < SETBACKS.length; attempt++) {
            Area block = new Area(
                    column * SIDE - SETBACKS[attempt],
                    row * SIDE - SETBACKS[attempt],
                    (column + 1) * SIDE - 1 + LOOKAHEAD,
                    (row + 1) * SIDE - 1 + LOOKAHEAD);
            if (solver.solve(
                    buffer,
                    block.within(buffer.area),
                    Seeds.at(seed, attempt),
                    FIRST_STEPS_A_CELL << attempt,
                    tasks::isStopping)) {
                return true;
            }
        }
        return false;
    }

    /** Says whether to go on. */
    private synchronized boolean awaitBlocksBefore(int column, int row) {
        while (!stuck && !isReady(column, row)) {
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

    private boolean isReady(int column, int row) {
        boolean isNorthEastDone = row == 0 || done[row - 1] >= Math.min(across, column + 2);
        return done[row] >= column && isNorthEastDone;
    }

    private synchronized void finish(int row, boolean solved) {
        stuck |= !solved;
        done[row]++;
        notifyAll();
        doneInAll++;
        resolved.request.progressListener().accept((double) doneInAll / (across * done.length));
    }
}
