package org.biomeforge.yaml.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Footprint;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;

/** The cells that a tile covers when it is upright. */
final class TileCells {
    private final Footprint upright;
    private final List<Part> parts;

    TileCells(Topology topology, Size size) {
        upright = new Footprint(topology, Turn.NONE);
        // This refuses a size that is past the limit, or that has no cell.
        Part first = new Part(0, 0, 0, size.columns(), size.rows(), size.levels());
        parts = upright.parts(first.columns(), first.rows(), first.levels());
    }

    /** Row by row from the north-west, and level by level from the bottom. */
    List<Part> parts() {
        return parts;
    }

    int longerSide() {
        return Math.max(parts.get(0).columns(), parts.get(0).rows());
    }

    /** The next part of the tile in a direction; empty where the tile ends. */
    Optional<Part> beyond(Part part, int direction) {
        return upright.beyond(part, direction);
    }

    /** The parts that face outwards in a direction: clockwise along a side, the lowest level first; else row by row. */
    List<Part> facing(int direction) {
        Comparator<Part> order = Comparator.comparingInt(Part::level);
        if (upright.topology().isSide(direction)) {
            order = order.thenComparingDouble(part -> distanceAlong(direction, part));
        }
        return parts.stream()
                .filter(part -> !beyond(part, direction).isPresent())
                .sorted(order)
                .collect(Collectors.toList());
    }

    private double distanceAlong(int side, Part part) {
        Topology topology = upright.topology();
        int next = topology.clockwise(side, 1);
        double east = topology.cornerX(next) - topology.cornerX(side);
        double south = topology.cornerY(next) - topology.cornerY(side);
        return east * topology.centerX(part.column(), part.row()) + south * topology.centerY(part.column(), part.row());
    }

    /**
     * Whether two touching parts are linked in a tree that spans the tile: along the top row of the lowest level, down each
     * column, and up from each cell. Networks pass through the tile along it, and so make no loop.
     */
    static boolean areLinked(Part one, Part other) {
        return parentOf(one).equals(other.cell()) || parentOf(other).equals(one.cell());
    }

    private static Cell parentOf(Part part) {
        if (part.level() > 0) {
            return new Cell(part.column(), part.row(), part.level() - 1);
        }
        return part.row() > 0 ? Cell.of(part.column(), part.row() - 1) : Cell.of(part.column() - 1, 0);
    }
}
