package org.biomeforge.tiledfile;

import java.util.StringJoiner;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Area;

/**
 * A rectangle of a tile layer: all of it, or a chunk of an infinite map.
 *
 * @param ids gives the global id at a column and a row of the area, with its flip flags
 */
public record LayerCells(Area area, IntBinaryOperator ids) {
    /** 0 outside the area. */
    public int at(int x, int y) {
        return area.contains(x, y) ? ids.applyAsInt(x, y) : 0;
    }

    public IntStream all() {
        return IntStream.range(0, area.width() * area.height())
                .map(cell -> at(area.west() + cell % area.width(), area.north() + cell / area.width()));
    }

    /** One row, with commas between its ids. */
    String row(int y) {
        StringJoiner row = new StringJoiner(",");
        for (int x = area.west(); x <= area.east(); x++) {
            row.add(Integer.toUnsignedString(at(x, y)));
        }
        return row.toString();
    }
}
