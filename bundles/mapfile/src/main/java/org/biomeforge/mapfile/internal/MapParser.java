package org.biomeforge.mapfile.internal;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;

/** Reads one map file. The cells are streamed into an array, since a tree of millions would not fit. */
final class MapParser {
    private static final Set<String> KEYS =
            Set.of("format", "biome", "width", "height", "seed", "policy", "wrap", "palette", "fallbacks", "looks");
    private static final Set<String> PIECE_KEYS = Set.of("tile", "rotation", "mirrored", "passable", "look");
    private static final int MOST_CELLS = Grid.MOST_CELLS_A_SIDE * Grid.MOST_CELLS_A_SIDE;
    private static final Pattern POSITION = Pattern.compile("line (\\d+) column (\\d+)");

    private final Fields root = new Fields(new JsonObject(), "");
    private final Map<String, String> extras = new LinkedHashMap<>();
    private int[] cells = {};

    TileMap parse(String text) {
        JsonReader reader = new JsonReader(new StringReader(text));
        reader.setStrictness(Strictness.STRICT);
        try {
            readTopLevel(reader);
        } catch (IOException | JsonParseException | IllegalStateException | NumberFormatException syntax) {
            Matcher position = POSITION.matcher(reader.toString());
            throw new InputException("the map is damaged or cut short: it cannot be read past "
                    + (position.find() ? "line " + position.group(1) + ", column " + position.group(2) : "its start"));
        }
        if (!root.has("format")) {
            throw new InputException("this is not a Biomeforge map: it has no 'format'");
        }
        root.json().asMap().forEach((key, value) -> {
            if (!KEYS.contains(key)) {
                Leftovers.keepTop(extras, key, value);
            }
        });
        return TileMap.builder(root.whole("width"), root.whole("height"), palette(), cells)
                .biome(root.text("biome", ""))
                .seed(root.text("seed", ""))
                .policy(root.text("policy", ""))
                .wrap(root.flag("wrap", false))
                .fallbacks(root.wholes("fallbacks"))
                .extras(extras)
                .build();
    }

    private void readTopLevel(JsonReader reader) throws IOException {
        Set<String> seen = new HashSet<>();
        reader.beginObject();
        while (reader.hasNext()) {
            String key = reader.nextName();
            if (!seen.add(key)) {
                throw new InputException("the map is damaged: " + Suggestions.quote(key) + " is repeated");
            } else if (key.equals("cells") && reader.peek() == JsonToken.BEGIN_ARRAY) {
                readCells(reader);
            } else {
                root.json().add(key, JsonParser.parseReader(reader));
            }
            if (key.equals("format") && root.whole(key) != JsonMapFormat.FORMAT) {
                throw new InputException("this map is in format " + root.whole(key) + ", and this version of"
                        + " Biomeforge reads format " + JsonMapFormat.FORMAT);
            }
        }
        reader.endObject();
        reader.peek();
    }

    private void readCells(JsonReader reader) throws IOException {
        int count = 0;
        reader.beginArray();
        while (reader.hasNext()) {
            if (count == MOST_CELLS) {
                throw new InputException("the map has more than the limit of " + MOST_CELLS + " cells");
            }
            if (count == cells.length) {
                cells = Arrays.copyOf(cells, Math.max(1024, count * 2));
            }
            cells[count++] = reader.nextInt();
        }
        reader.endArray();
        cells = Arrays.copyOf(cells, count);
    }

    private List<Piece> palette() {
        List<Look> looks = new ArrayList<>();
        for (Fields entry : root.objects("looks")) {
            looks.add(LookJson.read(entry));
            Leftovers.keepLook(extras, looks.get(looks.size() - 1), entry);
        }
        List<Piece> palette = new ArrayList<>();
        for (Fields entry : root.objects("palette")) {
            int look = entry.whole("look", -1);
            if (look < -1 || look >= looks.size()) {
                throw new InputException("the map is damaged: '" + entry.path() + "look' is not in 'looks'");
            }
            Leftovers.keep(extras, "piece " + palette.size(), entry, PIECE_KEYS);
            palette.add(new Piece(
                    entry.text("tile"),
                    new Orientation(entry.whole("rotation", 0), entry.flag("mirrored", false)),
                    entry.flag("passable", true),
                    look < 0 ? Optional.empty() : Optional.of(looks.get(look))));
        }
        return palette;
    }
}
