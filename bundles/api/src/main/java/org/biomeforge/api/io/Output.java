package org.biomeforge.api.io;

import java.io.OutputStream;
import java.util.OptionalInt;

/** Where a renderer writes, and the user's wishes for it. A renderer ignores those that mean nothing in its format. */
public final class Output {
    private final OutputStream stream;
    private final OptionalInt cellPixels;

    private Output(OutputStream stream, OptionalInt cellPixels) {
        this.stream = stream;
        this.cellPixels = cellPixels;
    }

    public static Output to(OutputStream stream) {
        return new Output(stream, OptionalInt.empty());
    }

    public Output withCellPixels(int pixels) {
        return new Output(stream, OptionalInt.of(pixels));
    }

    public OutputStream stream() {
        return stream;
    }

    /** The side of a cell in a picture; empty to let the renderer choose. */
    public OptionalInt cellPixels() {
        return cellPixels;
    }
}
