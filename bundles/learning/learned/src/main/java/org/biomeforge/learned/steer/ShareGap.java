package org.biomeforge.learned.steer;

import org.biomeforge.api.biome.Range;
import org.jspecify.annotations.Nullable;

/** How far a measure that is a share of some cells is from its goal, in a map in the making. */
public final class ShareGap {
    static final int VALUES = 10;
    /** The gap that counts as 1. It is also how far inside a wide goal the policy aims. */
    private static final float UNIT = 0.03f;
    /** A share of few cells says little, so it starts as if this many were on target. */
    private static final float CELLS_ASSUMED = 4;
    /** How much of the recent share is kept from one stage to the next. */
    private static final float MEMORY = 0.5f;

    private final @Nullable Range goal;
    private final float lowestAim;
    private final float highestAim;
    private boolean hasBegun;
    private float aim;
    private float share;
    private float recentShare;
    private float settledPart;
    private float sampledShare;
    private float pastError;
    private float matching;
    private int settled;
    private float recentMatching;
    private float recentSettled;

    /** @param goal null if there is none for this measure */
    ShareGap(@Nullable Range goal) {
        this.goal = goal;
        float min = goal == null ? 0 : (float) Math.min(1, goal.min());
        float max = goal == null ? 1 : (float) Math.min(1, goal.max());
        float margin = Math.min(1.5f * UNIT, (max - min) / 2);
        lowestAim = min > 0 ? min + margin : 0;
        highestAim = max < 1 ? max - margin : 1;
    }

    /**
     * @param nowMatching how many of the {@code nowSettled} cells match, or can be expected to
     * @param expected how many cells the share will be of in the end
     */
    void update(float nowMatching, int nowSettled, float expected) {
        // Cells that were there from the start, or that were taken back, say nothing of the latest stage.
        boolean hasGrown = hasBegun && nowSettled >= settled;
        hasBegun = true;
        float before = settledPart;
        recentMatching = MEMORY * recentMatching + (hasGrown ? nowMatching - matching : 0);
        recentSettled = MEMORY * recentSettled + (hasGrown ? nowSettled - settled : 0);
        matching = nowMatching;
        settled = nowSettled;
        aim = aimFor(settled == 0 ? 0.5f * (lowestAim + highestAim) : matching / settled);
        share = (matching + CELLS_ASSUMED * aim) / (settled + CELLS_ASSUMED);
        recentShare = (recentMatching + CELLS_ASSUMED * aim) / (recentSettled + CELLS_ASSUMED);
        settledPart = Math.min(1, settled / Math.max(1, expected));
        pastError += before == 0 ? 0 : error() * (settledPart - before);
    }

    /** Takes a second opinion from a sample of the cells. Call it after {@link #update}. */
    void sample(int sampleMatching, int sampleSize) {
        sampledShare = (sampleMatching + CELLS_ASSUMED * aim) / (sampleSize + CELLS_ASSUMED);
    }

    private float aimFor(float value) {
        return Math.max(lowestAim, Math.min(highestAim, value));
    }

    /** How far inside a wide goal the share is, beyond the nearest that would be aimed for. With no goal it is 1. */
    float slack() {
        float aboveLowest = lowestAim > 0 ? share - lowestAim : 1;
        float belowHighest = highestAim < 1 ? highestAim - share : 1;
        return Math.max(0, Math.min(aboveLowest, belowHighest));
    }

    /** The share that is aimed for: the middle of a narrow goal, and otherwise the nearest that is well inside it. */
    public float aim() {
        return aim;
    }

    /** By how much the map would miss its aim if the rest of it were on target, in units of 0.03. */
    public float error() {
        return goal == null ? 0 : (matching - aim * settled) / Math.max(1, settled) * settledPart / UNIT;
    }

    /** As {@link #error}, for a finished map with this share. */
    float errorOf(double value) {
        return goal == null ? 0 : ((float) value - aimFor((float) value)) / UNIT;
    }

    /** By how much the rest of the map must undercut the aim, to make up for the {@link #error}. */
    public float correction() {
        return error() / (1.02f - settledPart);
    }

    /** By how much the latest cells were over the aim. */
    public float recentError() {
        return goal == null ? 0 : (recentShare - aim) / UNIT;
    }

    /** The {@link #error}, integrated over the map so far. */
    public float pastError() {
        return pastError;
    }

    void describe(Observation into) {
        boolean isSet = goal != null;
        into.add(isSet ? 1 : 0);
        into.add(4 * aim - 1);
        into.add(Math.min(1, 4 * (highestAim - lowestAim)));
        into.addSquashed(error());
        into.addSquashed(correction() / 3);
        into.addSquashed(isSet ? (share - aim) / UNIT / 2 : 0);
        into.addSquashed(recentError() / 3);
        into.addSquashed(pastError * 3);
        into.addSquashed(isSet ? (sampledShare - aim) / UNIT / 3 : 0);
        into.add(4 * recentShare - 1);
    }
}
