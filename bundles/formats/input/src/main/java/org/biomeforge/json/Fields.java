package org.biomeforge.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;

/** A JSON object read by key. A value of the wrong type is refused with its path. */
public record Fields(JsonObject json, String path) {
    public static Fields of(JsonElement element, String path) {
        if (!element.isJsonObject()) {
            throw wrong(path, "an object");
        }
        return new Fields(element.getAsJsonObject(), path + ".");
    }

    /** @throws InputException if the text is not a JSON object, or is past a limit */
    public static Fields parse(String text) {
        try (JsonReader reader = new GuardedReader(text)) {
            JsonElement root = JsonParser.parseReader(reader);
            if (root.isJsonObject()) {
                // This throws if anything follows the object.
                reader.peek();
                return new Fields(root.getAsJsonObject(), "");
            }
        } catch (JsonParseException | IOException syntax) {
            Matcher position =
                    Pattern.compile("line [0-9]+ column [0-9]+").matcher(String.valueOf(syntax.getMessage()));
            throw new InputException("its JSON is damaged" + (position.find() ? " at " + position.group() : ""));
        }
        throw new InputException("it holds no JSON object");
    }

    private static InputException wrong(String path, String wanted) {
        return new InputException("'" + path + "' must be " + wanted);
    }

    public boolean has(String key) {
        return json.has(key) && !json.get(key).isJsonNull();
    }

    private JsonPrimitive primitive(String key, Predicate<JsonPrimitive> rightType, String wanted) {
        if (json.get(key) instanceof JsonPrimitive value && rightType.test(value)) {
            return value;
        }
        throw wrong(path + key, wanted);
    }

    /** A number passes for text, as other tools write seeds. */
    public String text(String key) {
        return primitive(key, value -> !value.isBoolean(), "text").getAsString();
    }

    public String text(String key, String otherwise) {
        return has(key) ? text(key) : otherwise;
    }

    public boolean flag(String key, boolean otherwise) {
        return has(key)
                ? primitive(key, JsonPrimitive::isBoolean, "true or false").getAsBoolean()
                : otherwise;
    }

    public double number(String key, double otherwise) {
        return has(key) ? primitive(key, Fields::isFinite, "a number").getAsDouble() : otherwise;
    }

    public int whole(String key) {
        return (int) primitive(key, Fields::isWhole, "a whole number").getAsDouble();
    }

    public int whole(String key, int otherwise) {
        return has(key) ? whole(key) : otherwise;
    }

    private static boolean isFinite(JsonPrimitive value) {
        return value.isNumber() && Double.isFinite(value.getAsDouble());
    }

    private static boolean isWhole(JsonPrimitive value) {
        return value.isNumber() && value.getAsDouble() == (int) value.getAsDouble();
    }

    public byte[] bytes(String key) {
        try {
            return Base64.getDecoder().decode(text(key));
        } catch (IllegalArgumentException malformed) {
            throw wrong(path + key, "base64");
        }
    }

    public Fields object(String key) {
        return of(has(key) ? json.get(key) : new JsonObject(), path + key);
    }

    private JsonArray array(String key) {
        if (has(key) && !json.get(key).isJsonArray()) {
            throw wrong(path + key, "a list");
        }
        return has(key) ? json.getAsJsonArray(key) : new JsonArray();
    }

    public List<Fields> objects(String key) {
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

    public List<Integer> wholes(String key) {
        return primitives(key, Fields::isWhole, "a list of whole numbers").stream()
                .map(value -> (int) value.getAsDouble())
                .collect(Collectors.toList());
    }

    public double[] numbers(String key) {
        return primitives(key, Fields::isFinite, "a list of numbers").stream()
                .mapToDouble(JsonPrimitive::getAsDouble)
                .toArray();
    }

    public List<String> texts(String key) {
        return primitives(key, JsonPrimitive::isString, "a list of text").stream()
                .map(JsonPrimitive::getAsString)
                .collect(Collectors.toList());
    }

    /** As many numbers as there are in {@code otherwise}. */
    public double[] numbers(String key, double... otherwise) {
        double[] numbers = has(key) ? numbers(key) : otherwise;
        if (numbers.length != otherwise.length) {
            throw wrong(path + key, otherwise.length + " numbers");
        }
        return numbers;
    }
}
