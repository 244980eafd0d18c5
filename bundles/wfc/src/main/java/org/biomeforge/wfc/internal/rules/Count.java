package org.biomeforge.wfc.internal.rules;

import java.util.Arrays;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.Constraint;
import org.biomeforge.api.solve.Wave;
import org.biomeforge.api.solve.WaveView;
import org.biomeforge.api.solve.Weigher;

/** A tile takes a number of cells within a range. While it is short, it is drawn as often as the rest needs. */
public final class Count implements Constraint, Weigher {
    private static final byte MAY = 1;
    private static final byte MUST = 2;

    private final VariantSet members;
    private final VariantSet others;
    private final Range range;
    private final byte[] states;
    private int possible;
    private int definite;

    public Count(Biome biome, Tile tile, Grid grid) {
        members = biome.select(variant -> variant.tile() == tile);
        others = biome.select(variant -> variant.tile() != tile);
        range = tile.count();
        states = new byte[grid.size()];
        Arrays.fill(states, MAY);
        possible = states.length;
    }

    @Override
    public void narrowed(Wave wave, int cell) {
        boolean changed = update(wave, cell);
        if (definite > range.max() || possible < range.min()) {
            if (changed || cell == 0) {
                wave.fail(cell);
            }
        } else if (definite + 1 > range.max()) {
            close(wave, cell, others, changed && states[cell] == MUST);
        } else if (possible - 1 < range.min()) {
            close(wave, cell, members, changed && states[cell] != MUST);
        }
    }

    /** At a bound, settles this cell; or every open cell, if the bound has only just been reached. */
    private void close(Wave wave, int cell, VariantSet allowed, boolean justReached) {
        int end = justReached ? states.length : cell + 1;
        for (int open = justReached ? 0 : cell; open < end; open++) {
            if (states[open] == MAY) {
                wave.restrict(open, allowed);
            }
        }
        wave.spend(justReached ? states.length : 0);
    }

    @Override
    public void widened(WaveView wave, int cell) {
        update(wave, cell);
    }

    private boolean update(WaveView wave, int cell) {
        byte was = states[cell];
        byte now = wave.mustBe(cell, members) ? MUST : wave.mayBe(cell, members) ? MAY : 0;
        states[cell] = now;
        possible += Integer.signum(now) - Integer.signum(was);
        definite += now / MUST - was / MUST;
        return now != was;
    }

    @Override
    public void weigh(Choice choice) {
        double missing = range.min() - definite;
        double spare = possible - range.min();
        if (missing <= 0 || spare <= 0) {
            return;
        }
        double own = 0;
        double rest = 0;
        int ownOptions = 0;
        for (int option = 0; option < choice.options(); option++) {
            if (members.contains(choice.variant(option))) {
                own += choice.weight(option);
                ownOptions++;
            } else {
                rest += choice.weight(option);
            }
        }
        double wanted = rest * missing / spare;
        for (int option = 0; own < wanted && option < choice.options(); option++) {
            if (members.contains(choice.variant(option))) {
                choice.setWeight(option, wanted / ownOptions);
            }
        }
    }
}
