package org.biomeforge.input;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** An XML element with its place, which a DOM would not keep. Element and attribute names are in lower case. */
public final class XmlElement {
    private static final int MOST_NESTING = 50;
    private static final int MOST_ELEMENTS = 1_000_000;

    private final String name;
    private final Map<String, String> attributes;
    private final Place place;
    private final List<XmlElement> children = new ArrayList<>();
    private final StringBuilder text = new StringBuilder(0);

    private XmlElement(String name, Map<String, String> attributes, Place place) {
        this.name = name;
        this.attributes = Collections.unmodifiableMap(attributes);
        this.place = place;
    }

    /** @throws InputException if it is not XML, has a DOCTYPE, or is past a limit */
    public static XmlElement parse(String file, String text) {
        // Entities need a DOCTYPE. Refusing the word works with every parser, Android's included.
        if (text.contains("<!DOCTYPE")) {
            throw new InputException(
                    Place.of(file), "it may not have a DOCTYPE, whose entities could read other files");
        }
        TreeBuilder tree = new TreeBuilder(file);
        try {
            XMLReader reader = SAXParserFactory.newInstance().newSAXParser().getXMLReader();
            reader.setContentHandler(tree);
            reader.setErrorHandler(tree);
            // Blank lines before the declaration are an error to the parser, and we have decoded the text already.
            reader.parse(new InputSource(new StringReader(text.replaceFirst("^([ \t\r\n]*)<\\?xml[^>\\n]*>", "$1"))));
        } catch (SAXParseException syntax) {
            Place place = new Place(file, Math.max(0, syntax.getLineNumber()), syntax.getColumnNumber());
            throw new InputException(place, "this is not valid XML: " + syntax.getMessage());
        } catch (SAXException | IOException | ParserConfigurationException failure) {
            throw new InputException(Place.of(file), "this is not valid XML: " + failure.getMessage());
        }
        return tree.open.getFirst().children.get(0);
    }

    public String name() {
        return name;
    }

    public Place place() {
        return place;
    }

    public Map<String, String> attributes() {
        return attributes;
    }

    public List<XmlElement> children() {
        return Collections.unmodifiableList(children);
    }

    /** Its own text, without that of its children. */
    public String text() {
        return text.toString();
    }

    /** The elements of one name inside those of another, such as each tile in tiles. */
    public List<XmlElement> all(String group, String item) {
        return all(group).stream().flatMap(found -> found.all(item).stream()).collect(Collectors.toList());
    }

    public List<XmlElement> all(String item) {
        return children.stream().filter(child -> child.name.equals(item)).collect(Collectors.toList());
    }

    public String get(String attribute, String otherwise) {
        return attributes.getOrDefault(attribute, otherwise).trim();
    }

    public String require(String attribute) {
        String value = get(attribute, "");
        if (value.isEmpty()) {
            throw new InputException(place, "<" + name + "> needs the attribute '" + attribute + "'");
        }
        return value;
    }

    private static final class TreeBuilder extends DefaultHandler {
        private final Deque<XmlElement> open = new ArrayDeque<>();
        private final Allowance elements = new Allowance("it has", MOST_ELEMENTS, "elements");
        private final String file;
        private @Nullable Locator locator;

        TreeBuilder(String file) {
            this.file = file;
            open.add(new XmlElement("", Map.of(), Place.of(file)));
        }

        @Override
        public void setDocumentLocator(Locator position) {
            locator = position;
        }

        @Override
        public void startElement(String uri, String localName, String name, Attributes given) {
            elements.spend(1);
            if (open.size() > MOST_NESTING) {
                throw new InputException("elements are nested deeper than the limit of " + MOST_NESTING);
            }
            Map<String, String> attributes = new HashMap<>();
            for (int i = 0; i < given.getLength(); i++) {
                attributes.put(given.getQName(i).toLowerCase(Locale.ROOT), given.getValue(i));
            }
            Place place = locator == null
                    ? Place.of(file)
                    : new Place(file, locator.getLineNumber(), locator.getColumnNumber());
            XmlElement element = new XmlElement(name.toLowerCase(Locale.ROOT), attributes, place);
            open.getLast().children.add(element);
            open.add(element);
        }

        @Override
        public void characters(char[] characters, int start, int count) {
            open.getLast().text.append(characters, start, count);
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            open.removeLast();
        }
    }
}
