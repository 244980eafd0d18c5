package org.biomeforge.web.internal.table;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;

/**
 * The latest few of a kind of passing news, such as pings. They are never saved. It is an immutable value.
 *
 * @param last the number of the newest, which grows with each, and from one run of the server to the next
 * @param latest oldest first, each with its {@code number}
 */
public record Signals(long last, List<JsonObject> latest) {
    private static final int MOST_KEPT = 16;

    static Signals none() {
        return new Signals(System.currentTimeMillis(), List.of());
    }

    Signals with(JsonObject signal) {
        JsonObject numbered = signal.deepCopy();
        numbered.addProperty("number", last + 1);
        Stream<JsonObject> kept = latest.stream().skip(Math.max(0, latest.size() + 1 - MOST_KEPT));
        return new Signals(last + 1, Stream.concat(kept, Stream.of(numbered)).toList());
    }

    Signals cleared() {
        return new Signals(last, List.of());
    }
}
