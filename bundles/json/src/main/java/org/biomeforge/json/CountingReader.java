package org.biomeforge.json;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import org.biomeforge.input.Allowance;

/** Refuses JSON of so many values that a tree of them would exhaust memory. */
public final class CountingReader extends JsonReader {
    public static final int MOST_VALUES = 8_000_000;

    private final Allowance values = new Allowance("it has", MOST_VALUES, "values");

    public CountingReader(String text) {
        super(new StringReader(text));
    }

    /** Gson asks this before each value that it adds to a tree. To stream values uncounted, use {@link #peek}. */
    @Override
    public boolean hasNext() throws IOException {
        boolean more = super.hasNext();
        values.spend(more ? 1 : 0);
        return more;
    }
}
