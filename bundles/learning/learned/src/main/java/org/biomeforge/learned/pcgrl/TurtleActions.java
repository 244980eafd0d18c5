package org.biomeforge.learned.pcgrl;

import java.util.Random;
import org.biomeforge.api.map.Grid;

/** An action for each tile, and then a step to each side. */
final class TurtleActions extends ActionSpace {
    /** For each side: whether the most tempting change lies that way, and whether the last step went that way. Then how tempting. */
    static final int COMPASS = 2 * PcgrlProblem.SIDES + 2;

    private static final int NONE = -1;

    private final Grid grid;
    private int cell;
    private int lastSide = NONE;

    /** The cells where some change gains, with the most that one does. They stand until the next change. */
    private final int[] gainful;

    private final double[] gains;
    private int gainfulCount = NONE;

    TurtleActions(EditState state, Random random) {
        super(Representation.TURTLE, state);
        grid = state.problem.grid;
        cell = random.nextInt(grid.size());
        gainful = new int[grid.size()];
        gains = new double[grid.size()];
    }

    @Override
    public float[] look() {
        int at = features.look(cell, observation, 0);
        int target = mostTempting();
        for (int side = 0; side < PcgrlProblem.SIDES; side++) {
            observation[at++] = target != NONE && leadsNearer(side, target) ? 1 : 0;
            observation[at++] = side == lastSide ? 1 : 0;
        }
        observation[at++] = target == NONE ? 0 : 1;
        observation[at] = target == cell ? 1 : 0;
        return observation;
    }

    private boolean leadsNearer(int side, int goal) {
        int next = grid.neighbor(cell, side);
        return next != Grid.OUTSIDE && grid.distance(next, goal) < grid.distance(cell, goal);
    }

    /** The cell with the most to gain, where each step to it takes off a tenth or so. */
    private int mostTempting() {
        if (gainfulCount == NONE) {
            survey();
        }
        int target = NONE;
        double most = 0;
        for (int index = 0; index < gainfulCount; index++) {
            int other = gainful[index];
            double worth = gains[index] / (10 + grid.distance(cell, other));
            if (worth > most) {
                most = worth;
                target = other;
            }
        }
        return target;
    }

    private void survey() {
        gainfulCount = 0;
        for (int other = 0; other < grid.size(); other++) {
            double most = 0;
            for (int tile = 0; tile < tiles; tile++) {
                most = Math.max(most, state.gain(other, tile));
            }
            if (most > 0) {
                gainful[gainfulCount] = other;
                gains[gainfulCount++] = most;
            }
        }
    }

    @Override
    int cellOf(int action) {
        return cell;
    }

    @Override
    int tileOf(int action) {
        return action;
    }

    @Override
    boolean mayPass(int action) {
        return grid.neighbor(cell, action - tiles) != Grid.OUTSIDE;
    }

    @Override
    void moveOn(int action) {
        if (action < tiles) {
            gainfulCount = NONE;
        } else {
            lastSide = action - tiles;
            cell = grid.neighbor(cell, lastSide);
        }
    }
}
