package org.biomeforge.web.internal.view;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;

/** Builds a JSON object from text, numbers, collections and other JSON. */
public final class Json {
    private static final Gson GSON = new GsonBuilder().disableHtmlEscaping().create();

    private final JsonObject object = new JsonObject();

    public static Json of(String key, Object value) {
        return new Json().and(key, value);
    }

    public Json and(String key, Object value) {
        object.add(key, value instanceof JsonObject built ? built : GSON.toJsonTree(value));
        return this;
    }

    public JsonObject build() {
        return object;
    }
}
