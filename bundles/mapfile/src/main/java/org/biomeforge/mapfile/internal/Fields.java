package org.biomeforge.mapfile.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Vec3;

/** A JSON object read by key. A value of the wrong type is refused with its path. */
record Fields(JsonObject json, String path) {
    static Fields of(JsonElement element, String path) {
        if (!element.isJsonObject()) {
            throw wrong(path, "an object");
        }
        return new Fields(element.getAsJsonObject(), path + ".");
    }

    private static InputException wrong(String path, String wanted) {
        return new InputException("the map is damaged: '" + path + "' must be " + wanted);
    }

    boolean has(String key) {
        return json.has(key) && !json.get(key).isJsonNull();
    }

    private JsonPrimitive primitive(String key, Predicate<JsonPrimitive> rightType, String wanted) {
        if (json.get(key) instanceof JsonPrimitive value && rightType.test(value)) {
            return value;
        }
        throw wrong(path + key, wanted);
    }

    /** A number passes for text, as other tools write seeds. */
    String text(String key) {
        return primitive(key, value -> !value.isBoolean(), "text").getAsString();
    }

    String text(String key, String otherwise) {
        return has(key) ? text(key) : otherwise;
    }

    boolean flag(String key, boolean otherwise) {
        return has(key)
                ? primitive(key, JsonPrimitive::isBoolean, "true or false").getAsBoolean()
                : otherwise;
    }

    double number(String key, double otherwise) {
        return has(key) ? primitive(key, JsonPrimitive::isNumber, "a number").getAsDouble() : otherwise;
    }

    int whole(String key) {
        return primitive(key, Fields::isWhole, "a whole number").getAsInt();
    }

    int whole(String key, int otherwise) {
        return has(key) ? whole(key) : otherwise;
    }

    private static boolean isWhole(JsonPrimitive value) {
        return value.isNumber() && value.getAsDouble() == (int) value.getAsDouble();
    }

    byte[] bytes(String key) {
        try {
            return Base64.getDecoder().decode(text(key));
        } catch (IllegalArgumentException malformed) {
            throw wrong(path + key, "base64");
        }
    }

    Fields object(String key) {
        return of(has(key) ? json.get(key) : new JsonObject(), path + key);
    }

    private JsonArray array(String key) {
        if (has(key) && !json.get(key).isJsonArray()) {
            throw wrong(path + key, "a list");
        }
        return has(key) ? json.getAsJsonArray(key) : new JsonArray();
    }

    List<Fields> objects(String key) {
        List<Fields> objects = new ArrayList<>();
        for (JsonElement item : array(key)) {
            objects.add(of(item, path + key + "[" + objects.size() + "]"));
        }
        return objects;
    }

    private List<JsonPrimitive> primitives(String key, Predicate<JsonPrimitive> rightType, String wanted) {
        List<JsonPrimitive> values = new ArrayList<>();
        for (JsonElement item : array(key)) {
            if (!(item instanceof JsonPrimitive value) || !rightType.test(value)) {
                throw wrong(path + key, wanted);
            }
            values.add(value);
        }
        return values;
    }

    List<Integer> wholes(String key) {
        return primitives(key, Fields::isWhole, "a list of whole numbers").stream()
                .map(JsonPrimitive::getAsInt)
                .collect(Collectors.toList());
    }

    double[] numbers(String key) {
        return primitives(key, JsonPrimitive::isNumber, "a list of numbers").stream()
                .mapToDouble(JsonPrimitive::getAsDouble)
                .toArray();
    }

    Vec3 vector(String key) {
        double[] numbers = numbers(key);
        if (numbers.length != 3) {
            throw wrong(path + key, "three numbers");
        }
        return new Vec3(numbers[0], numbers[1], numbers[2]);
    }
}
