package org.biomeforge.json;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Pattern;
import org.biomeforge.input.Allowance;

/** Refuses JSON of so many values that a tree of them would exhaust memory, and gives only whole characters. */
public final class GuardedReader extends JsonReader {
    public static final int MOST_VALUES = 8_000_000;

    private static final Pattern HALF = Pattern.compile("\\p{Cs}");

    private final Allowance values = new Allowance("it has", MOST_VALUES, "values");

    public GuardedReader(String text) {
        super(new StringReader(text));
    }

    /** Gson asks this before each value that it adds to a tree. To stream values uncounted, use {@link #peek}. */
    @Override
    public boolean hasNext() throws IOException {
        boolean more = super.hasNext();
        values.spend(more ? 1 : 0);
        return more;
    }

    @Override
    public String nextName() throws IOException {
        return whole(super.nextName());
    }

    @Override
    public String nextString() throws IOException {
        return whole(super.nextString());
    }

    /** An escape can name half of a character, as when a tool has cut an emoji in two. No file could hold that again. */
    private static String whole(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (Character.isSurrogate(text.charAt(at))) {
                return HALF.matcher(text).replaceAll("\uFFFD");
            }
        }
        return text;
    }
}
