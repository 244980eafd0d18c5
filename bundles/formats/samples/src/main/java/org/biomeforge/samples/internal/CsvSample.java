package org.biomeforge.samples.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Extent;
import org.biomeforge.input.Text;

/** A table in which each value is a cell, as Tiled, LDtk and spreadsheets export one. */
final class CsvSample {
    private static final String SEPARATORS = ",;\t";

    /** What Excel takes, in a first line, for the name of the separator. */
    private static final Pattern DECLARATION = Pattern.compile("sep=(.)");

    private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,10}");

    private CsvSample() {}

    /** Empty unless the file is named as a table, or holds one of numbers. Any other text is a grid of letters. */
    static Optional<Sample> read(Path file, byte[] bytes, SampleTiles tiles) {
        boolean named = file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.[ct]sv");
        List<String> lines = new ArrayList<>(Text.lines(file.toString(), bytes));
        Matcher declared = DECLARATION.matcher(lines.isEmpty() ? "" : lines.get(0));
        char separator = declared.matches() ? declared.group(1).charAt(0) : commonestSeparator(lines);
        if (declared.matches()) {
            lines.set(0, "");
        }
        List<List<String>> rows = new ArrayList<>();
        List<Integer> lineNumbers = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            if (!lines.get(line).replace('\u001A', ' ').replace("\0", "").matches(" *")) {
                rows.add(split(lines.get(line), separator));
                lineNumbers.add(line + 1);
            }
        }
        dropClosingSeparators(rows);
        if (rows.isEmpty() || !(named ? rows.get(0).size() > 1 || holdsNumbers(rows) : isTableOfNumbers(rows))) {
            return Optional.empty();
        }
        int width = rows.get(0).size();
        Sample.checkSize(width, rows.size(), "cut out a typical part");
        List<Placement> cells = new ArrayList<>();
        for (int y = 0; y < rows.size(); y++) {
            if (rows.get(y).size() != width) {
                throw new InputException(
                        new Place(file.toString(), lineNumbers.get(y), 1),
                        "this row has " + rows.get(y).size() + " values, but the first has " + width);
            }
            rows.get(y).forEach(value -> cells.add(new Placement(tileOf(value, tiles))));
        }
        warnOfHeadings(file, rows);
        return Optional.of(new Sample(file, Extent.square(width, rows.size()), cells));
    }

    private static char commonestSeparator(List<String> lines) {
        String unquoted = String.join("\n", lines).replaceAll("\"[^\"\n]*+\"", "");
        char commonest = ',';
        long most = 0;
        for (char separator : SEPARATORS.toCharArray()) {
            long count = unquoted.chars().filter(found -> found == separator).count();
            if (count > most) {
                commonest = separator;
                most = count;
            }
        }
        return commonest;
    }

    private static List<String> split(String line, char separator) {
        List<String> values = new ArrayList<>();
        StringBuilder value = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at < line.length(); at++) {
            char next = line.charAt(at);
            if (next == '"' && quoted && line.startsWith("\"", at + 1)) {
                value.append(line.charAt(++at));
            } else if (next == '"' && (quoted || value.toString().isBlank())) {
                quoted = !quoted;
            } else if (next == separator && !quoted) {
                values.add(value.toString().strip());
                value.setLength(0);
            } else {
                value.append(next);
            }
        }
        values.add(value.toString().strip());
        return values;
    }

    /** Tiled and LDtk end each row but the last with a comma, and some tools end every row so. */
    private static void dropClosingSeparators(List<List<String>> rows) {
        List<List<String>> closed = rows.stream()
                .filter(row -> row.size() > 1 && row.get(row.size() - 1).isEmpty())
                .toList();
        boolean allButLast = rows.size() > 1
                && closed.size() == rows.size() - 1
                && rows.get(rows.size() - 1).size() == rows.get(0).size() - 1;
        if (allButLast || closed.size() == rows.size()) {
            closed.forEach(row -> row.remove(row.size() - 1));
        }
    }

    private static boolean holdsNumbers(List<List<String>> rows) {
        return rows.stream().flatMap(List::stream).allMatch(NUMBER.asMatchPredicate());
    }

    private static boolean isTableOfNumbers(List<List<String>> rows) {
        return rows.stream().allMatch(row -> row.size() > 1) && holdsNumbers(rows);
    }

    private static void warnOfHeadings(Path file, List<List<String>> rows) {
        if (rows.size() > 1 && !holdsNumbers(rows.subList(0, 1)) && holdsNumbers(rows.subList(1, rows.size()))) {
            Warnings.about(file, "its first row was read as cells; if it has headings, delete it");
        }
    }

    private static SampleTile tileOf(String value, SampleTiles tiles) {
        // A tile's name must not pass for an option, and Tiled writes -1 for an empty cell.
        String wished = value.isEmpty() || value.equals("-1") ? "empty" : value;
        boolean isLetter = value.matches("[\\p{L}\\p{N}\\p{P}\\p{S}]");
        return tiles.get(
                value,
                wished,
                name -> SampleTile.plain(
                        name, Look.plain(name, true).withGlyph(isLetter ? value : SampleTile.NO_GLYPH)));
    }
}
