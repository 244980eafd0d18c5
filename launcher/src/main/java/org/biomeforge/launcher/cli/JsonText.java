package org.biomeforge.launcher.cli;

import com.google.gson.GsonBuilder;

/** What a command prints for {@code --json}. */
public final class JsonText {
    private JsonText() {}

    public static String of(Object value) {
        return new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .create()
                .toJson(value);
    }
}
