package org.biomeforge.tiledfile;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.input.Text;
import org.biomeforge.input.XmlElement;
import org.biomeforge.json.Fields;
import org.jspecify.annotations.Nullable;

/** An element of a Tiled file, which can be changed. Both XML and JSON are read to this tree, in the form of the XML. */
public final class TiledElement {
    /** Older versions of Tiled wrote one that declares nothing. */
    private static final Pattern OLD_DOCTYPE = Pattern.compile("<!DOCTYPE[^<>\\[]*+>");

    /** A parser forgets the order of attributes, so those that people look for first are put first. */
    private static final List<String> LEADING = List.of(
            "version",
            "tiledversion",
            "orientation",
            "renderorder",
            "firstgid",
            "id",
            "name",
            "type",
            "class",
            "gid",
            "source",
            "x",
            "y",
            "width",
            "height",
            "tilewidth",
            "tileheight");

    private final String name;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<TiledElement> children = new ArrayList<>();
    private String text = "";
    private @Nullable LayerCells cells;

    public TiledElement(String name) {
        this.name = name;
    }

    /**
     * Reads a map, a tileset or a template, as XML or as JSON.
     *
     * @param file its name, for messages
     */
    public static TiledElement parse(String file, byte[] bytes) {
        String content = Text.decode(file, bytes);
        try {
            return content.stripLeading().startsWith("{")
                    ? TiledJsonReader.read(Fields.parse(content).json())
                    : of(XmlElement.parse(file, OLD_DOCTYPE.matcher(content).replaceFirst("")));
        } catch (InputException bad) {
            throw bad.at(Place.of(file));
        }
    }

    private static TiledElement of(XmlElement xml) {
        TiledElement element = new TiledElement(xml.name());
        LEADING.stream().filter(xml.attributes()::containsKey).forEach(key -> element.set(key, ""));
        element.attributes.putAll(new TreeMap<>(xml.attributes()));
        xml.children().forEach(child -> element.children.add(of(child)));
        return xml.children().isEmpty() ? element.setText(xml.text()) : element;
    }

    public String name() {
        return name;
    }

    public boolean is(String wantedName) {
        return name.equals(wantedName);
    }

    /** The element's own, to change. */
    public Map<String, String> attributes() {
        return attributes;
    }

    /** The element's own, to change. */
    public List<TiledElement> children() {
        return children;
    }

    public String text() {
        return text;
    }

    public TiledElement setText(String content) {
        text = content;
        return this;
    }

    /** Those of a tile layer that is about to be drawn or written. */
    public Optional<LayerCells> cells() {
        return Optional.ofNullable(cells);
    }

    public TiledElement setCells(LayerCells content) {
        cells = content;
        return this;
    }

    public boolean has(String key) {
        return attributes.containsKey(key);
    }

    /** Empty if it has no such attribute. */
    public String get(String key) {
        return get(key, "");
    }

    public String get(String key, String otherwise) {
        return attributes.getOrDefault(key, otherwise);
    }

    public boolean flag(String key, boolean otherwise) {
        return has(key) ? !Set.of("0", "false").contains(get(key).strip()) : otherwise;
    }

    /** @throws InputException if it is not a number */
    public double number(String key, double otherwise) {
        if (get(key).isBlank()) {
            return otherwise;
        }
        try {
            double number = Double.parseDouble(get(key));
            if (Double.isFinite(number)) {
                return number;
            }
        } catch (NumberFormatException notOne) {
            throw wrong(key, "a number");
        }
        throw wrong(key, "a number");
    }

    /** @throws InputException if it is not a whole number */
    public int whole(String key, int otherwise) {
        double number = number(key, otherwise);
        if (number != (int) number) {
            throw wrong(key, "a whole number");
        }
        return (int) number;
    }

    private InputException wrong(String key, String wanted) {
        return new InputException(
                "'" + key + "' of a " + name + " must be " + wanted + ", not " + Suggestions.quote(get(key)));
    }

    public TiledElement set(String key, Object value) {
        attributes.put(key, value.toString());
        return this;
    }

    /** Appends a new child, and returns that. */
    public TiledElement add(String childName) {
        TiledElement child = new TiledElement(childName);
        children.add(child);
        return child;
    }

    public List<TiledElement> all(String childName) {
        return children.stream().filter(child -> child.is(childName)).toList();
    }

    /** The children of one name inside those of another, such as each wangset in wangsets. */
    public List<TiledElement> all(String wrapper, String childName) {
        return all(wrapper).stream()
                .flatMap(found -> found.all(childName).stream())
                .toList();
    }

    public Optional<TiledElement> first(String childName) {
        return children.stream().filter(child -> child.is(childName)).findFirst();
    }

    /** The first child of a name, which is appended if there is none. */
    public TiledElement child(String childName) {
        return first(childName).orElseGet(() -> add(childName));
    }

    /** Itself and all that is inside it, in the file's order. */
    public Stream<TiledElement> tree() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(TiledElement::tree));
    }

    /** The value of one of its custom properties. */
    public Optional<String> property(String propertyName) {
        return all("properties", "property").stream()
                .filter(property -> property.get("name").equals(propertyName))
                .map(property -> property.get("value", property.text))
                .findFirst();
    }

    /** Adds a custom property, unless its value is empty. */
    public TiledElement addProperty(String propertyName, Object value) {
        TiledElement properties = child("properties");
        if (!value.equals("")) {
            String type = value instanceof Boolean ? "bool" : value instanceof Integer ? "int" : "string";
            properties
                    .add("property")
                    .set("name", propertyName)
                    .set("type", type)
                    .set("value", value);
        }
        return this;
    }

    public TiledElement copy() {
        TiledElement copy = new TiledElement(name).setText(text);
        copy.attributes.putAll(attributes);
        copy.cells = cells;
        children.forEach(child -> copy.children.add(child.copy()));
        return copy;
    }

    public String toXml() {
        StringWriter xml = new StringWriter();
        try {
            new TiledXmlWriter(xml).write(this);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return xml.toString();
    }
}
