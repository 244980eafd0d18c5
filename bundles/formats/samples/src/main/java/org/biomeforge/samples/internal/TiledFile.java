package org.biomeforge.samples.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.input.Text;
import org.biomeforge.input.XmlElement;
import org.biomeforge.json.Fields;

/** An element of a Tiled file. XML and JSON are read to the same tree, under the XML's names. */
public record TiledFile(String name, Map<String, String> values, List<TiledFile> children, String text) {
    /** Older versions of Tiled wrote one that declares nothing. */
    private static final Pattern OLD_DOCTYPE = Pattern.compile("<!DOCTYPE[^<>\\[]*+>");

    /** Each of JSON's lists, and what XML calls an item of it. */
    private static final Map<String, String> LISTS = Map.of(
            "layers", "layer", "tilesets", "tileset", "tiles", "tile", "chunks", "chunk", "properties", "property");

    static TiledFile read(Path file, byte[] bytes) {
        String text = Text.decode(file.toString(), bytes);
        try {
            String start = text.stripLeading();
            boolean named = file.toString().toLowerCase(Locale.ROOT).matches(".*\\.t[ms]x");
            return start.startsWith("{") || !start.startsWith("<") && !named
                    ? fromJson("", Fields.parse(text).json())
                    : fromXml(XmlElement.parse(
                            file.toString(), OLD_DOCTYPE.matcher(text).replaceFirst("")));
        } catch (InputException bad) {
            throw bad.at(Place.of(file.toString()));
        }
    }

    private static TiledFile fromXml(XmlElement element) {
        Map<String, String> values = new HashMap<>(element.attributes());
        List<TiledFile> children = new ArrayList<>();
        StringBuilder text = new StringBuilder(element.text());
        for (XmlElement inner : element.children()) {
            TiledFile child = fromXml(inner);
            // JSON has no such wrappers, and keeps their values in the parent.
            if (Set.of("data", "properties").contains(child.name)) {
                values.putAll(child.values);
                children.addAll(child.children);
                text.append(child.text);
            } else if (child.name.equals("image")) {
                values.put("image", child.get("source", ""));
            } else {
                children.add(child);
            }
        }
        return new TiledFile(
                element.name().equals("group") ? "layer" : element.name(), values, children, text.toString());
    }

    private static TiledFile fromJson(String name, JsonObject json) {
        Map<String, String> values = new HashMap<>();
        List<TiledFile> children = new ArrayList<>();
        json.asMap().forEach((key, value) -> {
            if (value.isJsonPrimitive()) {
                values.put(key, value.getAsString());
            } else if (value.isJsonArray() && LISTS.containsKey(key)) {
                value.getAsJsonArray()
                        .forEach(item -> children.add(
                                fromJson(LISTS.get(key), Fields.of(item, key).json())));
            } else if (value.isJsonArray() && key.equals("data")) {
                values.put(key, value.toString().replaceAll("[\\[\\]\"]|\\.0++(?![0-9])", ""));
            }
        });
        return new TiledFile(name, values, children, values.getOrDefault("data", ""));
    }

    String get(String key, String otherwise) {
        return values.getOrDefault(key, otherwise);
    }

    int whole(String key, int otherwise) {
        try {
            return values.containsKey(key)
                    ? Integer.parseInt(get(key, "").strip().replaceFirst("\\.0++$", ""))
                    : otherwise;
        } catch (NumberFormatException notOne) {
            throw new InputException("'" + key + "' must be a whole number, not " + Suggestions.quote(get(key, "")));
        }
    }

    List<TiledFile> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }
}
