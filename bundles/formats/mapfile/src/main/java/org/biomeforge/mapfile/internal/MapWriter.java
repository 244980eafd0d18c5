package org.biomeforge.mapfile.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.ModelPicker;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Room;
import org.biomeforge.api.map.Sight;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Wrap;

/** Writes one map file, with a line for each entry and each row of cells, so that people and diffs can read it. */
final class MapWriter {
    /** The picks are only for other programs, and must leave room among the values that a file may have. */
    private static final int MOST_CELLS_WITH_PICKS = 1 << 20;

    private final TileMap map;
    private final Writer out;
    private final FormatVersion version;
    private final FigureJson figures;
    private final StoryJson storyJson;
    private final TiledJson tiled = new TiledJson();
    private final Map<Look, Integer> looks = new LinkedHashMap<>();

    MapWriter(TileMap map, Writer out) {
        this.map = map;
        this.out = out;
        version = FormatVersion.oldestFor(map);
        figures = new FigureJson(version);
        storyJson = new StoryJson(version, figures);
    }

    void write() throws IOException {
        Story story = map.story();
        out.write("{\n  \"format\": " + version.number);
        field("biome", quote(map.biome()));
        if (version == FormatVersion.TWO) {
            field("grid", quote(map.topology().id()));
        }
        field("width", map.width());
        field("height", map.height());
        if (version == FormatVersion.TWO) {
            field("levels", map.extent().levels());
        }
        if (map.cellSize().isPresent()) {
            field(CellSizeJson.KEY, CellSizeJson.write(map.cellSize().get()));
        }
        writeHowItWasMade();
        list("palette", map.palette().size(), this::piece);
        list("cells", map.height() * map.extent().levels(), index -> row(index, map::paletteIndex));
        writeStory(story);
        JsonObject kinds = new JsonObject();
        story.kinds().forEach((kind, look) -> kinds.addProperty(kind, indexOf(look)));
        field("kinds", kinds);
        if (map.tiled().isPresent()) {
            field(TiledJson.KEY, tiled.indexOf(map.tiled().get()));
        }
        if (tiled.isUsed()) {
            list(TiledJson.SOURCES, tiled.size(), tiled::writeSource);
        }
        for (Map.Entry<String, String> unknown : UnknownKeys.top(map).entrySet()) {
            boolean isReplaced = unknown.getKey().equals(CellSizeJson.KEY)
                            && map.cellSize().isPresent()
                    || unknown.getKey().equals(GoalsJson.KEY) && !map.goals().isEmpty();
            boolean isTaken = isReplaced || version.topKeys(Set.of()).contains(unknown.getKey());
            String key = isTaken ? UnknownKeys.SET_ASIDE + unknown.getKey() : unknown.getKey();
            if (!isTaken || !UnknownKeys.top(map).containsKey(key)) {
                field(key, unknown.getValue());
            }
        }
        if (figures.pictureCount() > 0) {
            list(FigureJson.PICTURES, figures.pictureCount(), figures::writePicture);
        }
        writeLooks();
        out.write("\n}\n");
    }

    private void writeStory(Story story) throws IOException {
        list(
                "objects",
                story.objects().size(),
                index -> storyJson.write(story.objects().get(index)));
        List<Room> rooms = map.rooms().all();
        if (!rooms.isEmpty()) {
            list(RoomJson.KEY, rooms.size(), index -> RoomJson.write(rooms.get(index)));
        }
        if (!map.roofs().isEmpty()) {
            list(
                    RoofJson.KEY,
                    map.roofs().size(),
                    index -> RoofJson.write(map.roofs().get(index)));
        }
        field("fallbacks", map.fallbacks());
        field("fog", story.fog().runs());
        if (!story.sight().equals(Sight.UNDECIDED)) {
            field(SightJson.KEY, SightJson.write(story.sight()));
        }
        list("done", story.done().size(), index -> storyJson.write(story.done().get(index)));
        list(
                "undone",
                story.undone().size(),
                index -> storyJson.write(story.undone().get(index)));
    }

