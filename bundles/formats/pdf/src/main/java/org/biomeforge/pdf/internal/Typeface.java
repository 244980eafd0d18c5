package org.biomeforge.pdf.internal;

import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The one font, which has the Latin, Greek and Cyrillic letters. It comes with PDFBox, so every machine prints alike. */
final class Typeface {
    private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final int MISSING = '□';
    private static final double UNITS_TO_THE_EM = 1000;

    private final PDType0Font font;
    private final CmapLookup glyphs;
    private String firstMissing = "";

    Typeface(PDDocument document) throws IOException {
        try (InputStream file = PDDocument.class.getResourceAsStream(FILE)) {
            TrueTypeFont outlines = new TTFParser().parse(new RandomAccessReadBuffer(file));
            // Ligatures would make the text harder to search.
            outlines.setEnableGsub(false);
            glyphs = outlines.getUnicodeCmapLookup();
            font = PDType0Font.load(document, outlines, true);
        }
    }

    PDType0Font font() {
        return font;
    }

    /** A line of text with a box for each character that cannot be set. */
    String printable(String text) {
        StringBuilder line = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[\\p{Cc}\\p{Z}]", " ")
                .replaceAll("[\\p{Cf}\\uFE0F]", "")
                .codePoints()
                .forEach(character -> line.appendCodePoint(orBox(character)));
        return line.toString();
    }

    private int orBox(int character) {
        // The font has Hebrew, which would come out backwards.
        if (glyphs.getGlyphId(character) != 0
                && Character.getDirectionality(character) != Character.DIRECTIONALITY_RIGHT_TO_LEFT) {
            return character;
        }
        if (firstMissing.isEmpty()) {
            firstMissing = Character.toString(character);
        }
        return MISSING;
    }

    Optional<String> warning() {
        return firstMissing.isEmpty()
                ? Optional.empty()
                : Optional.of("the PDF's font lacks some characters, such as '" + firstMissing
                        + "', and shows boxes for them; the key as Markdown has them all");
    }

    /** In inches, for a size in points. */
    double width(String text, double size) throws IOException {
        return printedWidth(printable(text), size);
    }

    private double printedWidth(String printable, double size) throws IOException {
        return font.getStringWidth(printable) / UNITS_TO_THE_EM * size / Page.POINTS_TO_THE_INCH;
    }

    /** Breaks text into lines at its line ends and spaces, or within a word that is longer than a line. */
    List<String> wrap(String text, double size, double room) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.lines().toList()) {
            String rest = printable(paragraph).strip();
            int start = 0;
            do {
                int end = lineEnd(rest, start, size, room);
                lines.add(rest.substring(start, end).strip());
                start = end;
            } while (start < rest.length());
        }
        return lines;
    }

    private int lineEnd(String text, int start, double size, double room) throws IOException {
        int afterSpace = start;
        double used = 0;
        for (int at = start; at < text.length(); at++) {
            used += printedWidth(text.substring(at, at + 1), size);
            if (text.charAt(at) == ' ') {
                afterSpace = at + 1;
            } else if (used > room && at > start) {
                return afterSpace > start ? afterSpace : at;
            }
        }
        return text.length();
    }
}
