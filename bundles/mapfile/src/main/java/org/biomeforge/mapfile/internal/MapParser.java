package org.biomeforge.mapfile.internal;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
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
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Step;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.json.Fields;

/** Reads one map file. The cells are streamed into an array, since a tree of millions would not fit. */
final class MapParser {
    private static final Set<String> KEYS = Set.of(
            "format",
            "biome",
            "width",
            "height",
            "seed",
            "policy",
            "wrap",
            "origin",
            "rules",
            "palette",
            "fallbacks",
            "looks",
            "objects",
            "fog",
            "done",
            "undone",
            "kinds");
    private static final Set<String> PIECE_KEYS =
            Set.of("tile", "rotation", "mirrored", "part", "passable", "opaque", "look");
    private static final int MOST_CELLS = Grid.MOST_CELLS_A_SIDE * Grid.MOST_CELLS_A_SIDE;
    private static final Pattern POSITION = Pattern.compile("line (\\d+) column (\\d+)");

    private final Fields root = new Fields(new JsonObject(), "");
    private final Map<String, String> extras = new LinkedHashMap<>();
    private final List<Look> looks = new ArrayList<>();
    private int[] cells = {};

    TileMap parse(String text) {
        JsonReader reader = new JsonReader(new StringReader(text));
        reader.setStrictness(Strictness.STRICT);
        try {
            readTopLevel(reader);
        } catch (IOException | JsonParseException | IllegalStateException | NumberFormatException syntax) {
            throw explain(syntax, reader, text);
        }
        if (!root.has("format")) {
            throw new InputException("this is not a Biomeforge map: it has no 'format'");
        }
        root.json().asMap().forEach((key, value) -> {
            if (!KEYS.contains(key)) {
                Leftovers.keepTop(extras, key, value);
            }
        });
        try {
            return assemble();
        } catch (InputException bad) {
            throw new InputException("the map is damaged: " + bad.getMessage());
        }
    }

    private static InputException explain(Exception syntax, JsonReader reader, String text) {
        Matcher position = POSITION.matcher(reader.toString());
        if (text.trim().isEmpty() || !position.find()) {
            return new InputException("the file is empty");
        }
        String line = text.split("\n", -1)[Integer.parseInt(position.group(1)) - 1];
        int column = Math.min(line.length(), Integer.parseInt(position.group(2)));
        boolean ended = syntax instanceof EOFException
                || !text.trim().endsWith("}") && text.trim().startsWith("{");
        return new InputException("the map is " + (ended ? "cut short" : "damaged") + ": it cannot be read past line "
                + position.group(1) + ", near "
                + Suggestions.quote(line.substring(Math.max(0, column - 20), Math.min(line.length(), column + 20))
                        .trim())
                + (ended ? "" : " (JSON allows no comments, trailing commas or NaN)"));
    }

    private TileMap assemble() {
        for (Fields entry : root.objects("looks")) {
            looks.add(LookJson.read(entry));
            Leftovers.keepLook(extras, looks.get(looks.size() - 1), entry);
        }
        double[] origin = root.numbers("origin", 0, 0);
        return TileMap.builder(root.whole("width"), root.whole("height"), palette(), cells)
                .biome(root.text("biome", ""))
                .seed(root.text("seed", ""))
                .policy(root.text("policy", ""))
                .wrap(root.flag("wrap", false))
                .origin((int) origin[0], (int) origin[1])
                .rules(ClauseJson.read(root.objects("rules"), extras))
                .fallbacks(root.wholes("fallbacks"))
                .story(story())
                .extras(extras)
                .build();
    }

    private List<Piece> palette() {
        List<Piece> palette = new ArrayList<>();
        for (Fields entry : root.objects("palette")) {
            extras.put("piece " + palette.size(), Leftovers.of(entry, PIECE_KEYS));
            boolean passable = entry.flag("passable", true);
            palette.add(new Piece(
                    entry.text("tile"),
                    new Orientation(entry.whole("rotation", 0), entry.flag("mirrored", false)),
                    part(entry),
                    passable,
                    entry.flag("opaque", Piece.isUsuallyOpaque(entry.text("tile"), passable)),
                    entry.has("look") ? Optional.of(look(entry, "look")) : Optional.empty()));
        }
        return palette;
    }

    private static Part part(Fields entry) {
        List<Integer> numbers = entry.has("part") ? entry.wholes("part") : List.of(0, 0, 1, 1);
        if (numbers.size() != 4) {
            throw new InputException("'" + entry.path() + "part' must be [column, row, columns, rows]");
        }
        return new Part(numbers.get(0), numbers.get(1), numbers.get(2), numbers.get(3));
    }

    private Look look(Fields owner, String key) {
        if (owner.whole(key) < 0 || owner.whole(key) >= looks.size()) {
            throw new InputException("'" + owner.path() + key + "' is not an index into 'looks'");
        }
        return looks.get(owner.whole(key));
    }

    private Story story() {
        Fields kinds = root.object("kinds");
        return new Story(
                root.objects("objects").stream().map(StoryJson::readObject).collect(Collectors.toList()),
                kinds.json().keySet().stream().collect(Collectors.toMap(kind -> kind, kind -> look(kinds, kind))),
                CellSet.ofRuns(root.wholes("fog"), cells.length),
                steps("done"),
                steps("undone"));
    }

    private List<Step> steps(String key) {
        return root.objects(key).stream()
                .map(step -> StoryJson.readStep(step, cells.length))
                .collect(Collectors.toList());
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
}
