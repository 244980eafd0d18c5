package org.biomeforge.uvtt.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;

/** Traces the outlines of the cells of one level that block sight, as closed lines with a point only where they turn. */
final class Walls {
    /** Where grid lines cross, counted from the map's north-west. */
    record Corner(int x, int y) {}

    private static final Topology GRID = Topology.SQUARE;
    private static final int NORTH = GRID.direction("north");

    private final TileMap map;

    /** The cells of doors and passages, whose portals would lead nowhere if they were walled in. */
    private final Set<Cell> gaps;

    /** The cells whose northern side is in a line already. */
    private final BitSet traced = new BitSet();

    private Walls(TileMap map, Set<Cell> gaps) {
        this.gaps = gaps;
        this.map = map;
    }

    /** Each line ends where it began. */
    static List<List<Corner>> of(TileMap map, int level, Set<Cell> gaps) {
        Walls walls = new Walls(map, gaps);
        List<List<Corner>> lines = new ArrayList<>();
        for (int number = 0; number < map.extent().size(); number++) {
            Cell cell = map.extent().cell(number);
            // Every outline, even one round a hole, has a northern side somewhere.
            if (cell.z() == level
                    && walls.isOpaque(cell)
                    && !walls.isOpaque(GRID.neighbor(cell, NORTH))
                    && !walls.traced.get(number)) {
                lines.add(walls.trace(cell));
            }
        }
        return lines;
    }

    private boolean isOpaque(Cell cell) {
        return map.extent().contains(cell) && map.at(cell).opaque() && !gaps.contains(cell);
    }

    /** Walks along the cells' sides, with the opaque cells on the right. */
    private List<Corner> trace(Cell start) {
        List<Corner> corners = new ArrayList<>();
        Cell cell = start;
        int side = NORTH;
        do {
            if (side == NORTH) {
                traced.set(map.extent().number(cell));
            }
            int ahead = GRID.clockwise(side, 1);
            Cell next = GRID.neighbor(cell, ahead);
            if (!isOpaque(next)) {
                corners.add(cornerBefore(cell, ahead));
                side = ahead;
            } else if (isOpaque(GRID.neighbor(next, side))) {
                corners.add(cornerBefore(cell, ahead));
                cell = GRID.neighbor(next, side);
                side = GRID.clockwise(side, -1);
            } else {
                cell = next;
            }
        } while (!cell.equals(start) || side != NORTH);
        corners.add(corners.get(0));
        return corners;
    }

    private static Corner cornerBefore(Cell cell, int side) {
        return new Corner((int) Math.round(GRID.centerX(cell.x(), cell.y()) + GRID.cornerX(side)), (int)
                Math.round(GRID.centerY(cell.x(), cell.y()) + GRID.cornerY(side)));
    }
}
