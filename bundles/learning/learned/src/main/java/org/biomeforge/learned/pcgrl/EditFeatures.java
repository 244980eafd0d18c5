package org.biomeforge.learned.pcgrl;

import java.util.List;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Verdict;

/** What an agent sees at one cell of a level: totals for the level, and then the cell and its surroundings. */
public final class EditFeatures {
    /** How many values come first and are the same at every cell. */
    public static final int TOTALS = Verdict.MOST_PROGRESS + 5;

    private static final int REACH = 2;
    private static final int WINDOW = (2 * REACH + 1) * (2 * REACH + 1) - 1;
    private static final double FEW_CHANGES = 12;

    private final EditState state;
    private final Grid grid;
    private final boolean[] passable;

    EditFeatures(EditState state) {
        this.state = state;
        grid = state.problem.grid;
        List<Variant> variants = state.problem.biome.variants();
        passable = new boolean[variants.size()];
        for (int variant = 0; variant < passable.length; variant++) {
            passable[variant] = variants.get(variant).tile().isPassable();
        }
    }

    static int size(int tiles) {
        return TOTALS + 3 * tiles + WINDOW + PcgrlProblem.SIDES + 2;
    }

    /** From -1 to 1, so that a large gain does not drown the rest. */
    static float squash(double gain) {
        return (float) (gain / (Math.abs(gain) + 3));
    }

    /** Writes {@link #size} values from a place on, and returns the place after them. */
    int look(int cell, float[] into, int from) {
        int at = totals(into, from);
        for (int tile = 0; tile < state.problem.tiles(); tile++) {
            double gain = state.gain(cell, tile);
            into[at++] = state.problem.tileOf[state.variantAt(cell)] == tile ? 1 : 0;
            into[at++] = (float) Math.signum(gain);
            into[at++] = 2 * squash(gain);
        }
        int x = grid.x(cell);
        int y = grid.y(cell);
        for (int south = -REACH; south <= REACH; south++) {
            for (int east = -REACH; east <= REACH; east++) {
                if (east != 0 || south != 0) {
                    int other = grid.find(x + east, y + south);
                    into[at++] = other != Grid.OUTSIDE && passable[state.variantAt(other)] ? 0.5f : 0;
                }
            }
        }
        for (int side = 0; side < PcgrlProblem.SIDES; side++) {
            int other = grid.neighbor(cell, side);
            into[at++] = other != Grid.OUTSIDE && state.verdict().reaches(other) ? 0.5f : 0;
        }
        into[at++] = state.verdict().reaches(cell) ? 1 : 0;
        into[at++] = 2 * squash(state.timesChanged(cell));
        return at;
    }

    private int totals(float[] into, int from) {
        int at = from;
        for (int index = 0; index < Verdict.MOST_PROGRESS; index++) {
            into[at++] = state.verdict().progress(index);
        }
        into[at++] = state.verdict().isPlayable() ? 1 : 0;
        into[at++] = (float) Math.min(1, state.changesLeft() / FEW_CHANGES);
        into[at++] = state.changesLeft() == 1 ? 1 : 0;
        into[at++] = (float) Math.min(1, (double) state.changesLeft() / grid.size());
        into[at++] = (float) Math.min(2, (double) state.idleSteps() / grid.size());
        return at;
    }
}
