package org.biomeforge.sketch.internal;

import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Topology;

/** A sketch's marks. */
public interface Drawing {
    /** Its own size, in characters or pixels. */
    Extent extent();

    /** Its marks, by the number of each of its own cells, as they should be read for a map of that size. */
    Mark[] marksFor(Extent map);

    /** The mark of each cell of a map. Columns and rows are stretched, but levels are not. */
    default Mark[] stretchedTo(Extent map) {
        Extent own = extent();
        if (own.levels() > map.levels()) {
            throw new InputException("the sketch has " + own.levels() + " levels, and the map only " + map.levels());
        }
        Mark[] marks = marksFor(map);
        Mark[] stretched = new Mark[map.size()];
        for (int number = 0; number < stretched.length; number++) {
            Cell cell = map.cell(number);
            Cell under = under(cell, map);
            Mark mark = marks[own.number(under)];
            stretched[number] = cell.z() == under.z() ? mark : mark.above(own.levels() == 1);
        }
        return stretched;
    }

    /** Its own cell that lies under the middle of a map's. */
    private Cell under(Cell cell, Extent map) {
        Extent own = extent();
        Topology topology = map.topology();
        int level = Math.min(cell.z(), own.levels() - 1);
        if (!topology.isHex() || (own.width() == map.width() && own.height() == map.height())) {
            int x = (2 * cell.x() + 1) * own.width() / (2 * map.width());
            int y = (2 * cell.y() + 1) * own.height() / (2 * map.height());
            return new Cell(x, y, level);
        }
        double east = topology.centerX(cell.x(), cell.y()) / map.spanX() * own.spanX();
        double south = topology.centerY(cell.x(), cell.y()) / map.spanY() * own.spanY();
        return own.nearest(own.topology().cellAt(east, south));
    }
}
