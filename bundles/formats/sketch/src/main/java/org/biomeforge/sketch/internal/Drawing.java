package org.biomeforge.sketch.internal;

import java.util.List;

/** A sketch's marks, row by row. A short row is blank to the end. */
public record Drawing(int width, List<List<Mark>> rows) {
    public int height() {
        return rows.size();
    }

    public Mark at(int x, int y) {
        return x < rows.get(y).size() ? rows.get(y).get(x) : Mark.BLANK;
    }
}
