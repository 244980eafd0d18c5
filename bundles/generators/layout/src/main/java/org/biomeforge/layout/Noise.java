package org.biomeforge.layout;

import java.util.Arrays;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Seeds;

/** Perlin's gradient noise over a grid. It repeats across the rims of one that wraps. */
public final class Noise {
    private static final int GRADIENTS = 16;
    private static final double[] EAST = new double[GRADIENTS];
    private static final double[] SOUTH = new double[GRADIENTS];

    static {
        Arrays.setAll(EAST, index -> StrictMath.cos(2 * Math.PI * (index + 0.5) / GRADIENTS));
        Arrays.setAll(SOUTH, index -> StrictMath.sin(2 * Math.PI * (index + 0.5) / GRADIENTS));
    }

    private final long seed;
    private final Axis across;
    private final Axis down;

    /** For each cell along one axis: the lattice lines on either side of it, and how far it is past the first. */
    private static final class Axis {
        final int[] before;
        final int[] after;
        final double[] past;
        final double[] eased;

        Axis(int cells, double scale, boolean wraps, double shift) {
            int period = wraps ? (int) Math.max(1, Math.round(cells / scale)) : Integer.MAX_VALUE;
            double step = wraps ? (double) period / cells : 1 / scale;
            before = new int[cells];
            after = new int[cells];
            past = new double[cells];
            eased = new double[cells];
            for (int cell = 0; cell < cells; cell++) {
                double place = cell * step + shift;
                double part = place - (int) place;
                before[cell] = (int) place % period;
                after[cell] = ((int) place + 1) % period;
                past[cell] = part;
                eased[cell] = part * part * part * (part * (part * 6 - 15) + 10);
            }
        }
    }

    /** @param scale the cells between lattice lines */
    public Noise(Grid grid, double scale, RandomStream random) {
        seed = random.bits();
        // Noise is 0 on the lattice's points, which would show if they fell on the same cells of every map.
        across = new Axis(grid.width(), scale, grid.wraps(), random.fraction());
        down = new Axis(grid.height(), scale, grid.wraps(), random.fraction());
    }

    /** Between -0.71 and 0.71. */
    public double at(int x, int y) {
        double north = along(x, down.before[y], down.past[y]);
        double south = along(x, down.after[y], down.past[y] - 1);
        return north + down.eased[y] * (south - north);
    }

    private double along(int x, int row, double southward) {
        double west = slope(across.before[x], row, across.past[x], southward);
        double east = slope(across.after[x], row, across.past[x] - 1, southward);
        return west + across.eased[x] * (east - west);
    }

    private double slope(int column, int row, double eastward, double southward) {
        int gradient = (int) Seeds.at(seed, (long) row << 32 | column) & GRADIENTS - 1;
        return EAST[gradient] * eastward + SOUTH[gradient] * southward;
    }
}
