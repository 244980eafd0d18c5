package org.biomeforge.tiled.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Deque;

/** Writes indented XML. The JDK's stream writer would lose line breaks in attributes, and pass illegal characters. */
final class Xml {
    private final Writer out;
    private final Deque<String> open = new ArrayDeque<>();

    Xml(Writer out) throws IOException {
        this.out = out;
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    }

    /** @param attributes a name, then its value, and so on */
    void start(String name, Object... attributes) throws IOException {
        tag(name, attributes, ">\n");
        open.push(name);
    }

    void empty(String name, Object... attributes) throws IOException {
        tag(name, attributes, "/>\n");
    }

    void end() throws IOException {
        String name = open.pop();
        out.write(" ".repeat(open.size()) + "</" + name + ">\n");
    }

    void line(String text) throws IOException {
        out.write(escape(text) + "\n");
    }

    private void tag(String name, Object[] attributes, String close) throws IOException {
        out.write(" ".repeat(open.size()) + "<" + name);
        for (int i = 0; i < attributes.length; i += 2) {
            out.write(" " + attributes[i] + "=\"" + escape(attributes[i + 1].toString()) + "\"");
        }
        out.write(close);
    }

    /** A character that XML cannot hold at all becomes the replacement character. */
    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            if ("<>&\"\n\r\t".indexOf(c) >= 0) {
                escaped.append("&#").append(c).append(';');
            } else {
                boolean legal = c >= ' ' && c != 0xFFFE && c != 0xFFFF && Character.getType(c) != Character.SURROGATE;
                escaped.appendCodePoint(legal ? c : 0xFFFD);
            }
        });
        return escaped.toString();
    }
}
