package org.biomeforge.tiledfile;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.biomeforge.json.Fields;

/** Turns Tiled's JSON into the elements that its XML would have. */
final class TiledJsonReader {
    private static final Set<String> DATA_KEYS = Set.of("data", "encoding", "compression", "startx", "starty");

    private TiledJsonReader() {}

    static TiledElement read(JsonObject json) {
        TiledElement root = read(json.has("layers") ? "map" : json.has("object") ? "template" : "tileset", json);
        root.attributes().remove("type");
        return root;
    }

    private static TiledElement read(String name, JsonObject json) {
        TiledElement element = new TiledElement(name);
        readProperties(json, element);
        json.asMap().forEach((key, value) -> {
            if (value.isJsonPrimitive()) {
                readValue(key, value.getAsJsonPrimitive(), element);
            } else if (value.isJsonArray() && JsonNames.NUMBER_LISTS.contains(key)) {
                element.set(key, numbers(value).replace("-1", ""));
            } else if (JsonNames.OUTLINES.contains(key)) {
                element.add(key).set("points", points(new Fields(json, "").objects(key)));
            } else if (value.isJsonObject() && JsonNames.OBJECTS.contains(key)) {
                element.children().add(read(key, value.getAsJsonObject()));
            } else if (value.isJsonObject() && key.equals("objectgroup")) {
                element.children().add(readLayer(key, value.getAsJsonObject()));
            }
        });
        for (JsonNames.Listing list : JsonNames.LISTS) {
            for (JsonObject item : items(json, list.key())) {
                TiledElement parent = list.wrapper().isEmpty() ? element : element.child(list.wrapper());
                parent.children().add(read(list.item(), item));
            }
        }
        for (JsonObject layer : items(json, "layers")) {
            String type = new Fields(layer, "").text("type", layer.has("layers") ? "group" : JsonNames.TILE_LAYER);
            element.children().add(readLayer(TiledDocument.LAYERS.contains(type) ? type : "layer", layer));
        }
        readOldTileProperties(json, element);
        return element;
    }

    private static void readValue(String key, JsonPrimitive value, TiledElement element) {
        String text = value.isBoolean() ? value.getAsBoolean() ? "1" : "0" : value.getAsString();
        String ofImage = JsonNames.IMAGE.get(key);
        if (ofImage != null) {
            element.child("image").set(ofImage, ofImage.equals("trans") ? text.replace("#", "") : text);
        } else if (JsonNames.SHAPES.contains(key)) {
            if (text.equals("1")) {
                element.add(key);
            }
        } else if (key.equals("text")) {
            element.setText(text);
        } else if (!DATA_KEYS.contains(key) && key.matches("[a-z]+")) {
            element.set(key, text);
        }
    }

    /** Before Tiled 1.2, tiles were the members of an object, named by their ids. */
    private static List<JsonObject> items(JsonObject json, String key) {
        if (!key.equals("tiles") || !json.has(key) || !json.get(key).isJsonObject()) {
            return new Fields(json, "").objects(key).stream().map(Fields::json).toList();
        }
        List<JsonObject> tiles = new ArrayList<>();
        json.getAsJsonObject(key).asMap().forEach((id, value) -> {
            JsonObject tile = Fields.of(value, key).json();
            tile.addProperty("id", id);
            tiles.add(tile);
        });
        return tiles;
    }

    private static void readOldTileProperties(JsonObject json, TiledElement tileset) {
        Map<String, TiledElement> tiles = new HashMap<>();
        tileset.all("tile").forEach(tile -> tiles.put(tile.get("id"), tile));
        Fields byTile = new Fields(json, "").object("tileproperties");
        for (String id : byTile.json().keySet()) {
            readMembers(byTile.object(id).json(), tiles.computeIfAbsent(id, unseen -> tileset.add("tile")
                    .set("id", id)));
        }
    }

    private static TiledElement readLayer(String name, JsonObject json) {
        TiledElement layer = read(name, json);
        List.of("type", "x", "y").forEach(layer.attributes()::remove);
        Fields fields = new Fields(json, "");
        if (fields.has("data") || fields.has("chunks")) {
            TiledElement data = layer.add("data")
                    .set("encoding", fields.text("encoding", "csv"))
                    .set("compression", fields.text("compression", ""))
                    .setText(fields.has("data") ? numbers(json.get("data")) : "");
            for (Fields chunk : fields.objects("chunks")) {
                String ids = chunk.has("data") ? numbers(chunk.json().get("data")) : "";
                data.children().add(read("chunk", chunk.json()).setText(ids));
            }
        }
        return layer;
    }

    /** A list's numbers with commas between them, or a string as it is. */
    private static String numbers(JsonElement value) {
        return value.isJsonPrimitive()
                ? value.getAsString()
                : value.toString().replaceAll("[\\[\\]\"]|\\.0++(?![0-9])", "");
    }

    private static String points(List<Fields> points) {
        return points.stream()
                .map(point -> plain(point.number("x", 0)) + "," + plain(point.number("y", 0)))
                .collect(Collectors.joining(" "));
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private static void readProperties(JsonObject json, TiledElement owner) {
        if (json.has("properties") && json.get("properties").isJsonObject()) {
            readMembers(json.getAsJsonObject("properties"), owner);
            return;
        }
        for (Fields property : new Fields(json, "").objects("properties")) {
            readTyped(property, owner.child("properties").add("property").set("name", property.text("name", "")));
        }
    }

    private static void readTyped(Fields json, TiledElement property) {
        for (String key : List.of("type", "propertytype")) {
            if (json.has(key)) {
                property.set(key, json.text(key));
            }
        }
        if (json.has("value")) {
            readPropertyValue(json.json().get("value"), property);
        }
    }

    private static void readPropertyValue(JsonElement value, TiledElement property) {
        if (value.isJsonObject()) {
            readMembers(value.getAsJsonObject(), property);
        } else if (value.isJsonArray()) {
            value.getAsJsonArray().forEach(item -> readTyped(Fields.of(item, "value"), property.add("item")));
        } else if (value.isJsonPrimitive()) {
            property.set("value", value.getAsString());
        }
    }

    /** The members of a class, and all properties before Tiled 1.2, state no types. */
    private static void readMembers(JsonObject members, TiledElement owner) {
        members.asMap()
                .forEach((name, value) -> readPropertyValue(
                        value,
                        owner.child("properties")
                                .add("property")
                                .set("name", name)
                                .set("type", typeOf(value))));
    }

    private static String typeOf(JsonElement value) {
        if (!value.isJsonPrimitive()) {
            return value.isJsonArray() ? "list" : "class";
        }
        if (value.getAsJsonPrimitive().isNumber()) {
            return value.getAsString().matches("-?[0-9]+") ? "int" : "float";
        }
        return value.getAsJsonPrimitive().isBoolean() ? "bool" : "string";
    }
}
