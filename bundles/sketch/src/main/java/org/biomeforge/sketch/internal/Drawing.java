package org.biomeforge.sketch.internal;

import java.util.List;

/** A sketch's marks, row by row. */
public record Drawing(int width, int height, List<Mark> marks) {
    public Mark at(int x, int y) {
        return marks.get(y * width + x);
    }
}
