package org.biomeforge.wfc.internal.solver;

import java.util.Map;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.solve.Wave;

/** A map of patterns in the making, as one of tiles. It is what rules and policies see, so they need not know. */
final class TileWave implements Wave {
    private static final int FREE = -1;
    private static final int BLANK = -2;

    private final PatternTable patterns;
    private final int[] owners;
    private final byte[] places;

    /** For each cell: its variant if it is frozen, else {@link #FREE} or {@link #BLANK}. */
    private final int[] fixed;

    private final Wave windowWave;

    TileWave(PatternTable patterns, WindowGrid windows, Map<Integer, Integer> frozen, Wave windowWave) {
        this.patterns = patterns;
        this.windowWave = windowWave;
        owners = new int[windows.cells.size()];
        places = new byte[owners.length];
        fixed = new int[owners.length];
        for (int cell = 0; cell < owners.length; cell++) {
            owners[cell] = windows.owner(cell);
            places[cell] = (byte) windows.place(cell);
            fixed[cell] = windows.cells.isBlank(cell) ? BLANK : FREE;
        }
        frozen.forEach((cell, variant) -> fixed[cell] = variant);
    }

    /** How many variants the cell may be. */
    int options(int cell) {
        int count = 0;
        for (int variant = 0; variant < patterns.showing[0].length; variant++) {
            count += mayBe(cell, variant) ? 1 : 0;
        }
        return count;
    }

    @Override
    public int variantAt(int cell) {
        if (isForced(cell)) {
            return Math.max(UNDECIDED, fixed[cell]);
        }
        VariantSet[] showing = patterns.showing[places[cell]];
        int variant = 0;
        while (!windowWave.mayBe(owners[cell], showing[variant])) {
            variant++;
        }
        return windowWave.mustBe(owners[cell], showing[variant]) ? variant : UNDECIDED;
    }

    @Override
    public boolean mayBe(int cell, int variant) {
        return isForced(cell)
                ? fixed[cell] == variant
                : windowWave.mayBe(owners[cell], patterns.showing[places[cell]][variant]);
    }

    @Override
    public boolean mayBe(int cell, VariantSet variants) {
        return isForced(cell)
                ? mustBe(cell, variants)
                : windowWave.mayBe(owners[cell], patterns.with(variants, places[cell]));
    }

    @Override
    public boolean mustBe(int cell, VariantSet variants) {
        return isForced(cell)
                ? fixed[cell] != BLANK && variants.contains(fixed[cell])
                : windowWave.mustBe(owners[cell], patterns.with(variants, places[cell]));
    }

    @Override
    public boolean isForced(int cell) {
        return fixed[cell] != FREE;
    }

    @Override
    public void restrict(int cell, VariantSet variants) {
        if (!isForced(cell)) {
            windowWave.restrict(owners[cell], patterns.with(variants, places[cell]));
        } else if (fixed[cell] != BLANK && !variants.contains(fixed[cell])) {
            fail(cell);
        }
    }

    @Override
    public void fail(int cell) {
        windowWave.fail(owners[cell]);
    }

    @Override
    public boolean veto(int cell) {
        return windowWave.veto(owners[cell]);
    }

    @Override
    public long choices() {
        return windowWave.choices();
    }

    @Override
    public void spend(int steps) {
        windowWave.spend(steps);
    }
}
