package org.biomeforge.layout;

import java.util.Arrays;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.Topology;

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
    /** The same for the rows or columns of hexes that lie half a cell further on. */
    private final Axis shiftedAcross;

    private final Axis shiftedDown;
    private final Topology topology;

    /** For each cell along one axis: the lattice lines on either side of it, and how far it is past the first. */
    private static final class Axis {
        final int[] before;
        final int[] after;
        final double[] past;
        final double[] eased;

        /** @param shift where the axis starts, in lattice steps; and {@code offset} in cells */
        Axis(int cells, double scale, boolean wraps, double shift, double offset) {
            int period = wraps ? (int) Math.max(1, Math.round(cells / scale)) : Integer.MAX_VALUE;
            double step = wraps ? (double) period / cells : 1 / scale;
            before = new int[cells];
            after = new int[cells];
            past = new double[cells];
            eased = new double[cells];
            for (int cell = 0; cell < cells; cell++) {
                double place = (cell + offset) * step + shift;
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
        double shiftX = random.fraction();
        double shiftY = random.fraction();
        topology = grid.topology();
        double scaleX = scale / (topology.centerX(1, 0) - topology.centerX(0, 0));
        double scaleY = scale / (topology.centerY(0, 1) - topology.centerY(0, 0));
        across = new Axis(grid.width(), scaleX, grid.wrap().eastWest(), shiftX, 0);
        down = new Axis(grid.height(), scaleY, grid.wrap().northSouth(), shiftY, 0);
        shiftedAcross = topology.isShifted(0, 1)
                ? new Axis(grid.width(), scaleX, grid.wrap().eastWest(), shiftX, 0.5)
                : across;
        shiftedDown = topology.isShifted(1, 0)
                ? new Axis(grid.height(), scaleY, grid.wrap().northSouth(), shiftY, 0.5)
                : down;
    }

    /** Between -0.71 and 0.71. */
    public double at(int x, int y) {
        boolean isShifted = topology.isShifted(x, y);
        Axis columns = isShifted ? shiftedAcross : across;
        Axis rows = isShifted ? shiftedDown : down;
        double north = along(columns, x, rows.before[y], rows.past[y]);
        double south = along(columns, x, rows.after[y], rows.past[y] - 1);
        return north + rows.eased[y] * (south - north);
    }

    private double along(Axis columns, int x, int row, double southward) {
        double west = slope(columns.before[x], row, columns.past[x], southward);
        double east = slope(columns.after[x], row, columns.past[x] - 1, southward);
        return west + columns.eased[x] * (east - west);
    }

    private double slope(int column, int row, double eastward, double southward) {
        long point = ((long) row << Integer.SIZE) | column;
        int gradient = Math.floorMod((int) Seeds.at(seed, point), GRADIENTS);
        return EAST[gradient] * eastward + SOUTH[gradient] * southward;
    }
}
