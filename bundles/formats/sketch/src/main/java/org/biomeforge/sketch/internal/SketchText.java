package org.biomeforge.sketch.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.input.Colors;
import org.jspecify.annotations.Nullable;

/** A sketch as text: a legend, a line of three dashes, and the rows. With no such line it is all rows, or all legend. */
public final class SketchText {
    private static final Pattern DIVIDER = Pattern.compile("-{3}[ \t]*");
    private static final Pattern PICTURE =
            Pattern.compile("[ \t]*+(?:[Pp]icture|PICTURE)[ \t]*+[:=][ \t]*+(.*[^ \t])[ \t]*+");
    private static final Pattern ENTRY =
            Pattern.compile("[ \t]*+(#[0-9A-Fa-f]{6}|[^ \t])[ \t]*+=[ \t]*+(.*[^ \t])[ \t]*+");
    private static final int LONGEST_ENTRY = 1024;
    private static final int MOST_ENTRIES = 256;
    private static final int COLOR_LENGTH = "#rrggbb".length();

    private final String name;
    private final Biome biome;
    private final List<String> lines;
    private final int firstRow;
    private final Map<String, Mark> legend = new LinkedHashMap<>();
    private @Nullable String picture;

    public SketchText(String name, List<String> lines, Biome biome) {
        this.name = name;
        this.biome = biome;
        this.lines = lines;
        int divider = firstLine(DIVIDER);
        int legendEnd = divider < lines.size() || firstLine(PICTURE) < lines.size() ? divider : 0;
        firstRow = legendEnd == divider ? Math.min(lines.size(), divider + 1) : 0;
        for (int line = 0; line < legendEnd; line++) {
            try {
                readEntry(lines.get(line));
            } catch (InputException bad) {
                throw bad.at(new Place(name, line + 1, 1));
            }
        }
    }

    private int firstLine(Pattern pattern) {
        return IntStream.range(0, lines.size())
                .filter(line -> pattern.matcher(lines.get(line)).matches())
                .findFirst()
                .orElse(lines.size());
    }

    private void readEntry(String line) {
        Matcher file = PICTURE.matcher(line);
        Matcher entry = ENTRY.matcher(line);
        if (file.matches()) {
            picture = file.group(1);
        } else if (entry.matches()) {
            if (line.length() > LONGEST_ENTRY || legend.size() == MOST_ENTRIES) {
                throw new InputException("the legend has more than the limit of 256 entries, of 1,024 characters each");
            }
            String key = entry.group(1);
            if (legend.put(key, Mark.parse(key, entry.group(2), biome)) != null) {
                throw new InputException(Suggestions.quote(key) + " is in the legend twice");
            }
        } else if (!line.isBlank() && !line.strip().startsWith("#")) {
            throw new InputException(
                    "a legend's line is like 'W = " + biome.tiles().get(0).name()
                            + "', with one character or a colour such as #3366ff before the sign");
        }
    }

    /** The PNG that it names in place of rows. */
    public Optional<String> picture() {
        return Optional.ofNullable(picture);
    }

    /** The legend's colours, as 0xRRGGBB. */
    public Map<Integer, Mark> colors() {
        Map<Integer, Mark> colors = new LinkedHashMap<>();
        legend.forEach((key, mark) -> {
            if (key.length() == COLOR_LENGTH) {
                colors.put(Colors.parse(key), mark);
            }
        });
        return colors;
    }

    /** Editors trim spaces, so a short row is blank to the end. Empty lines above and below are not rows. */
    public Drawing drawing(Engine engine) {
        int[] drawn = IntStream.range(firstRow, lines.size())
                .filter(line -> !lines.get(line).isBlank())
                .toArray();
        if (drawn.length == 0) {
            throw new InputException(Place.of(name), "the sketch has no rows");
        }
        List<int[]> rows = lines.subList(drawn[0], drawn[drawn.length - 1] + 1).stream()
                .map(row -> row.stripTrailing().codePoints().toArray())
                .toList();
        int width = rows.stream().mapToInt(row -> row.length).max().orElseThrow();
        Grid.checkSize(width, rows.size());
        Map<String, Mark> known = glyphs(engine);
        known.putAll(Map.of("?", Mark.ANY, " ", Mark.BLANK));
        known.putAll(legend);
        List<List<Mark>> marks = new ArrayList<>();
        for (int y = 0; y < rows.size(); y++) {
            marks.add(new ArrayList<>());
            for (int x = 0; x < rows.get(y).length; x++) {
                String character = Character.toString(rows.get(y)[x]);
                Mark mark = known.get(character);
                if (mark == null) {
                    throw new InputException(new Place(name, drawn[0] + y + 1, x + 1), explainUnknown(character));
                }
                marks.get(y).add(mark);
            }
        }
        return new Drawing(width, marks);
    }

    private String explainUnknown(String character) {
        return character.equals("\t")
                ? "a tab has no fixed width; use spaces"
                : Suggestions.quote(character) + " is not in the legend, and is no glyph of " + biome.id()
                        + "; ? stands for any tile, and a legend ends with a line of ---";
    }

    /** Glyphs turn with their tiles, so the text renderer is asked what each variant looks like. */
    private Map<String, Mark> glyphs(Engine engine) {
        List<Piece> pieces = biome.variants().stream().map(Variant::toPiece).toList();
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try {
            engine.render(
                    TileMap.builder(pieces.size(), 1, pieces, cell -> cell).build(), "text", Output.to(text));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        int[] glyphs = text.toString(StandardCharsets.UTF_8)
                .codePoints()
                .limit(pieces.size())
                .toArray();
        Map<String, Mark> marks = new HashMap<>();
        for (int glyph : glyphs) {
            marks.computeIfAbsent(
                    Character.toString(glyph),
                    shown -> Mark.only("glyph " + shown, biome.selectIndices(variant -> glyphs[variant] == glyph)));
        }
        return marks;
    }
}
