package org.biomeforge.bsp.internal;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.biomeforge.layout.Chance;
import org.biomeforge.layout.Noise;

/** Wears walls away, for caves and ruins. Spaces grow but never merge, so that a locked door still bars the way. */
final class Weathering {
    private static final double[] CAVE_THRESHOLDS = {0.08, 0.24};
    private static final double RUIN_THRESHOLD = 0.26;
    private static final double ROUGHNESS = 0.16;
    private static final double ODDS_OF_A_BREACH = 0.25;
    private static final int NEIGHBORS_OF_A_SLIVER = 5;

    private final Dig dig;
    private final Chance chance;
    private final int[] spaces;

    Weathering(Dig dig, Chance chance) {
        this.dig = dig;
        this.chance = chance;
        spaces = new Spaces(dig).at;
    }

    void wearIntoCaves() {
        Noise softness = new Noise(dig.grid, 4, chance);
        for (double threshold : CAVE_THRESHOLDS) {
            wear(cell -> isSofter(softness, cell, threshold));
        }
        wear(cell -> Integer.bitCount(dig.layout.surroundings(cell)) >= NEIGHBORS_OF_A_SLIVER);
    }

    void crumble(double loops) {
        for (int cell = 0; cell < spaces.length; cell++) {
            if (isWall(cell) && isThin(cell) && chance.happens(ODDS_OF_A_BREACH * loops) && !dig.isNearDoorway(cell)) {
                dig.addDoorway(cell);
            }
        }
        Noise softness = new Noise(dig.grid, 3, chance);
        wear(cell -> isSofter(softness, cell, RUIN_THRESHOLD));
    }

    private boolean isSofter(Noise softness, int cell, double threshold) {
        return softness.at(dig.grid.x(cell), dig.grid.y(cell)) + ROUGHNESS * (chance.fraction() - 0.5) > threshold;
    }

    private boolean isWall(int cell) {
        return dig.layout.isSolid(cell) && !dig.grid.isOnRim(cell);
    }

    /** Whether the cell is all that parts two spaces, and could be a doorway. */
    private boolean isThin(int cell) {
        int along = dig.layout.isSolid(cell + 1) ? 1 : dig.grid.width();
        int through = along == 1 ? dig.grid.width() : 1;
        return dig.layout.isSolid(cell - along)
                && dig.layout.isSolid(cell + along)
                && Math.min(spaces[cell - through], spaces[cell + through]) != Spaces.NONE
                && spaces[cell - through] != spaces[cell + through];
    }

    /** Takes one layer from the walls' faces. */
    private void wear(IntPredicate isSoft) {
        int[] faces = IntStream.range(0, spaces.length)
                .filter(cell -> isWall(cell) && hasOpenSide(cell) && isSoft.test(cell))
                .toArray();
        for (int cell : faces) {
            int space = onlySpaceAround(cell);
            if (space != Spaces.NONE && !dig.isNearDoorway(cell)) {
                spaces[cell] = space;
                dig.layout.set(cell, true);
            }
        }
    }

    private boolean hasOpenSide(int cell) {
        return dig.layout.isOpen(cell - 1)
                || dig.layout.isOpen(cell + 1)
                || dig.layout.isOpen(cell - dig.grid.width())
                || dig.layout.isOpen(cell + dig.grid.width());
    }

    private int onlySpaceAround(int cell) {
        int only = Spaces.NONE;
        for (int direction = 0; direction < 8; direction++) {
            int space = spaces[dig.layout.around(cell, direction)];
            if (space != Spaces.NONE && only != Spaces.NONE && space != only) {
                return Spaces.NONE;
            }
            only = Math.max(only, space);
        }
        return only;
    }
}
