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
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Extent;
import org.biomeforge.input.Text;

/** A table in which each value is a cell, as Tiled, LDtk and spreadsheets export one. */
final class CsvSample {
    private static final String SEPARATORS = ",;\t";

    /** What Excel takes, in a first line, for the name of the separator. */
    private static final Pattern DECLARATION = Pattern.compile("sep=(.)");

    private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,10}");

    private static final Pattern WHOLE_WITH_POINT = Pattern.compile("^(-?[0-9]+)[.,]0+$");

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
        List<TurnedTile> cells = new ArrayList<>();
        for (int y = 0; y < rows.size(); y++) {
            if (rows.get(y).size() != width) {
                throw new InputException(
                        new Place(file.toString(), lineNumbers.get(y), 1),
                        "this row has " + rows.get(y).size() + " values, but the first has " + width);
            }
            rows.get(y).forEach(value -> cells.add(new TurnedTile(tileOf(value, tiles))));
        }
        warnOfText(file, rows, lineNumbers);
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
        // Spreadsheets and data tools may write 1 as 1.0, even in only some of the columns.
        values.replaceAll(cell -> WHOLE_WITH_POINT.matcher(cell).replaceFirst("$1"));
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

    /** Among numbers, text is more likely a heading, a title or a spreadsheet's error than a tile. */
    private static void warnOfText(Path file, List<List<String>> rows, List<Integer> lineNumbers) {
        List<String> values = rows.stream()
                .flatMap(List::stream)
                .filter(value -> !value.isEmpty())
                .toList();
        if (values.stream().filter(NUMBER.asMatchPredicate()).count() * 2 < values.size()) {
            return;
        }
        for (int y = 0; y < rows.size(); y++) {
            Optional<String> text = rows.get(y).stream()
                    .filter(value -> !value.isEmpty() && !NUMBER.matcher(value).matches())
                    .findFirst();
            if (text.isPresent()) {
                Warnings.about(
                        file,
                        Suggestions.quote(text.get()) + " on line " + lineNumbers.get(y)
                                + " is no whole number, and was read as a tile; if that line has headings or a title, delete it");
                return;
            }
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
