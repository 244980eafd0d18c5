package org.biomeforge.input;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.map.Grid;

/** Decodes text as editors save it. */
public final class Text {
    private Text() {}

    /** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark; other bytes are taken as Windows-1252. */
    public static String decode(byte[] bytes) {
        CharsetDecoder unicode = unicodeForm(bytes).newDecoder();
        Charset legacy = Charset.forName("windows-1252");
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        // Byte by byte, so that one pasted character does not garble the rest of a UTF-8 file.
        while (unicode.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, legacy));
        }
        String text = new String(out.array(), 0, out.position());
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        return text.substring(start);
    }

    /**
     * The characters of a drawing, row by row. Empty lines at its end are not rows. Editors trim spaces, so where
     * spaces are part of it, short rows are filled with them.
     *
     * @throws InputException if it is empty or ragged
     */
    public static int[][] grid(String name, byte[] bytes) {
        List<String> rows = new ArrayList<>(
                Arrays.asList(decode(bytes).replace('\u00A0', ' ').split("\r*\n|\r")));
        UnaryOperator<String> trimmed = row -> row.replaceFirst("(?<![ \t\\x1A])[ \t\\x1A]++$", "");
        while (!rows.isEmpty() && trimmed.apply(rows.get(rows.size() - 1)).isEmpty()) {
            rows.remove(rows.size() - 1);
        }
        int skipped = 0;
        while (skipped < rows.size() && rows.get(skipped).isEmpty()) {
            skipped++;
        }
        if (rows.isEmpty()) {
            throw new InputException(Place.of(name), "the file is empty");
        }
        boolean spaced = rows.stream().anyMatch(row -> trimmed.apply(row).contains(" "));
        int[][] grid = rows.stream()
                .skip(skipped)
                .map(row -> (spaced ? row : trimmed.apply(row)).codePoints().toArray())
                .toArray(int[][]::new);
        int width =
                spaced ? Arrays.stream(grid).mapToInt(row -> row.length).max().orElse(0) : grid[0].length;
        Grid.checkSize(width, grid.length);
        for (int y = 0; y < grid.length; y++) {
            int length = grid[y].length;
            if (length != width && !spaced) {
                throw new InputException(
                        new Place(name, skipped + y + 1, 1),
                        "this row has " + length + " cells, but the first has " + width);
            }
            grid[y] = Arrays.copyOf(grid[y], width);
            Arrays.fill(grid[y], length, width, ' ');
        }
        return grid;
    }

    /** Our formats start with a mark or an ASCII character, so the zero bytes give the form away. */
    private static Charset unicodeForm(byte[] bytes) {
        if (bytes.length < 4) {
            return StandardCharsets.UTF_8;
        }
        int head = ByteBuffer.wrap(bytes).getInt();
        if (head >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if ((head & 0xFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head >>> 16 == 0xFEFF || bytes[0] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return head >>> 16 == 0xFFFE || bytes[1] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }
}
