package org.biomeforge.tiledfile;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.biomeforge.api.map.Area;

/** Writes indented XML. The JDK's stream writer would lose line breaks in attributes, and pass illegal characters. */
final class TiledXmlWriter {
    private static final int REPLACEMENT = 0xFFFD;

    /** These have an end tag even when empty, which keeps the exports of earlier versions the same to the byte. */
    private static final Set<String> ALWAYS_OPENED = Set.of("tile", "objectgroup");

    private final Writer out;
    private boolean infinite;

    TiledXmlWriter(Writer out) {
        this.out = out;
    }

    void write(TiledElement root) throws IOException {
        infinite = root.flag("infinite", false);
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        write(root, "");
    }

    private void write(TiledElement element, String indent) throws IOException {
        out.write(indent + "<" + element.name());
        for (Map.Entry<String, String> attribute : element.attributes().entrySet()) {
            out.write(" " + attribute.getKey() + "=\"" + escape(attribute.getValue()) + "\"");
        }
        Optional<LayerCells> cells = element.cells();
        if (element.children().isEmpty() && cells.isEmpty() && !ALWAYS_OPENED.contains(element.name())) {
            out.write(element.text().isEmpty() ? "/>\n" : ">" + escape(element.text()) + "</" + element.name() + ">\n");
            return;
        }
        out.write(">\n");
        for (TiledElement child : element.children()) {
            write(child, indent + " ");
        }
        if (cells.isPresent()) {
            write(cells.get(), indent + " ");
        }
        out.write(indent + "</" + element.name() + ">\n");
    }

    private void write(LayerCells cells, String indent) throws IOException {
        Area area = cells.area();
        out.write(indent + "<data encoding=\"csv\">\n");
        if (infinite) {
            out.write(indent + " <chunk x=\"" + area.west() + "\" y=\"" + area.north() + "\" width=\"" + area.width()
                    + "\" height=\"" + area.height() + "\">\n");
        }
        for (int y = area.north(); y <= area.south(); y++) {
            out.write(cells.row(y) + (y < area.south() ? ",\n" : "\n"));
        }
        out.write((infinite ? indent + " </chunk>\n" : "") + indent + "</data>\n");
    }

    /** A character that XML cannot hold at all becomes the replacement character. */
    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            if ("<>&\"\n\r\t".indexOf(c) >= 0) {
                escaped.append("&#").append(c).append(';');
            } else {
                boolean legal = c >= ' ' && c != 0xFFFE && c != 0xFFFF && Character.getType(c) != Character.SURROGATE;
                escaped.appendCodePoint(legal ? c : REPLACEMENT);
            }
        });
        return escaped.toString();
    }
}
