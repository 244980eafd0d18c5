package org.biomeforge.sketch.internal;

import org.biomeforge.api.map.Extent;

/** A drawing whose marks are the same for any map. */
final class MarkGrid implements Drawing {
    private final Extent extent;
    private final Mark[] marks;

    MarkGrid(Extent extent, Mark[] marks) {
        this.extent = extent;
        this.marks = marks;
    }

    @Override
    public Extent extent() {
        return extent;
    }

    @Override
    public Mark[] marksFor(Extent map) {
        return marks;
    }
}
