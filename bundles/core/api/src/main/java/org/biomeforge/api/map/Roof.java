package org.biomeforge.api.map;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.RoofStyle;

/**
 * A roof over some cells of a square map. Its eaves run along the middles of its outer cells, where walls stand. Only 3D
 * views draw it, and it has no say in walking or sight. Cells are given by their numbers in the map's {@link Extent}.
 *
 * @param supports the cells that were opaque when it was built; it falls once edits have opened over a quarter of them
 */
public record Roof(RoofStyle style, List<Integer> cells, List<Integer> chimneys, List<Integer> supports) {
    /** The width and the depth of the largest roof. */
    public static final int MOST_CELLS_A_SIDE = 24;

    public Roof {
        cells = List.copyOf(cells);
        chimneys = List.copyOf(chimneys);
        supports = List.copyOf(supports);
    }

    /** Whether enough of its supports are left on that map. */
    public boolean standsOn(TileMap map) {
        return supports.stream().filter(cell -> !map.at(cell).opaque()).count() * 4 <= supports.size();
    }

    /** The smallest rectangle that holds its cells. */
    public Box bounds(Extent extent) {
        return cells.stream()
                .map(cell -> Box.of(extent.cell(cell)))
                .reduce(Box::including)
                .get();
    }

    /** @throws InputException unless it can be drawn on a map of that extent */
    void check(Extent extent) {
        if (extent.topology() != Topology.SQUARE) {
            throw new InputException("only a map of squares can have roofs");
        }
        boolean isOutside = Stream.of(cells, chimneys, supports)
                .flatMap(List::stream)
                .anyMatch(cell -> cell < 0 || cell >= extent.size());
        if (cells.isEmpty() || isOutside) {
            throw new InputException("a roof needs at least one cell, and all must be within the map");
        }
        Extent covered = extent.of(bounds(extent));
        if (Math.max(covered.width(), covered.height()) > MOST_CELLS_A_SIDE || chimneys.size() > cells.size()) {
            throw new InputException(
                    "a roof has at most " + MOST_CELLS_A_SIDE + " cells a side, and one chimney for each cell");
        }
    }

    /** Those that stand and of which some cell is in sight. Fog hides their supports, so they need none. */
    static List<Roof> seenThrough(CellSet fog, TileMap map) {
        return map.roofs().stream()
                .filter(roof -> roof.standsOn(map) && !roof.cells.stream().allMatch(fog::contains))
                .map(roof -> new Roof(roof.style, roof.cells, roof.chimneys, List.of()))
                .collect(Collectors.toList());
    }
}
