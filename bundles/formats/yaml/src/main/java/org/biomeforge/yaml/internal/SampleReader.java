package org.biomeforge.yaml.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biomeforge.api.Pin;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Part;
import org.biomeforge.input.Text;
import org.biomeforge.yaml.Value;

/** Reads samples as grids of a biome's variants. */
final class SampleReader {
    private static final int NONE = -1;

    private final Biome biome;
    private final Map<List<Object>, Integer> indices = new HashMap<>();

    /** For a large tile, its north-west cell. */
    private final Map<Integer, Integer> byCharacter = new HashMap<>();

    SampleReader(Biome biome, Map<String, Value.Entry> legend) {
        this.biome = biome;
        for (int index = 0; index < biome.variants().size(); index++) {
            Variant variant = biome.variants().get(index);
            indices.put(List.of(variant.tile(), variant.orientation(), variant.part()), index);
            if (variant.orientation().equals(Orientation.UPRIGHT)
                    && variant.part().isFirst()) {
                byCharacter.merge(variant.look().glyph().codePointAt(0), index, (one, another) -> NONE);
            }
        }
        legend.forEach((character, entry) ->
                entry.value().attempt(() -> readEntry(character, entry.value().text())));
    }

    private void readEntry(String character, String tile) {
        if (character.codePointCount(0, character.length()) != 1) {
            throw new InputException("a legend's key is one character, not " + Suggestions.quote(character));
        }
        Pin pin = Pin.of(0, 0, tile, biome);
        biome.tile(pin.tile());
        byCharacter.put(
                character.codePointAt(0),
                IntStream.range(0, biome.variants().size())
                        .filter(index -> pin.admits(biome.variants().get(index))
                                && biome.variants().get(index).part().isFirst())
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                pin.tile() + " does not stand that way; give it 'rotate' or 'mirror'")));
    }

    int[][] read(Value name) {
        Document file = name.file();
        int[][] rows = Text.grid(file.name(), file.bytes());
        int[][] cells = new int[rows.length][rows[0].length];
        Arrays.stream(cells).forEach(row -> Arrays.fill(row, NONE));
        for (int y = 0; y < rows.length; y++) {
            for (int x = 0; x < rows[y].length; x++) {
                if (cells[y][x] == NONE) {
                    lay(rows, cells, x, y, new Place(file.name(), y + 1, x + 1));
                }
            }
        }
        return cells;
    }

    /** The first cell of a large tile to be met is its north-west. */
    private void lay(int[][] rows, int[][] cells, int x, int y, Place place) {
        Integer first = byCharacter.get(rows[y][x]);
        if (first == null || first == NONE) {
            throw new InputException(
                    place,
                    Suggestions.quote(new String(Character.toChars(rows[y][x])))
                            + (first == null ? " is no tile's glyph" : " is the glyph of several tiles")
                            + "; say what it is under 'legend'");
        }
        Variant variant = biome.variants().get(first);
        int columns = variant.part().columns();
        for (int cell = 0; cell < columns * variant.part().rows(); cell++) {
            Part part = new Part(
                    cell % columns, cell / columns, columns, variant.part().rows());
            int row = y + part.row();
            int column = x + part.column();
            if (row >= rows.length || column >= rows[0].length || rows[row][column] != rows[y][x]) {
                throw new InputException(
                        place,
                        "the " + variant + " here is cut short; it covers " + columns + "x" + part.rows() + " cells");
            }
            cells[row][column] = part.isWhole() ? first : find(variant.tile(), variant.orientation(), part, first);
        }
    }

    private int find(Tile tile, Orientation orientation, Part part, int otherwise) {
        return indices.getOrDefault(List.of(tile, orientation, part), otherwise);
    }

    /** A flipped and turned copy. Its tiles turn with it if they can. */
    int[][] moved(int[][] sample, Orientation move) {
        int[] images = new int[biome.variants().size()];
        Arrays.setAll(images, index -> {
            Variant variant = biome.variants().get(index);
            Part part = variant.part().moved(move);
            return find(
                    variant.tile(),
                    variant.orientation().then(move),
                    part,
                    find(variant.tile(), variant.orientation(), part, index));
        });
        int[][] copy = new int[sample.length][sample[0].length];
        for (int y = 0; y < copy.length; y++) {
            for (int x = 0; x < copy[y].length; x++) {
                copy[y][x] = images[sample[y][move.mirrored() ? copy[y].length - 1 - x : x]];
            }
        }
        for (int turned = 0; turned < move.rotation(); turned += 90) {
            copy = clockwise(copy);
        }
        return copy;
    }

    private static int[][] clockwise(int[][] rows) {
        int[][] turned = new int[rows[0].length][rows.length];
        for (int y = 0; y < turned.length; y++) {
            for (int x = 0; x < rows.length; x++) {
                turned[y][x] = rows[rows.length - 1 - x][y];
            }
        }
        return turned;
    }
}
