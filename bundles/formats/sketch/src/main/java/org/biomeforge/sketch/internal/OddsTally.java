package org.biomeforge.sketch.internal;

import java.util.List;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.solve.Wave;

/** How one patch of a mark stands with one set of its favoured tiles. A cell is won if it must be one, and lost if it cannot. */
final class OddsTally {
    /** The odds change by e to this power for each cell that a patch is behind. */
    private static final double GAIN = 0.5;

    private static final double MOST_POWER = 20;

    /** More cells than a tile closes round itself. */
    private static final int SWEEPING_LOSS = 9;

    /** A patch that asks for this share or more cannot spare even one cell. */
    private static final double NEARLY_ALL = 0.99;

    /** A share may be out of reach, and then no number of vetoes would help. */
    private static final int MOST_VETOES = 64;

    final FavoredTiles favored;

    /** By place in the {@link Surroundings}. */
    final List<VariantSet> leavingRoom;

    /** The logarithm of the odds that the share asks for, where those are better than even. */
    final double firmness;

    int won;
    int lost;

    private long lastChoice;
    private int lostToLastChoice;
    private int vetoes;

    OddsTally(FavoredTiles favored, List<VariantSet> leavingRoom) {
        this.favored = favored;
        this.leavingRoom = leavingRoom;
        double odds = favored.leastShare() / (1 - favored.leastShare());
        firmness = Math.max(0, Math.min(MOST_POWER, StrictMath.log(odds)));
    }

    /** Negative while it is ahead. */
    double urgency() {
        return Math.min(MOST_POWER, GAIN * (favored.leastShare() * (won + lost) - won));
    }

    /**
     * Notes that a cell has just been lost, and vetoes a choice that costs a patch which is behind too much. The corner
     * of a straight shore can do that from further away than any weighing looks.
     */
    void noteLoss(Wave wave, int cell) {
        lostToLastChoice = wave.choices() == lastChoice ? lostToLastChoice + 1 : 1;
        lastChoice = wave.choices();
        boolean isTooMuch = lastChoice > 0 && (lostToLastChoice >= SWEEPING_LOSS || favored.leastShare() >= NEARLY_ALL);
        if (isTooMuch && firmness > 0 && urgency() > 0 && vetoes < MOST_VETOES && wave.veto(cell)) {
            vetoes++;
            lostToLastChoice = 0;
        }
    }
}
