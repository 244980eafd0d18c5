package org.biomeforge.bsp.internal;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biomeforge.layout.Noise;
import org.biomeforge.layout.RandomStream;

/** Wears walls away, for caves and ruins. Spaces grow but never merge, so that a locked door still bars the way. */
final class Weathering {
    private static final double[] CAVE_THRESHOLDS = {0.08, 0.24};
    private static final double RUIN_THRESHOLD = 0.26;
    private static final double ROUGHNESS = 0.16;
    private static final double ODDS_OF_A_BREACH = 0.25;
    private static final int NEIGHBORS_OF_A_SLIVER = 5;

    private final FloorPlan plan;
    private final RandomStream random;
    private final int[] spaces;

    Weathering(FloorPlan plan, RandomStream random) {
        this.plan = plan;
        this.random = random;
        spaces = new Spaces(plan).at;
    }

    void wearIntoCaves() {
        Noise softness = new Noise(plan.grid, 4, random);
        for (double threshold : CAVE_THRESHOLDS) {
            wear(cell -> isSofter(softness, cell, threshold));
        }
        wear(cell -> Integer.bitCount(plan.layout.surroundings(cell)) >= NEIGHBORS_OF_A_SLIVER);
    }

    void crumble(double loops) {
        for (int cell = 0; cell < spaces.length; cell++) {
            if (isWall(cell) && isThin(cell) && random.happens(ODDS_OF_A_BREACH * loops) && !plan.isNearDoorway(cell)) {
                plan.addDoorway(cell);
            }
        }
        Noise softness = new Noise(plan.grid, 3, random);
        wear(cell -> isSofter(softness, cell, RUIN_THRESHOLD));
    }

    private boolean isSofter(Noise softness, int cell, double threshold) {
        return softness.at(plan.grid.x(cell), plan.grid.y(cell)) + ROUGHNESS * (random.fraction() - 0.5) > threshold;
    }

    private boolean isWall(int cell) {
        return plan.layout.isSolid(cell) && !plan.grid.isOnRim(cell) && !plan.fixed.get(cell);
    }

    /** Whether the cell is all that parts two spaces, and could be a doorway. */
    private boolean isThin(int cell) {
        int through = plan.sideThrough(cell);
        int along = plan.grid.topology().clockwise(through, 1);
        int ahead = spaces[plan.grid.neighbor(cell, through)];
        int behind = spaces[plan.behind(cell, through)];
        return plan.layout.isSolid(plan.grid.neighbor(cell, along))
                && plan.layout.isSolid(plan.behind(cell, along))
                && ahead != Spaces.NONE
                && behind != Spaces.NONE
                && ahead != behind;
    }

    /** Takes one layer from the walls' faces. */
    private void wear(IntPredicate isSoft) {
        int[] faces = IntStream.range(0, spaces.length)
                .filter(cell -> isWall(cell) && hasOpenSide(cell) && isSoft.test(cell))
                .toArray();
        for (int cell : faces) {
            int space = onlySpaceAround(cell);
            if (space != Spaces.NONE && !plan.isNearDoorway(cell)) {
                spaces[cell] = space;
                plan.layout.set(cell, true);
            }
        }
    }

    private boolean hasOpenSide(int cell) {
        for (int side = 0; side < plan.grid.directions(); side++) {
            if (plan.layout.isOpen(plan.grid.neighbor(cell, side))) {
                return true;
            }
        }
        return false;
    }

    private int onlySpaceAround(int cell) {
        int only = Spaces.NONE;
        for (int place = 0; place < plan.layout.ringSize(); place++) {
            int space = spaces[plan.layout.around(cell, place)];
            if (space != Spaces.NONE && only != Spaces.NONE && space != only) {
                return Spaces.NONE;
            }
            only = Math.max(only, space);
        }
        return only;
    }
}
