package org.biomeforge.web.internal.view;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;

/** Builds a JSON object from text, numbers, collections and other JSON. */
public final class JsonBuilder {
    private static final Gson GSON = new GsonBuilder().disableHtmlEscaping().create();

    private final JsonObject object = new JsonObject();

    public static JsonBuilder of(String key, Object value) {
        return new JsonBuilder().and(key, value);
    }

    public JsonBuilder and(String key, Object value) {
        object.add(key, value instanceof JsonElement built ? built : GSON.toJsonTree(value));
        return this;
    }

    JsonBuilder andIf(boolean applies, String key, Object value) {
        return applies ? and(key, value) : this;
    }

    public JsonObject build() {
        return object;
    }
}
