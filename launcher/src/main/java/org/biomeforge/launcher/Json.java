package org.biomeforge.launcher;

import com.google.gson.GsonBuilder;

/** What a command prints for {@code --json}. */
final class Json {
    private Json() {}

    static String of(Object value) {
        return new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .create()
                .toJson(value);
    }
}