    private void writeHowItWasMade() throws IOException {
        field("seed", quote(map.seed()));
        field("policy", quote(map.policy()));
        field("wrap", map.wrap() == Wrap.EAST_WEST ? quote(FormatVersion.EAST_WEST) : map.wraps());
        if (map.originX() != 0 || map.originY() != 0) {
            field("origin", List.of(map.originX(), map.originY()));
        }
        if (map.zoning().isPresent()) {
            field(ZoningJson.KEY, ZoningJson.write(map.zoning().get()));
        }
        if (!map.rules().isEmpty()) {
            list("rules", map.rules().size(), index -> ClauseJson.write(map, index));
        }
        if (!map.goals().isEmpty()) {
            field(GoalsJson.KEY, GoalsJson.write(map.goals()));
        }
    }

    private void writeLooks() throws IOException {
        List<Look> used = new ArrayList<>(looks.keySet());
        Extent extent = map.extent();
        if (extent.size() <= MOST_CELLS_WITH_PICKS && used.stream().anyMatch(Look::hasAlternatives)) {
            ModelPicker picker = new ModelPicker(map);
            list("picks", extent.height() * extent.levels(), index -> row(index, picker::picks));
        }
        ModelJson models = new ModelJson(version);
        list("looks", used.size(), index -> UnknownKeys.restoreLook(map, used.get(index), models));
        if (models.fileCount() > 0) {
            list(ModelJson.FILES, models.fileCount(), models::writeFile);
        }
        List<JsonObject> images = models.writeImages();
        if (!images.isEmpty()) {
            list(MeshJson.IMAGES, images.size(), images::get);
        }
    }

    private static String quote(String text) {
        return new JsonPrimitive(text).toString();
    }

    private void field(String key, Object json) throws IOException {
        out.write(",\n  " + quote(key) + ": " + json);
    }

    private void list(String key, int size, IntFunction<Object> line) throws IOException {
        field(key, "[");
        for (int index = 0; index < size; index++) {
            out.write((index == 0 ? "\n    " : ",\n    ") + line.apply(index));
        }
        out.write(size == 0 ? "]" : "\n  ]");
    }

    private JsonObject piece(int index) {
        Piece piece = map.palette().get(index);
        JsonObject json = new JsonObject();
        json.addProperty("tile", piece.tile());
        json.addProperty("rotation", piece.turn().degrees());
        json.addProperty("mirrored", piece.turn().mirrored());
        Part part = piece.part();
        if (!part.isWhole()) {
            JsonArray numbers = new JsonArray();
            numbersOf(part).forEach(numbers::add);
            json.add("part", numbers);
        }
        json.addProperty("passable", piece.passable());
        json.addProperty("opaque", piece.opaque());
        if (piece.climbable() && version == FormatVersion.TWO) {
            json.addProperty("climb", true);
        }
        piece.look().ifPresent(look -> json.addProperty("look", indexOf(look)));
        piece.look().flatMap(Look::tiled).ifPresent(art -> json.add(TiledJson.KEY, tiled.write(art)));
        return UnknownKeys.addTo(json, map.extras().getOrDefault("piece " + index, ""));
    }

    private List<Integer> numbersOf(Part part) {
        return map.topology().hasLevels()
                ? List.of(part.column(), part.row(), part.level(), part.columns(), part.rows(), part.levels())
                : List.of(part.column(), part.row(), part.columns(), part.rows());
    }

    private int indexOf(Look look) {
        return looks.computeIfAbsent(look, unseen -> looks.size());
    }

    /** Rows are counted on from one level to the next. */
    private StringBuilder row(int index, IntUnaryOperator ofCell) {
        Extent extent = map.extent();
        int first = extent.number(0, index % extent.height(), index / extent.height());
        StringBuilder row = new StringBuilder();
        for (int x = 0; x < map.width(); x++) {
            row.append(x == 0 ? "" : ",").append(ofCell.applyAsInt(first + x));
        }
        return row;
    }
}
