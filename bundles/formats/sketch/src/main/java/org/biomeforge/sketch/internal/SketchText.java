package org.biomeforge.sketch.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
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
import org.biomeforge.api.map.Extent;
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

    /** The picture that it names in place of rows. */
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

    /** Editors trim spaces, so a short row has spaces to its end. Empty lines above and below are not rows. */
    public Drawing drawing(Engine engine) {
        Map<String, Mark> known = glyphs(engine);
        // A stacked map is mostly air, which is often printed as a space.
        Mark space = biome.topology().hasLevels() ? known.getOrDefault(" ", Mark.BLANK) : Mark.BLANK;
        known.put("?", Mark.ANY);
        known.putAll(legend);
        TextLayout layout = new TextLayout(name, lines, firstRow, biome.topology(), space != Mark.BLANK);
        Extent extent = layout.extent();
        Mark[] marks = new Mark[extent.size()];
        Arrays.fill(marks, space);
        for (TextLayout.Entry entry : layout.entries()) {
            Mark mark = known.get(entry.character());
            if (mark == null) {
                throw new InputException(entry.place(), explainUnknown(entry.character()));
            }
            marks[extent.number(entry.cell())] = mark;
        }
        return new MarkGrid(extent, marks);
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
        Extent column = new Extent(biome.topology(), 1, pieces.size(), 1);
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try {
            engine.render(TileMap.builder(column, pieces, cell -> cell).build(), "text", Output.to(text));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        int[] glyphs = text.toString(StandardCharsets.UTF_8)
                .lines()
                .mapToInt(line -> line.codePointBefore(line.length()))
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
