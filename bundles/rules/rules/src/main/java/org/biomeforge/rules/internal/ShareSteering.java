package org.biomeforge.rules.internal;

import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Choice;
import org.biomeforge.api.solve.Watcher;
import org.biomeforge.api.solve.WaveView;
import org.biomeforge.api.solve.Weigher;

/**
 * Steers tiles to a share of the cells. Weights alone cannot, since what is legal at each choice decides as much as
 * they do. This leans harder for every cell that the map is behind or ahead.
 */
final class ShareSteering implements Watcher, Weigher {
    /** The odds change by e to this power for each cell of shortfall. */
    private static final double GAIN = 0.4;

    private static final double MOST_POWER = 30;
    private static final double FAR_BEHIND = 20;

    /** Options whose affinities differ by much less than this are left about as they are. */
    private static final double SLIGHT_AFFINITY = 0.03;

    private static final byte OPEN = 0;
    private static final byte MEMBER = 1;
    private static final byte OTHER = 2;

    private final VariantSet members;
    private final VariantSet others;
    private final double wish;
    private final double[] affinities;
    private final byte[] states;
    private final int[] tallies = new int[3];

    ShareSteering(VariantSet members, double wish, double[] affinities, Grid grid) {
        this.members = members;
        this.wish = wish;
        this.affinities = affinities;
        others = members.complement();
        states = new byte[grid.size()];
    }

    @Override
    public void changed(WaveView wave, int cell) {
        tallies[states[cell]]--;
        if (wave.mustBe(cell, members)) {
            states[cell] = MEMBER;
        } else {
            states[cell] = wave.mustBe(cell, others) ? OTHER : OPEN;
        }
        tallies[states[cell]]++;
    }

    private double shortfall() {
        return wish * (tallies[MEMBER] + tallies[OTHER]) - tallies[MEMBER];
    }

    /** Whether leaning has failed, as it does for a tile that needs much to be right round it. */
    boolean isFarBehind() {
        return shortfall() > FAR_BEHIND;
    }

    @Override
    public void weigh(Choice choice) {
        double power = wish == 0 || wish == 1
                ? Math.copySign(MOST_POWER, wish - 0.5)
                : Math.max(-MOST_POWER, Math.min(MOST_POWER, GAIN * shortfall()));
        double least = 1;
        double most = 0;
        for (int option = 0; option < choice.options(); option++) {
            least = Math.min(least, affinities[choice.variant(option)]);
            most = Math.max(most, affinities[choice.variant(option)]);
        }
        // Measured from the favorite, so that no weight grows and several shares cannot overflow.
        double favorite = power > 0 ? most : least;
        for (int option = 0; option < choice.options(); option++) {
            double lag = (affinities[choice.variant(option)] - favorite) / (most - least + SLIGHT_AFFINITY);
            choice.setWeight(option, choice.weight(option) * StrictMath.exp(power * lag));
        }
    }
}
