package org.biomeforge.api.map;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * Symmetric shadowcasting on one level of squares or hexes.
 *
 * <p>The cells round the origin fall into sectors, eight on squares and six on hexes. A sector's row at depth d has the
 * columns 0 to d, and a ray's slope is its column divided by its depth. A cell is in sight if the ray to its middle
 * touches no blocking cell in any nearer row. The ray back crosses the same rows at the same places, so sight is symmetric.
 * Slopes are quotients of small whole numbers, which doubles compare exactly.
 */
final class ShadowCaster {
    /** Widens a sector by less than any two slopes differ, so that it includes the rays along its edges. */
    private static final double EDGE = 1e-9;

    /** Stands for a cell beyond the map's outline. */
    private static final int BLANK = Grid.OUTSIDE - 1;

    /** Is told of each cell in sight, perhaps more than once. */
    interface Viewer {
        /** @param wellInRange whether the cells round it are within range too */
        void see(int cell, boolean wellInRange);
    }

    /** The rays between two slopes, less those at the very ends, as they come to a row. */
    private record Beam(int depth, double low, double high) {}

    private final Grid grid;
    private final Topology topology;
    private final IntPredicate blocks;
    private final long range;
    private final long mostDepth;

    ShadowCaster(Grid grid, IntPredicate blocks, OptionalInt range) {
        this.grid = grid;
        this.blocks = blocks;
        this.range = range.orElse(Integer.MAX_VALUE);
        topology = grid.topology();
        // A ray would go round a map that wraps for ever.
        mostDepth = Math.min(this.range, grid.wraps() ? Math.max(grid.width(), grid.height()) : Integer.MAX_VALUE);
    }

    /** @param struck is told of each cell that stops a ray */
    void cast(int origin, IntConsumer struck, Viewer viewer) {
        viewer.see(origin, isInRange(1, 1));
        Cell from = grid.extent().cell(origin);
        for (int side = 0; side < topology.sides(); side++) {
            if (topology.isHex()) {
                new Sector(from, side, topology.clockwise(side, 2), struck, viewer).scan();
            } else {
                new Sector(from, side, topology.clockwise(side, 1), struck, viewer).scan();
                new Sector(from, side, topology.clockwise(side, -1), struck, viewer).scan();
            }
        }
    }

    /** On squares, the straight distance is rounded to whole cells, as the ruler does. */
    private boolean isInRange(long depth, long column) {
        return topology.isHex() ? depth <= range : depth * depth + column * column <= range * range + range;
    }

    private final class Sector {
        /** The cells at a depth and a column of 0 or 1. One step on hexes depends on where it starts, but two do not. */
        private final Cell[][] nearest;

        private final Cell twoOutward;
        private final Cell twoAcross;
        private final IntConsumer struck;
        private final Viewer viewer;
        private final Deque<Beam> beams = new ArrayDeque<>();

        Sector(Cell origin, int outward, int across, IntConsumer struck, Viewer viewer) {
            Cell next = topology.neighbor(origin, outward);
            nearest =
                    new Cell[][] {{origin, topology.neighbor(origin, across)}, {next, topology.neighbor(next, across)}};
            twoOutward = topology.neighbor(topology.neighbor(Cell.of(0, 0), outward), outward);
            twoAcross = topology.neighbor(topology.neighbor(Cell.of(0, 0), across), across);
            this.struck = struck;
            this.viewer = viewer;
        }

        void scan() {
            beams.push(new Beam(1, -EDGE, 1 + EDGE));
            while (!beams.isEmpty()) {
                Beam beam = beams.pop();
                if (beam.depth <= mostDepth) {
                    crossRow(beam);
                }
            }
        }

        /** Lights the cells of one row, and passes on the parts of the beam that nothing there stops. */
        private void crossRow(Beam beam) {
            int depth = beam.depth;
            int first = Math.max(0, (int) Math.floor(beam.low * depth) - 1);
            int last = Math.min(depth, (int) Math.ceil(beam.high * depth) + 1);
            double low = beam.low;
            boolean onMap = false;
            for (int column = first; column <= last; column++) {
                int cell = at(depth, column);
                onMap |= cell != Grid.OUTSIDE;
                double middle = (double) column / depth;
                if (cell >= 0 && middle > low && middle < beam.high && isInRange(depth, column)) {
                    viewer.see(cell, isInRange(depth + 1, column + 1));
                }
                double shadowStart = stopsRays(cell) ? (column - 0.5) / depth : beam.high;
                if (shadowStart < beam.high && low < beam.high) {
                    if (low < shadowStart) {
                        beams.push(new Beam(depth + 1, low, shadowStart));
                    }
                    low = Math.max(low, shadowEnd(depth, column, low, beam.high));
                }
            }
            if (onMap && low < beam.high) {
                beams.push(new Beam(depth + 1, low, beam.high));
            }
        }

        /** Where a blocking square touches another at a corner, its shadow reaches on to that one's. */
        private double shadowEnd(int depth, int column, double low, double high) {
            double end = (column + 0.5) / depth;
            if (!topology.isHex() && end < high && stopsRays(at(depth - 1, column + 1))) {
                end = depth == 1 ? Double.POSITIVE_INFINITY : (column + 0.5) / (depth - 1);
                strike(depth - 1, column + 1, end > low);
            }
            strike(depth, column, end > low);
            return end;
        }

        private void strike(int depth, int column, boolean isLit) {
            int cell = isLit && isInRange(depth, column) ? at(depth, column) : Grid.OUTSIDE;
            if (cell >= 0) {
                struck.accept(cell);
            }
        }

        /** Cells beyond the outline do. Those beyond the rim do not, as a ray along a rim of hexes grazes them. */
        private boolean stopsRays(int cell) {
            return cell >= 0 ? blocks.test(cell) : cell == BLANK;
        }

        /** A cell's number, or else {@link Grid#OUTSIDE} or {@link #BLANK}. */
        private int at(int depth, int column) {
            Cell near = nearest[depth % 2][column % 2];
            int x = near.x() + depth / 2 * twoOutward.x() + column / 2 * twoAcross.x();
            int y = near.y() + depth / 2 * twoOutward.y() + column / 2 * twoAcross.y();
            int cell = grid.find(x, y, near.z());
            return cell == Grid.OUTSIDE && grid.extent().contains(new Cell(x, y, near.z())) ? BLANK : cell;
        }
    }
}
