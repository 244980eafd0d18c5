package org.biomeforge.input;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.api.map.Grid;

/** Decodes text as editors save it. */
public final class Text {
    /** The most cells in a {@link #grid}. */
    public static final int MOST_CELLS = 1 << 20;

    /** Room for the largest map, a legend, and empty lines round them. */
    private static final int MOST_LINES = 2 * Grid.MOST_CELLS_A_SIDE;

    private static final int LONGEST_LINE = 4 * Grid.MOST_CELLS_A_SIDE;

    /** A file that was converted for Windows twice has two returns before each line feed. */
    private static final Pattern LINE_END = Pattern.compile("\r{0,2}\n|\r|\\z");

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private Text() {}

    /** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark; other bytes are taken as Windows-1252. */
    public static String decode(byte[] bytes) {
        return decode(bytes, guessedAt -> {});
    }

    /** As {@link #decode(String, byte[], String)} does for any text file. */
    public static String decode(String name, byte[] bytes) {
        return decode(name, bytes, "a text file");
    }

    /**
     * Decodes a file. If its encoding has to be guessed, it warns the {@link ReadLog}, with the first such place.
     *
     * @param wanted what the file should be, such as "a biome"
     * @throws InputException saying what it is, if it is not text
     */
    public static String decode(String name, byte[] bytes, String wanted) {
        if (!FileType.of(bytes).isText()) {
            throw FileType.refusal(name, bytes, wanted);
        }
        BitSet guessed = new BitSet();
        String text = decode(bytes, guessed::set);
        if (!guessed.isEmpty()) {
            ReadLog.warn(Problem.warning(
                    placeOf(name, text, guessed.nextSetBit(0)),
                    "this is not " + unicodeForm(bytes).name() + ", so it was read as Windows-1252 (Western European);"
                            + " if letters come out wrong, save the file as UTF-8"));
        }
        return text;
    }

    private static Place placeOf(String name, String text, int index) {
        String before = text.substring(0, Math.min(index, text.length()));
        int line =
                1 + (int) before.chars().filter(character -> character == '\n').count();
        return new Place(name, line, before.length() - before.lastIndexOf('\n'));
    }

    private static String decode(byte[] bytes, IntConsumer guessedAt) {
        Charset form = unicodeForm(bytes);
        CharsetDecoder unicode = form.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int bytesDone = 0;
        int charsDone = 0;
        // Byte by byte, so that one pasted character does not garble the rest of a UTF-8 file.
        while (unicode.reset().decode(in, out, true).isError()) {
            // Android's decoder stops after the bad bytes and the JDK's before them, so the good ones are counted.
            bytesDone += new String(out.array(), charsDone, out.position() - charsDone).getBytes(form).length;
            guessedAt.accept(out.position());
            out.put(inWindows1252(bytes[bytesDone++]));
            charsDone = out.position();
            in = ByteBuffer.wrap(bytes, bytesDone, bytes.length - bytesDone);
        }
        String text = new String(out.array(), 0, out.position());
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        return text.substring(start);
    }

    /** Five bytes mean nothing in it. Android reads those as control characters, and the JDK as the replacement one. */
    private static char inWindows1252(byte code) {
        char read = new String(new byte[] {code}, WINDOWS_1252).charAt(0);
        return code < 0 && Character.isISOControl(read) ? '\uFFFD' : read;
    }

    /**
     * The lines of a drawing, however they end, with no-break spaces made plain.
     *
     * @throws InputException if the file is not plain text, or they are far too many or too long for any map
     */
    public static List<String> lines(String name, byte[] bytes) {
        if (FileType.of(bytes) != FileType.TEXT || FileType.isBiomeYaml(bytes)) {
            throw FileType.refusal(name, bytes, "a drawing in characters");
        }
        String text = decode(name, bytes).replace('\u00A0', ' ');
        List<String> lines = new ArrayList<>();
        Matcher end = LINE_END.matcher(text);
        for (int start = 0; start < text.length() && end.find(start); start = end.end()) {
            if (lines.size() == MOST_LINES || end.start() - start > LONGEST_LINE) {
                throw new InputException(
                        Place.of(name), "it is larger than the limit of " + Grid.MOST_CELLS_A_SIDE + " cells a side");
            }
            lines.add(text.substring(start, end.start()));
        }
        return lines;
    }

    /**
     * The characters of a drawing, row by row. Empty lines at its end are not rows. Editors trim spaces, so where
     * spaces are part of it, short rows are filled with them.
     *
     * @throws InputException if it is empty, ragged or too large
     */
    public static int[][] grid(String name, byte[] bytes) {
        List<String> rows = lines(name, bytes);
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
        new Allowance("the drawing has", MOST_CELLS, "cells").spend((long) width * grid.length);
        for (int y = 0; y < grid.length; y++) {
            int length = grid[y].length;
            if ((length != width || width == 0) && !spaced) {
                throw new InputException(
                        new Place(name, skipped + y + 1, 1),
                        width == 0
                                ? "this row has only spaces"
                                : "this row has " + length + " cells, but the first has " + width);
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
