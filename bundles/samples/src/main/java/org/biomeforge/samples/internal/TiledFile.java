package org.biomeforge.samples.internal;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.input.Text;
import org.biomeforge.json.Fields;
import org.w3c.dom.CharacterData;
import org.w3c.dom.Comment;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of a Tiled file. XML and JSON are read to the same tree, under the XML's names. */
public record TiledFile(String name, Map<String, String> values, List<TiledFile> children, String text) {
    private static final int MOST_NESTING = 32;

    /** Each of JSON's lists, and what XML calls an item of it. */
    private static final Map<String, String> LISTS = Map.of(
            "layers", "layer", "tilesets", "tileset", "tiles", "tile", "chunks", "chunk", "properties", "property");

    /** Tiled also saves maps as .json, as we do. */
    public static boolean isJsonMap(String fileName, byte[] bytes) {
        if (!fileName.endsWith(".json")) {
            return fileName.endsWith(".tmj");
        }
        String text = Text.decode(bytes);
        return text.contains("\"tilesets\"") && text.contains("\"layers\"") && !text.contains("\"palette\"");
    }

    static TiledFile read(Path file) {
        String text = Text.decode(SampleFiles.read(file)).strip();
        return text.startsWith("{") ? fromJson("", Fields.parse(text).json(), 0) : fromXml(parseXml(text), 0);
    }

    /** Older versions of Tiled wrote a DOCTYPE. It is dropped, so that no entity is ever resolved. */
    private static Element parseXml(String text) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(new StringReader(text.replaceFirst("<!DOCTYPE[^>\\[]*>", ""))))
                    .getDocumentElement();
        } catch (SAXException | IOException | ParserConfigurationException bad) {
            throw new InputException("this is not valid XML: " + bad.getMessage());
        }
    }

    private static void checkDepth(int depth) {
        if (depth > MOST_NESTING) {
            throw new InputException("it is nested deeper than the limit of " + MOST_NESTING);
        }
    }

    private static TiledFile fromXml(Element element, int depth) {
        checkDepth(depth);
        Map<String, String> values = new HashMap<>();
        NamedNodeMap attributes = element.getAttributes();
        IntStream.range(0, attributes.getLength())
                .mapToObj(attributes::item)
                .forEach(pair -> values.put(pair.getNodeName(), pair.getNodeValue()));
        List<TiledFile> children = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element inner) {
                TiledFile child = fromXml(inner, depth + 1);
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
            } else if (node instanceof CharacterData data && !(node instanceof Comment)) {
                text.append(data.getData());
            }
        }
        return new TiledFile(
                element.getTagName().equals("group") ? "layer" : element.getTagName(),
                values,
                children,
                text.toString());
    }

    private static TiledFile fromJson(String name, JsonObject json, int depth) {
        checkDepth(depth);
        Map<String, String> values = new HashMap<>();
        List<TiledFile> children = new ArrayList<>();
        json.asMap().forEach((key, value) -> {
            if (value.isJsonPrimitive()) {
                values.put(key, value.getAsString());
            } else if (value.isJsonArray() && LISTS.containsKey(key)) {
                value.getAsJsonArray()
                        .forEach(item -> children.add(
                                fromJson(LISTS.get(key), Fields.of(item, key).json(), depth + 1)));
            } else if (value.isJsonArray() && key.equals("data")) {
                values.put(key, value.toString().replaceAll("[\\[\\]]", ""));
            }
        });
        return new TiledFile(name, values, children, values.getOrDefault("data", ""));
    }

    String get(String key, String otherwise) {
        return values.getOrDefault(key, otherwise);
    }

    int whole(String key, int otherwise) {
        try {
            return values.containsKey(key) ? Integer.parseInt(get(key, "").strip()) : otherwise;
        } catch (NumberFormatException notOne) {
            throw new InputException("'" + key + "' must be a whole number, not " + Suggestions.quote(get(key, "")));
        }
    }

    List<TiledFile> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }
}
