package org.biomeforge.wfc.internal.zones;

import java.util.BitSet;
import java.util.List;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Topology;

/** Some of the cells of an area, as seen from above. Unlike a map, the area may lie anywhere. */
final class Stencil {
    /** Says whether to take the cell whose middle is at a point. */
    interface PointTest {
        boolean takes(double east, double south);
    }

    final Area area;

    private final Topology topology;
    private final BitSet cells;

    Stencil(Topology topology, Area area) {
        this.topology = topology;
        this.area = area;
        cells = new BitSet(area.width() * area.height());
    }

    /** For each cell of a part of their area, row by row, a bit for each of the stencils that has it. */
    static int[] bitsByCell(List<Stencil> stencils, Area part) {
        int[] bits = new int[part.width() * part.height()];
        for (int index = 0; index < stencils.size(); index++) {
            stencils.get(index).markIn(bits, part, 1 << index);
        }
        return bits;
    }

    private void markIn(int[] bits, Area part, int bit) {
        int rowStart = 0;
        int own = -1;
        for (int y = part.north(); y <= part.south(); y++) {
            int first = number(part.west(), y);
            own = own < first ? cells.nextSetBit(first) : own;
            for (; own >= 0 && own < first + part.width(); own = cells.nextSetBit(own + 1)) {
                bits[rowStart + own - first] |= bit;
            }
            rowStart += part.width();
        }
    }

    private int number(int x, int y) {
        return (y - area.north()) * area.width() + x - area.west();
    }

    private Cell cell(int number) {
        return Cell.of(area.west() + number % area.width(), area.north() + number / area.width());
    }

    /** The cell must be in the area. */
    boolean has(int x, int y) {
        return cells.get(number(x, y));
    }

    boolean contains(Cell cell) {
        return area.contains(cell.x(), cell.y()) && has(cell.x(), cell.y());
    }

    /** A cell beyond the area is ignored. */
    void add(Cell cell) {
        if (area.contains(cell.x(), cell.y())) {
            cells.set(number(cell.x(), cell.y()));
        }
    }

    void fill() {
        cells.set(0, area.width() * area.height());
    }

    /** Adds those cells of another area that pass a test, as far as they are in its own. */
    void addWhere(Area part, PointTest test) {
        int east = Math.min(part.east(), area.east());
        int south = Math.min(part.south(), area.south());
        for (int y = Math.max(part.north(), area.north()); y <= south; y++) {
            for (int x = Math.max(part.west(), area.west()); x <= east; x++) {
                if (test.takes(topology.centerX(x, y), topology.centerY(x, y))) {
                    cells.set(number(x, y));
                }
            }
        }
    }

    /** A field's height at each cell of the area, for {@link #addBetween}. */
    double[] heightsOf(SmoothField field) {
        double[] heights = new double[area.width() * area.height()];
        for (int y = area.north(); y <= area.south(); y++) {
            for (int x = area.west(); x <= area.east(); x++) {
                heights[number(x, y)] = field.at(topology.centerX(x, y), topology.centerY(x, y));
            }
        }
        return heights;
    }

    void addBetween(double[] heights, double lowest, double highest) {
        for (int number = 0; number < heights.length; number++) {
            if (heights[number] >= lowest && heights[number] < highest) {
                cells.set(number);
            }
        }
    }

    /** The other stencil is of the same area, here and below. */
    void addAll(Stencil other) {
        cells.or(other.cells);
    }

    void retainAll(Stencil other) {
        cells.and(other.cells);
    }

    void removeAll(Stencil other) {
        cells.andNot(other.cells);
    }

    /** Adds the cells that are within some steps of its own. */
    void grow(int steps) {
        Steps table = Steps.of(topology);
        BitSet inner = new BitSet();
        for (int step = 0; step < steps; step++) {
            BitSet newest = (BitSet) cells.clone();
            newest.andNot(inner);
            inner.or(cells);
            for (int number = newest.nextSetBit(0); number >= 0; number = newest.nextSetBit(number + 1)) {
                Cell from = cell(number);
                for (int side = 0; side < topology.sides(); side++) {
                    add(table.neighbor(from, side));
                }
            }
        }
    }

    /** The positions of the area's first and last middles. */
    double west() {
        return topology.centerX(area.west(), area.north());
    }

    double north() {
        return topology.centerY(area.west(), area.north());
    }

    double east() {
        return topology.centerX(area.east(), area.south());
    }

    double south() {
        return topology.centerY(area.east(), area.south());
    }
}
