package org.biomeforge.wfc.internal.solver;

import java.util.BitSet;
import org.biomeforge.api.biome.VariantSet;

/** Narrows cells to what is wished for them, before any choice, wherever that leads to no conflict. */
final class WishGranter {
    /** So that a conflict costs little, and the trail stays short. */
    private static final int MOST_CELLS_AT_ONCE = 256;

    private final WaveState wave;
    private final Budget budget;
    private final int[] batch = new int[MOST_CELLS_AT_ONCE];

    private WishGranter(WaveState wave, Budget budget) {
        this.wave = wave;
        this.budget = budget;
    }

    /** The wave must be propagated and committed, and is left so. */
    static void grant(TilingProblem problem, WaveState wave, Budget budget) {
        if (!problem.wishes.isEmpty()) {
            problem.wishes.forEach(new WishGranter(wave, budget)::grant);
        }
    }

    /** As {@link #grant}, but only where a wish allows more than half of the variants. */
    static void grantMild(TilingProblem problem, WaveState wave, Budget budget) {
        WishGranter granter = new WishGranter(wave, budget);
        for (TilingProblem.Wish wish : problem.wishes) {
            BitSet mild = new BitSet();
            wish.cells().stream()
                    .filter(cell -> 2 * sizeOf(wish.variantsAt().apply(cell), problem.table) > problem.table.variants)
                    .forEach(mild::set);
            granter.grant(new TilingProblem.Wish(mild, wish.variantsAt()));
        }
    }

    private static int sizeOf(VariantSet variants, SupportTable table) {
        int size = 0;
        for (int word = 0; word < table.words; word++) {
            size += Long.bitCount(variants.word(word));
        }
        return size;
    }

    private void grant(TilingProblem.Wish wish) {
        BitSet cells = wish.cells();
        int count = 0;
        for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
            VariantSet wanted = wish.variantsAt().apply(cell);
            if (!wave.isForced(cell) && wave.mayBe(cell, wanted) && !wave.mustBe(cell, wanted)) {
                batch[count++] = cell;
            }
            if (count == batch.length) {
                grant(wish, 0, count);
                count = 0;
            }
        }
        grant(wish, 0, count);
    }

    /** Tries a stretch of the batch together, and failing that, each half of it. */
    private void grant(TilingProblem.Wish wish, int from, int to) {
        if (from == to || budget.isSpent()) {
            return;
        }
        int mark = wave.mark();
        for (int index = from; index < to; index++) {
            VariantSet wanted = wish.variantsAt().apply(batch[index]);
            if (wave.mayBe(batch[index], wanted)) {
                wave.restrict(batch[index], wanted);
            }
        }
        if (wave.propagateAndCommit()) {
            return;
        }
        wave.undo(mark);
        if (to - from > 1) {
            int middle = (from + to) / 2;
            grant(wish, from, middle);
            grant(wish, middle, to);
        }
    }
}
