package org.biomeforge.tileset.internal;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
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
import org.biomeforge.api.io.Document;
import org.biomeforge.input.Text;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** An XML element with its place, which a DOM would not keep. Element and attribute names are in lower case. */
record Element(String name, Map<String, String> attributes, List<Element> children, Place place) {
    private static final int MOST_NESTING = 50;
    private static final int MOST_BYTES = 16 << 20;

    static Element parse(Document document) {
        byte[] bytes = document.bytes();
        if (bytes.length > MOST_BYTES) {
            throw new InputException("the file is larger than the limit of 16 MB");
        }
        String text = Text.decode(bytes);
        // Entities need a DOCTYPE. Refusing the word works with every parser, Android's included.
        if (text.contains("<!DOCTYPE")) {
            throw new InputException("a tileset may not have a DOCTYPE, since its entities could read other files");
        }
        TreeBuilder tree = new TreeBuilder(document.name());
        try {
            XMLReader reader = SAXParserFactory.newInstance().newSAXParser().getXMLReader();
            reader.setContentHandler(tree);
            reader.setErrorHandler(tree);
            // Blank lines before the declaration are an error to the parser, and we have decoded the text already.
            reader.parse(new InputSource(new StringReader(text.replaceFirst("^(\\s*)<\\?xml[^>\\n]*>", "$1"))));
        } catch (SAXParseException syntax) {
            Place place = new Place(document.name(), Math.max(0, syntax.getLineNumber()), syntax.getColumnNumber());
            throw new InputException(place, "this is not valid XML: " + syntax.getMessage());
        } catch (SAXException | IOException | ParserConfigurationException failure) {
            throw new InputException("cannot read the XML: " + failure.getMessage());
        }
        return tree.open.getFirst().children.get(0);
    }

    /** The elements of one name inside those of another, such as each tile in tiles. */
    List<Element> all(String group, String item) {
        return all(group).stream().flatMap(found -> found.all(item).stream()).collect(Collectors.toList());
    }

    List<Element> all(String item) {
        return children.stream().filter(child -> child.name.equals(item)).collect(Collectors.toList());
    }

    String get(String attribute, String otherwise) {
        return attributes.getOrDefault(attribute, otherwise).trim();
    }

    String require(String attribute) {
        String value = get(attribute, "");
        if (value.isEmpty()) {
            throw new InputException(place, "<" + name + "> needs the attribute '" + attribute + "'");
        }
        return value;
    }

    private static final class TreeBuilder extends DefaultHandler {
        private final Deque<Element> open = new ArrayDeque<>();
        private final String file;
        private @Nullable Locator locator;

        TreeBuilder(String file) {
            this.file = file;
            open.add(new Element("", Map.of(), new ArrayList<>(), Place.of(file)));
        }

        @Override
        public void setDocumentLocator(Locator position) {
            locator = position;
        }

        @Override
        public void startElement(String uri, String localName, String name, Attributes given) throws SAXException {
            if (open.size() > MOST_NESTING) {
                throw new SAXException("elements are nested deeper than the limit of " + MOST_NESTING);
            }
            Map<String, String> attributes = new HashMap<>();
            for (int i = 0; i < given.getLength(); i++) {
                attributes.put(given.getQName(i).toLowerCase(Locale.ROOT), given.getValue(i));
            }
            Place place = locator == null
                    ? Place.of(file)
                    : new Place(file, locator.getLineNumber(), locator.getColumnNumber());
            Element element = new Element(name.toLowerCase(Locale.ROOT), attributes, new ArrayList<>(), place);
            open.getLast().children.add(element);
            open.add(element);
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            open.removeLast();
        }
    }
}
