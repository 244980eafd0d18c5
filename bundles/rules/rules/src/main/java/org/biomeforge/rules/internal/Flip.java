package org.biomeforge.rules.internal;

import java.util.ArrayList;
import java.util.List;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;

/** A reflection of maps and tiles in an upright plane. */
enum Flip {
    EAST_WEST(new Turn(0, true), "east"),
    NORTH_SOUTH(new Turn(180, true), "south");

    private final Turn turn;
    private final String across;

    Flip(Turn turn, String across) {
        this.turn = turn;
        this.across = across;
    }

    /** What it does to a tile. */
    Turn turn() {
        return turn;
    }

    /** The direction from a cell to its twin where the two touch across the axis; -1 if the grid has none. */
    int across(Topology topology) {
        return topology.directionNames().indexOf(across);
    }

    /**
     * A cell's image in a map's axis, which lies midway between the first and the last cell of the first row or column. The
     * rim of a map of hexes is ragged, so some images fall just beyond it.
     */
    Cell twin(Extent extent, Cell cell) {
        int last = (this == EAST_WEST ? extent.width() : extent.height()) - 1;
        // A shifted line of hexes can only be the image of another shifted one.
        boolean endsShifted = this == EAST_WEST
                ? extent.topology().isShifted(last, 0)
                : extent.topology().isShifted(0, last);
        return reflect(extent.topology(), cell, endsShifted ? last - 1 : last);
    }

    /** A cell's image in the axis through the cell 0,0. */
    Cell aboutOrigin(Topology topology, Cell cell) {
        return reflect(topology, cell, 0);
    }

    /** @param last the column or row that changes places with the first */
    private Cell reflect(Topology topology, Cell cell, int last) {
        if (this == EAST_WEST) {
            int shift = topology.isShifted(0, cell.y()) ? 1 : 0;
            return new Cell(last - cell.x() - shift, cell.y(), cell.z());
        }
        int shift = topology.isShifted(cell.x(), 0) ? 1 : 0;
        return new Cell(cell.x(), last - cell.y() - shift, cell.z());
    }

    /** What becomes of the labels in one of a tile's directions. */
    List<String> edge(Topology topology, int direction, List<String> labels) {
        if (topology.isSide(direction) || labels.size() != topology.sides()) {
            return Variant.reversed(labels);
        }
        // The corner at which a side begins is the one at which its image ends.
        List<String> corners = new ArrayList<>(labels);
        for (int side = 0; side < topology.sides(); side++) {
            corners.set(topology.clockwise(topology.move(side, turn), 1), labels.get(side));
        }
        return corners;
    }
}
