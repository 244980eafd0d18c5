package org.biomeforge.scene.shapes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Cell;

/** Covers a roof's cells with rectangles, each as large as it can be. They overlap, so that a wing runs into its house. */
final class RoofSpans {
    private RoofSpans() {}

    /** The largest first. */
    static List<Area> of(List<Cell> cells) {
        Set<Cell> all = new HashSet<>(cells);
        List<Area> candidates = new ArrayList<>();
        cells.forEach(corner -> addFrom(corner, all, candidates));
        candidates.sort(Comparator.comparingInt(area -> -area.width() * area.height()));
        Set<Cell> bare = new HashSet<>(cells);
        List<Area> spans = new ArrayList<>();
        for (Area area : candidates) {
            if (bare.removeIf(cell -> area.contains(cell.x(), cell.y()))) {
                spans.add(area);
            }
        }
        return spans;
    }

    /** For each depth, the widest rectangle whose north-west cell is that one. */
    private static void addFrom(Cell corner, Set<Cell> all, List<Area> candidates) {
        int widest = Integer.MAX_VALUE;
        for (int south = corner.y(); all.contains(Cell.of(corner.x(), south)); south++) {
            int east = corner.x();
            while (east < widest && all.contains(Cell.of(east + 1, south))) {
                east++;
            }
            widest = east;
            candidates.add(new Area(corner.x(), corner.y(), east, south));
        }
    }
}
