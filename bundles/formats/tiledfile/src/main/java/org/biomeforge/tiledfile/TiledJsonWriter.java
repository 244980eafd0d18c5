package org.biomeforge.tiledfile;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biomeforge.api.map.Area;

/** Writes a map as Tiled's JSON, with the values that its XML may leave out and its JSON may not. */
final class TiledJsonWriter {
    private static final Set<String> NUMBERS = words("id gid firstgid x y width height tilewidth tileheight tilecount"
            + " columns margin spacing hexsidelength nextlayerid nextobjectid compressionlevel opacity offsetx offsety"
            + " parallaxx parallaxy parallaxoriginx parallaxoriginy skewx skewy rotation probability tile tileid duration"
            + " pixelsize imagewidth imageheight");
    private static final Set<String> FLAGS = words("infinite visible locked repeatx repeaty hflip vflip dflip rotate"
            + " preferuntransformed wrap bold italic underline strikeout kerning");
    private static final Set<String> NUMERIC_TYPES = Set.of("int", "float", "object");
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9][0-9]*+)(\\.[0-9]++)?([eE][-+]?[0-9]++)?");

    /** By element. An object that comes from a template gets none, as they would override the template's. */
    private static final Map<String, String> DEFAULTS = Map.of(
            "map", "infinite=0 orientation=orthogonal",
            "tileset", "name= margin=0 spacing=0",
            "object", "name= type= x=0 y=0 width=0 height=0 rotation=0 visible=1",
            "wangcolor", "probability=1");

    private static final String LAYER_DEFAULTS = "name= x=0 y=0 opacity=1 visible=1";

    private final JsonWriter out;
    private boolean infinite;

    TiledJsonWriter(Writer writer) {
        out = new JsonWriter(writer);
        out.setIndent(" ");
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" "));
    }

    void write(TiledElement map) throws IOException {
        infinite = map.flag("infinite", false);
        writeObject(map);
    }

    private void writeObject(TiledElement element) throws IOException {
        out.beginObject();
        for (Map.Entry<String, String> value : valuesOf(element).entrySet()) {
            out.name(value.getKey());
            writeValue(value.getKey(), value.getValue());
        }
        if (!element.all("properties", "property").isEmpty()) {
            out.name("properties");
            writeProperties(element.all("properties", "property"));
        }
        writeParts(element);
        for (JsonNames.Listing list : JsonNames.LISTS) {
            List<TiledElement> items =
                    list.wrapper().isEmpty() ? element.all(list.item()) : element.all(list.wrapper(), list.item());
            boolean required = element.is("map") && list.key().equals("tilesets")
                    || element.is("objectgroup") && list.key().equals("objects");
            if (required || !items.isEmpty()) {
                writeList(list.key(), items);
            }
        }
        if (element.is("map") || element.is("group")) {
            writeList("layers", TiledDocument.layersIn(element));
        }
        if (element.cells().isPresent()) {
            writeCells(element.cells().get());
        }
        out.endObject();
    }

    private static Map<String, String> valuesOf(TiledElement element) {
        Map<String, String> values = new LinkedHashMap<>(element.attributes());
        boolean isLayer = TiledDocument.LAYERS.contains(element.name());
        String defaults = isLayer ? LAYER_DEFAULTS : DEFAULTS.get(element.name());
        if (defaults != null && !element.has("template") && !element.has("source")) {
            Stream.of(defaults.split(" "))
                    .map(pair -> pair.split("=", -1))
                    .forEach(pair -> values.putIfAbsent(pair[0], pair[1]));
        }
        if (isLayer || element.is("map")) {
            values.put("type", element.is("layer") ? JsonNames.TILE_LAYER : element.name());
        }
        if (element.is("objectgroup")) {
            values.putIfAbsent("draworder", "topdown");
        }
        if (element.is("object") && element.has("class")) {
            values.put("type", element.get("class"));
        }
        if (element.is("text")) {
            values.put("text", element.text());
        }
        element.first("image")
                .ifPresent(image -> JsonNames.IMAGE.forEach((key, attribute) -> {
                    if (image.has(attribute)) {
                        values.put(
                                key,
                                attribute.equals("trans")
                                        ? "#" + image.get(attribute).replace("#", "")
                                        : image.get(attribute));
                    }
                }));
        return values;
    }

    private void writeValue(String key, String value) throws IOException {
        if (FLAGS.contains(key)) {
            out.value(!value.equals("0") && !value.equals("false"));
        } else if (JsonNames.NUMBER_LISTS.contains(key) && value.contains(",")) {
            out.beginArray();
            for (String number : value.split(",", -1)) {
                writeNumber(number.isBlank() ? "-1" : number);
            }
            out.endArray();
        } else if (NUMBERS.contains(key)) {
            writeNumber(value);
        } else {
            out.value(value);
        }
    }

    /** What is no number stays text, which Tiled takes for one if it can. */
    private void writeNumber(String value) throws IOException {
        if (NUMBER.matcher(value.strip()).matches()) {
            out.jsonValue(value.strip());
        } else {
            out.value(value);
        }
    }

    private void writeParts(TiledElement element) throws IOException {
        Set<String> written = new HashSet<>();
        for (TiledElement child : element.children()) {
            if (!written.add(child.name())) {
                continue;
            }
            if (JsonNames.SHAPES.contains(child.name())) {
                out.name(child.name()).value(true);
            } else if (JsonNames.OUTLINES.contains(child.name())) {
                out.name(child.name());
                writePoints(child.get("points"));
            } else if (JsonNames.OBJECTS.contains(child.name()) || element.is("tile") && child.is("objectgroup")) {
                out.name(child.name());
                writeObject(child);
            }
        }
    }

    private void writePoints(String points) throws IOException {
        out.beginArray();
        for (String point : points.strip().split("[ \n]+")) {
            String[] coordinates = point.split(",");
            if (coordinates.length == 2) {
                out.beginObject().name("x");
                writeNumber(coordinates[0]);
                out.name("y");
                writeNumber(coordinates[1]);
                out.endObject();
            }
        }
        out.endArray();
    }

    private void writeList(String key, List<TiledElement> items) throws IOException {
        out.name(key).beginArray();
        for (TiledElement item : items) {
            writeObject(item);
        }
        out.endArray();
    }

    private void writeProperties(List<TiledElement> properties) throws IOException {
        out.beginArray();
        for (TiledElement property : properties) {
            out.beginObject();
            if (property.is("property")) {
                out.name("name").value(property.get("name"));
            }
            out.name("type").value(property.get("type", "string"));
            if (property.has("propertytype")) {
                out.name("propertytype").value(property.get("propertytype"));
            }
            out.name("value");
            writePropertyValue(property);
            out.endObject();
        }
        out.endArray();
    }

    private void writePropertyValue(TiledElement property) throws IOException {
        String type = property.get("type");
        String value = property.get("value", property.text());
        if (type.equals("class")) {
            out.beginObject();
            for (TiledElement member : property.all("properties", "property")) {
                out.name(member.get("name"));
                writePropertyValue(member);
            }
            out.endObject();
        } else if (type.equals("list")) {
            writeProperties(property.all("item"));
        } else if (type.equals("bool")) {
            out.value(value.equals("true") || value.equals("1"));
        } else if (NUMERIC_TYPES.contains(type)) {
            writeNumber(value);
        } else {
            out.value(value);
        }
    }

    private void writeCells(LayerCells cells) throws IOException {
        Area area = cells.area();
        if (infinite) {
            out.name("startx").value(area.west()).name("starty").value(area.north());
            out.name("chunks").beginArray().beginObject();
            out.name("x").value(area.west()).name("y").value(area.north());
            out.name("width").value(area.width()).name("height").value(area.height());
        }
        out.name("data").beginArray();
        for (int y = area.north(); y <= area.south(); y++) {
            out.jsonValue(cells.row(y));
        }
        out.endArray();
        if (infinite) {
            out.endObject().endArray();
        }
    }
}
