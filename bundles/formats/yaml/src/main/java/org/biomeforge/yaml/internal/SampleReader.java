package org.biomeforge.yaml.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Footprint;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Turn;
import org.biomeforge.input.Text;
import org.biomeforge.yaml.Value;

/** Reads text samples as grids of a biome's variants. */
final class SampleReader {
    private static final int AMBIGUOUS = -2;
    private static final int UNREAD = -3;

    private final Biome biome;
    private final Map<List<Object>, Integer> indices = new HashMap<>();

    /** For a large tile, its first cell. */
    private final Map<Integer, Integer> byCharacter = new HashMap<>();

    SampleReader(Biome biome, Map<String, Value.Entry> legend) {
        this.biome = biome;
        for (int index = 0; index < biome.variants().size(); index++) {
            Variant variant = biome.variants().get(index);
            indices.put(List.of(variant.tile(), variant.turn(), variant.part()), index);
            if (variant.turn().equals(Turn.NONE) && variant.part().isFirst()) {
                byCharacter.merge(variant.look().glyph().codePointAt(0), index, (one, another) -> AMBIGUOUS);
            }
        }
        legend.forEach((character, entry) ->
                entry.value().attempt(() -> readEntry(character, entry.value().text())));
    }

    /** Makes a character stand for cells of which a sample says nothing. */
    void markUnknown(Value character) {
        character.attempt(() -> byCharacter.put(codePoint(character.text()), SampleGrid.UNKNOWN));
    }

    private static int codePoint(String character) {
        if (character.codePointCount(0, character.length()) != 1) {
            throw new InputException("a sample's mark is one character, not " + Suggestions.quote(character));
        }
        return character.codePointAt(0);
    }

    private void readEntry(String character, String tile) {
        int mark = codePoint(character);
        CellPin pin = CellPin.of(Cell.of(0, 0), tile, biome);
        biome.tile(pin.tile());
        byCharacter.put(
                mark,
                IntStream.range(0, biome.variants().size())
                        .filter(index -> pin.admits(biome.variants().get(index))
                                && biome.variants().get(index).part().isFirst())
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                pin.tile() + " does not stand that way; give it 'rotate' or 'mirror'")));
    }

    SampleGrid read(Value name) {
        Document file = name.file();
        List<int[][]> levels = levelsOf(file);
        Extent extent = new Extent(biome.topology(), levels.get(0)[0].length, levels.get(0).length, levels.size());
        if (levels.stream().anyMatch(rows -> rows.length != extent.height() || rows[0].length != extent.width())) {
            throw new InputException(Place.of(file.name()), "its levels are not all of one size");
        }
        int[] characters = levels.stream()
                .flatMap(Arrays::stream)
                .flatMapToInt(Arrays::stream)
                .toArray();
        int[] variants = new int[characters.length];
        Arrays.fill(variants, UNREAD);
        SampleGrid sample = new SampleGrid(extent, variants);
        for (int cell = 0; cell < variants.length; cell++) {
            try {
                if (variants[cell] == UNREAD) {
                    lay(sample, characters, cell);
                }
            } catch (InputException bad) {
                int line = extent.z(cell) * (extent.height() + 1) + extent.y(cell) + 1;
                throw bad.at(new Place(file.name(), line, extent.x(cell) + 1));
            }
        }
        return sample;
    }

    /** A stacked sample has its levels from the lowest up, with an empty line between them. */
    private List<int[][]> levelsOf(Document file) {
        if (!biome.topology().hasLevels()) {
            return Collections.singletonList(Text.grid(file.name(), file.bytes()));
        }
        List<int[][]> levels = new ArrayList<>();
        List<String> lines = Text.lines(file.name(), file.bytes());
        int first = 0;
        for (int end = 0; end <= lines.size(); end++) {
            if (end == lines.size() || lines.get(end).trim().isEmpty()) {
                if (end > first) {
                    // The empty lines keep the line numbers of its messages right.
                    String level = String.join("", Collections.nCopies(first, "\n"))
                            + String.join("\n", lines.subList(first, end));
                    levels.add(Text.grid(file.name(), level.getBytes(StandardCharsets.UTF_8)));
                }
                first = end + 1;
            }
        }
        if (levels.isEmpty()) {
            throw new InputException(Place.of(file.name()), "the file is empty");
        }
        return levels;
    }

    private void lay(SampleGrid sample, int[] characters, int cell) {
        Integer first = byCharacter.get(characters[cell]);
        if (first == null || first == AMBIGUOUS) {
            throw new InputException(Suggestions.quote(new String(Character.toChars(characters[cell])))
                    + (first == null ? " is no tile's glyph" : " is the glyph of several tiles")
                    + "; say what it is under 'legend'");
        }
        if (first == SampleGrid.UNKNOWN || biome.variants().get(first).part().isWhole()) {
            sample.variants()[cell] = first;
        } else {
            layLarge(sample, characters, cell, biome.variants().get(first));
        }
    }

    /** The cell is the first of the tile's to be met. On hexes, which part that is depends on the turn and the place. */
    private void layLarge(SampleGrid sample, int[] characters, int cell, Variant variant) {
        Extent extent = sample.extent();
        Footprint footprint = variant.footprint();
        for (Part part : footprint.cells(variant.part(), extent.cell(cell)).keySet()) {
            Map<Part, Cell> covered = footprint.cells(part, extent.cell(cell));
            if (covered.values().stream()
                    .allMatch(other -> extent.contains(other)
                            && sample.variants()[extent.number(other)] == UNREAD
                            && characters[extent.number(other)] == characters[cell])) {
                covered.forEach((each, other) -> sample.variants()[extent.number(other)] =
                        find(variant.tile(), variant.turn(), each, SampleGrid.UNKNOWN));
                return;
            }
        }
        Part size = variant.part();
        throw new InputException("the " + variant + " here is cut short; it covers " + size.columns() + "x"
                + size.rows() + (size.levels() > 1 ? "x" + size.levels() : "") + " cells");
    }

    private int find(Tile tile, Turn turn, Part part, int otherwise) {
        return indices.getOrDefault(List.of(tile, turn, part), otherwise);
    }

    /** What each variant becomes when its sample is flipped and turned. A tile turns with it if it can. */
    int[] images(Turn move) {
        int[] images = new int[biome.variants().size()];
        Arrays.setAll(images, index -> {
            Variant variant = biome.variants().get(index);
            Part part = new Footprint(biome.topology(), move).standing(variant.part());
            int unturned = find(variant.tile(), variant.turn(), part, index);
            return find(variant.tile(), variant.turn().then(move), part, unturned);
        });
        return images;
    }
}
