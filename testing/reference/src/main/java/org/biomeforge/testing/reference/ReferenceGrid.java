package org.biomeforge.testing.reference;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.biomeforge.api.Request;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Wrap;

/** Which cells of a map touch, from tables that follow the manual. It shares no arithmetic with {@link Topology}. */
final class ReferenceGrid {
    static final int NONE = -1;
    static final int UP = 4;
    static final int DOWN = 5;

    private static final int[][] SQUARE = {{0, -1, 0}, {1, 0, 0}, {0, 1, 0}, {-1, 0, 0}, {0, 0, 1}, {0, 0, -1}};
    private static final int[][] EVEN_ROW = {{0, -1, 0}, {1, 0, 0}, {0, 1, 0}, {-1, 1, 0}, {-1, 0, 0}, {-1, -1, 0}};
    private static final int[][] ODD_ROW = {{1, -1, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {-1, 0, 0}, {0, -1, 0}};
    private static final int[][] EVEN_COLUMN = {{0, -1, 0}, {1, -1, 0}, {1, 0, 0}, {0, 1, 0}, {-1, 0, 0}, {-1, -1, 0}};
    private static final int[][] ODD_COLUMN = {{0, -1, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {-1, 1, 0}, {-1, 0, 0}};

    final Topology topology;
    final int width;
    final int height;
    final int levels;
    final int sides;
    final int directions;

    private final Wrap wrap;
    private final CellSet blank;
    private final int[] neighbors;

    ReferenceGrid(Request request) {
        topology = request.extent().topology();
        width = request.width();
        height = request.height();
        levels = request.extent().levels();
        sides = topology.isHex() ? 6 : 4;
        directions = topology == Topology.SQUARE ? 4 : 6;
        wrap = request.wrap();
        blank = request.blank();
        neighbors = new int[size() * directions];
        Arrays.setAll(neighbors, entry -> at(step(place(entry / directions), entry % directions)));
    }

    int size() {
        return width * height * levels;
    }

    /** Those within the outline. */
    IntStream cells() {
        return IntStream.range(0, size()).filter(cell -> !blank.contains(cell));
    }

    IntStream directions() {
        return IntStream.range(0, directions);
    }

    Cell place(int cell) {
        return new Cell(cell % width, cell / width % height, cell / width / height);
    }

    /** The cell at a place, across a rim that wraps; {@link #NONE} beyond any other, or beyond the outline. */
    int at(Cell place) {
        Cell wrapped = wrapped(place);
        int cell = (wrapped.z() * height + wrapped.y()) * width + wrapped.x();
        return contains(wrapped) && !blank.contains(cell) ? cell : NONE;
    }

    private Cell wrapped(Cell place) {
        return new Cell(
                wrap == Wrap.NONE ? place.x() : Math.floorMod(place.x(), width),
                wrap == Wrap.BOTH ? Math.floorMod(place.y(), height) : place.y(),
                place.z());
    }

    boolean contains(Cell place) {
        return Math.min(place.x(), Math.min(place.y(), place.z())) >= 0
                && place.x() < width
                && place.y() < height
                && place.z() < levels;
    }

    Cell step(Cell from, int direction) {
        int[][] steps =
                switch (topology) {
                    case SQUARE, STACKED -> SQUARE;
                    case HEX -> from.y() % 2 == 0 ? EVEN_ROW : ODD_ROW;
                    case HEX_FLAT -> from.x() % 2 == 0 ? EVEN_COLUMN : ODD_COLUMN;
                };
        int[] step = steps[direction];
        return new Cell(from.x() + step[0], from.y() + step[1], from.z() + step[2]);
    }

    int neighbor(int cell, int direction) {
        return neighbors[cell * directions + direction];
    }

    /** Whether a step leaves the rectangle or the outline, even on a map that wraps. */
    boolean leaves(int cell, int direction) {
        return neighbor(cell, direction) == NONE || !contains(step(place(cell), direction));
    }

    int opposite(int direction) {
        return direction < sides ? (direction + sides / 2) % sides : UP + DOWN - direction;
    }

    /** Where a direction points once the map is flipped from east to west. */
    int flipped(int direction) {
        if (direction >= sides) {
            return direction;
        }
        return topology == Topology.HEX ? sides - 1 - direction : (sides - direction) % sides;
    }

    /** The cells that are at most so many steps away, through anything. */
    IntStream within(int cell, int steps) {
        Set<Cell> reached = new HashSet<>(Set.of(place(cell)));
        for (int step = 0; step < steps; step++) {
            for (Cell from : List.copyOf(reached)) {
                directions().forEach(direction -> reached.add(step(from, direction)));
            }
        }
        return reached.stream().mapToInt(this::at).filter(found -> found != NONE);
    }
}
