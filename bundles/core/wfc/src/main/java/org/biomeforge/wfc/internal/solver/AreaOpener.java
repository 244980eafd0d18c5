package org.biomeforge.wfc.internal.solver;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Wrap;
import org.jspecify.annotations.Nullable;

/** Gives the cells of an area, on every level, the options that they had before any choice. */
final class AreaOpener {
    private final Grid grid;
    private final WaveState wave;
    private final List<IntUnaryOperator> pairings;
    private final long[] start;
    private boolean hasStrictWishes = true;

    /** The options before any wish was granted; null if there are no wishes, or no longer. */
    private long @Nullable [] beforeWishes;

    /** Grants the problem's wishes, and takes the options that the wave then has as those to give back. */
    AreaOpener(TilingProblem problem, WaveState wave, Budget budget) {
        grid = problem.grid;
        pairings = problem.pairings;
        this.wave = wave;
        beforeWishes = problem.wishes.isEmpty() ? null : wave.domains.bits.clone();
        WishGranter.grant(problem, wave, budget);
        start = wave.domains.bits.clone();
    }

    /** Whether any cell may be held to a wish, so that a search that finds nothing proves nothing. */
    boolean hasWishes() {
        return beforeWishes != null;
    }

    /** Whether the wishes still stand, apart from those that were dropped round single spots. */
    boolean hasEveryKindOfWish() {
        return hasWishes() && hasStrictWishes;
    }

    /** From now on, the cells of an area get back what wishes took from them too. */
    void dropWishes(Area area) {
        long[] before = beforeWishes;
        int words = wave.domains.words;
        if (before != null) {
            forCells(area, cell -> System.arraycopy(before, cell * words, start, cell * words, words));
        }
    }

    /** Grants again only the wishes that leave a cell most variants, as these are seldom what stands in the way. */
    void keepOnlyMildWishes(TilingProblem problem, Budget budget) {
        if (hasStrictWishes) {
            hasStrictWishes = false;
            dropWishes(grid.extent().box().area());
            openAll();
            WishGranter.grantMild(problem, wave, budget);
            System.arraycopy(wave.domains.bits, 0, start, 0, start.length);
        }
    }

    void dropAllWishes() {
        dropWishes(grid.extent().box().area());
        beforeWishes = null;
    }

    /** The wave must be committed, and is left to be propagated. */
    void open(Area area) {
        forCells(area, cell -> wave.reset(cell, start));
        forCells(area.grown(1), wave::touch);
    }

    /** Opens one cell, for a caller that will decide it at once. */
    void open(int cell) {
        wave.reset(cell, start);
    }

    /** Returns to before the first choice. */
    void openAll() {
        wave.undecided.clear();
        forCells(grid.extent().box().area(), cell -> wave.reset(cell, start));
    }

    /** Acts on an area's cells, across a rim that wraps, and on their partners, which would only decide them alike again. */
    void forCells(Area area, IntConsumer action) {
        IntConsumer withPartners = withPartners(action);
        Wrap wrap = grid.wrap();
        int west = wrap.eastWest() ? area.west() : Math.max(0, area.west());
        int east = wrap.eastWest() ? area.east() : Math.min(grid.width() - 1, area.east());
        int north = wrap.northSouth() ? area.north() : Math.max(0, area.north());
        int south = wrap.northSouth() ? area.south() : Math.min(grid.height() - 1, area.south());
        for (int z = 0; z < grid.levels(); z++) {
            for (int y = north; y <= south; y++) {
                for (int x = west; x <= east; x++) {
                    withPartners.accept(
                            grid.extent().number(Math.floorMod(x, grid.width()), Math.floorMod(y, grid.height()), z));
                }
            }
        }
    }

    private IntConsumer withPartners(IntConsumer action) {
        IntConsumer all = action;
        for (IntUnaryOperator partnerOf : pairings) {
            IntConsumer each = all;
            all = each.andThen(cell -> each.accept(partnerOf.applyAsInt(cell)));
        }
        return all;
    }
}
