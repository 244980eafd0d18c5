package org.biomeforge.api.map;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How the cells of a large tile lie on a grid, once it has been turned.
 *
 * <p>A turned rectangle of squares is still a rectangle, so there a {@link Part} counts from the north-west of the tile as
 * it stands. On hexes, an upright tile covers what a map of its size would. Turned, it has no rows and columns, so there a
 * part always counts in the upright tile.
 */
public record Footprint(Topology topology, Turn turn) {
    /** The parts of a tile whose upright size is given, in the order of the upright tile's cells. */
    public List<Part> parts(int columns, int rows, int levels) {
        List<Part> parts = new ArrayList<>();
        for (int level = 0; level < levels; level++) {
            for (int row = 0; row < rows; row++) {
                for (int column = 0; column < columns; column++) {
                    parts.add(standing(new Part(column, row, level, columns, rows, levels)));
                }
            }
        }
        return parts;
    }

    /** What a cell of the upright tile is called in the turned one. */
    public Part standing(Part upright) {
        return topology.isHex() ? upright : upright.moved(turn.toOrientation());
    }

    /** Which cell of the upright tile a part is, which is how its look and its edges are laid out. */
    public Part upright(Part standing) {
        return topology.isHex() ? standing : standing.moved(turn.inverse().toOrientation());
    }

    /** The part of the same tile in a direction on the map; empty where the tile ends. */
    public Optional<Part> beyond(Part part, int direction) {
        if (part.isWhole()) {
            return Optional.empty();
        }
        int withinTile = topology.isHex() ? topology.move(direction, turn.inverse()) : direction;
        return part.at(topology.neighbor(part.cell(), withinTile));
    }

    /** Each part of a tile with the cell that it stands on, in a grid with no rim, given where one of them stands. */
    public Map<Part, Cell> cells(Part part, Cell at) {
        Map<Part, Cell> cells = new LinkedHashMap<>();
        cells.put(part, at);
        List<Part> found = new ArrayList<>(List.of(part));
        for (int next = 0; next < found.size(); next++) {
            Part from = found.get(next);
            Cell fromCell = cells.getOrDefault(from, at);
            for (int direction = 0; direction < topology.directions(); direction++) {
                Optional<Part> beyond = beyond(from, direction);
                if (beyond.isPresent() && !cells.containsKey(beyond.get())) {
                    cells.put(beyond.get(), topology.neighbor(fromCell, direction));
                    found.add(beyond.get());
                }
            }
        }
        return cells;
    }

    /** Whether a part is the middle of the tile's front, which is the upright tile's southern row on its lowest level. */
    public boolean isFront(Part part) {
        if (part.level() > 0) {
            return false;
        }
        if (topology.isHex()) {
            return part.row() == part.rows() - 1 && part.column() == part.columns() / 2;
        }
        Side front = turn.toOrientation().move(Side.SOUTH);
        return !part.joins(front)
                && (front.east() == 0 ? part.column() == part.columns() / 2 : part.row() == part.rows() / 2);
    }
}
