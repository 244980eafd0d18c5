package org.biomeforge.api.error;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A position in a file. It is immutable. */
public final class Place {

    private final String file;
    private final int line;
    private final int column;

    public Place(String file, int line, int column) {
        this.file = file;
        this.line = line;
        this.column = column;
    }

    /** The file as a whole. */
    public static Place of(String file) {
        return new Place(file, 0, 0);
    }

    /** Its path as the user knows it. */
    public String file() {
        return file;
    }

    /** From 1; 0 stands for the file as a whole. */
    public int line() {
        return line;
    }

    /** From 1; 0 with line 0. */
    public int column() {
        return column;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Place that && file.equals(that.file) && line == that.line && column == that.column;
    }

    @Override
    public int hashCode() {
        return Objects.hash(file, line, column);
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line + ":" + column;
    }
}
