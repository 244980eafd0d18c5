package org.biomeforge.wfc.internal.zones;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Topology;

/** A table of {@link Topology#neighbor} for the upright sides, since tracing lines asks little else. */
final class Steps {
    private static final Map<Topology, Steps> ALL = new EnumMap<>(Topology.class);

    static {
        for (Topology topology : Topology.values()) {
            ALL.put(topology, new Steps(topology));
        }
    }

    private final Topology topology;

    /** By side: the step from a cell that is not shifted, and from one that is. */
    private final Cell[] plain;

    private final Cell[] shifted;

    private Steps(Topology topology) {
        this.topology = topology;
        plain = new Cell[topology.sides()];
        shifted = new Cell[topology.sides()];
        for (int side = 0; side < topology.sides(); side++) {
            plain[side] = topology.neighbor(Cell.of(0, 0), side);
            Cell beside = topology.neighbor(Cell.of(1, 1), side);
            shifted[side] = Cell.of(beside.x() - 1, beside.y() - 1);
        }
    }

    static Steps of(Topology topology) {
        return Objects.requireNonNull(ALL.get(topology));
    }

    Cell neighbor(Cell cell, int side) {
        Cell step = topology.isShifted(cell.x(), cell.y()) ? shifted[side] : plain[side];
        return Cell.of(cell.x() + step.x(), cell.y() + step.y());
    }

    /** The side of one cell on which its neighbour lies. */
    int sideToward(Cell from, Cell neighbor) {
        int side = 0;
        while (!neighbor(from, side).equals(neighbor)) {
            side++;
        }
        return side;
    }
}
