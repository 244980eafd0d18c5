package org.biomeforge.mapfile.internal;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.CellSize;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Sight;
import org.biomeforge.api.map.Step;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Wrap;
import org.biomeforge.api.map.Zoning;
import org.biomeforge.input.Allowance;
import org.biomeforge.json.Fields;

/** Makes a map of one file's JSON. */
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
            "kinds",
            RoomJson.KEY,
            RoofJson.KEY,
            MeshJson.IMAGES);
    private static final Set<String> PIECE_KEYS =
            Set.of("tile", "rotation", "mirrored", "part", "passable", "opaque", "look");
    private static final int MOST_KINDS = 1024;

    private final Fields root;
    private final FormatVersion version;
    private final FigureJson figures;
    private final StoryJson storyJson;
    private final TiledJson tiled = new TiledJson();
    private final int[] cells;
    private final Optional<CellSize> cellSize;
    private final Optional<Zoning> zoning;
    private final Map<String, Range> goals;
    private final Map<String, String> extras = new LinkedHashMap<>();
    private final List<Look> looks = new ArrayList<>();

    MapParser(MapJson text) {
        root = text.root();
        cells = text.cells();
        cellSize = CellSizeJson.read(root);
        zoning = ZoningJson.read(root);
        goals = GoalsJson.read(root);
        version = FormatVersion.numbered(root.whole("format"));
        figures = new FigureJson(version);
        storyJson = new StoryJson(version, figures);
    }

    TileMap parse() {
        tiled.readSources(root);
        Set<String> known = tiled.keys(version.topKeys(KEYS), TiledJson.KEY, TiledJson.SOURCES);

        root.json().asMap().forEach((key, value) -> {
            boolean isCellSize = key.equals(CellSizeJson.KEY) && cellSize.isPresent();
            boolean isGoals = key.equals(GoalsJson.KEY) && !goals.isEmpty();
            boolean isZoning = key.equals(ZoningJson.KEY) && zoning.isPresent();
            if (!known.contains(key) && !isCellSize && !isZoning && !isGoals) {
                UnknownKeys.keepTop(extras, key, value);
            }
        });
        try {
            return assemble();
        } catch (InputException bad) {
            throw new InputException("the map is damaged: " + bad.getMessage());
        }
    }

    private TileMap assemble() {
        Extent extent = extent();
        ModelJson models = new ModelJson(version);
        models.readFiles(root);
        for (Fields entry : root.objects("looks")) {
            looks.add(LookJson.read(entry, models)
                    .withGround(version == FormatVersion.ONE || entry.flag("ground", true)));
            UnknownKeys.keepLook(extras, looks.get(looks.size() - 1), entry, models);
        }
        List<Integer> origin = wholes(root, "origin", List.of(0, 0), "[x, y]");
        TileMap map = TileMap.builder(extent, palette(extent.topology()), cell -> cells[cell])
                .biome(root.text("biome", ""))
                .seed(root.text("seed", ""))
                .picks(picks(extent))
                .policy(root.text("policy", ""))
                .wrap(wrap())
                .cellSize(cellSize.orElse(null))
                .zoning(zoning.orElse(null))
                .origin(origin.get(0), origin.get(1))
                .rules(ClauseJson.read(root.objects("rules"), extras))
                .goals(goals)
                .fallbacks(root.wholes("fallbacks"))
                .rooms(RoomJson.readAll(root, cells.length))
                .roofs(RoofJson.readAll(root, cells.length))
                .story(story())
                .tiled(tiled.ofMap(root))
                .extras(extras)
                .build();
        if (map.hasOutline() && map.piecesInUse().stream().allMatch(Piece::isBlank)) {
            throw new InputException("every cell is beyond its outline");
        }
        new Allowance("it has", MOST_KINDS, "kinds of object")
                .spend(map.story().objects().stream()
                        .map(MapObject::kind)
                        .distinct()
                        .count());
        return map;
    }

    /** Those of a map with a seed are worked out from it. The players' view has none. */
    private List<Integer> picks(Extent extent) {
        List<Integer> picks =
                version == FormatVersion.TWO && root.text("seed", "").isEmpty() ? root.wholes("picks") : List.of();
        if (!picks.isEmpty() && picks.size() != extent.size()) {
            throw new InputException("'picks' must have a number for each of the " + extent.size() + " cells");
        }
        return picks;
    }

    private Extent extent() {
        Topology topology = Topology.SQUARE;
        int levels = 1;
        if (version == FormatVersion.TWO) {
            topology = Topology.named(root.text("grid", Topology.SQUARE.id()));
            levels = root.whole("levels", 1);
        }
        Extent extent = new Extent(topology, root.whole("width"), root.whole("height"), levels);
        if (cells.length != extent.size()) {
            throw new InputException("a " + extent + " map has " + extent.size() + " cells, not " + cells.length);
        }
        return extent;
    }

    private Wrap wrap() {
        boolean eastWest = version == FormatVersion.TWO
                && new JsonPrimitive(FormatVersion.EAST_WEST).equals(root.json().get("wrap"));
        return eastWest ? Wrap.EAST_WEST : Wrap.of(root.flag("wrap", false));
    }

    private List<Piece> palette(Topology topology) {
        Set<String> known = tiled.keys(version.keys(PIECE_KEYS, "climb"), TiledJson.KEY);
        List<Piece> palette = new ArrayList<>();
        for (Fields entry : root.objects("palette")) {
            extras.put("piece " + palette.size(), UnknownKeys.of(entry, known));
            boolean passable = entry.flag("passable", true);
            palette.add(new Piece(
                    entry.text("tile"),
                    topology.turn(entry.whole("rotation", 0), entry.flag("mirrored", false)),
                    part(entry, topology),
                    passable,
                    entry.flag("opaque", Piece.isUsuallyOpaque(entry.text("tile"), passable)),
                    version == FormatVersion.TWO && entry.flag("climb", false),
                    entry.has("look") ? Optional.of(tiled.addTo(look(entry, "look"), entry)) : Optional.empty()));
        }
        return palette;
    }

    /** @param form how the list is written, for the message if it is not as long as the usual one */
    private static List<Integer> wholes(Fields owner, String key, List<Integer> usual, String form) {
        List<Integer> numbers = owner.has(key) ? owner.wholes(key) : usual;
        if (numbers.size() != usual.size()) {
            throw new InputException("'" + owner.path() + key + "' must be " + form);
        }
        return numbers;
    }

    private static Part part(Fields entry, Topology topology) {
        if (topology.hasLevels() && entry.wholes("part").size() != 4) {
            List<Integer> numbers =
                    wholes(entry, "part", List.of(0, 0, 0, 1, 1, 1), "[column, row, level, columns, rows, levels]");
            return new Part(
                    numbers.get(0), numbers.get(1), numbers.get(2), numbers.get(3), numbers.get(4), numbers.get(5));
        }
        List<Integer> numbers = wholes(entry, "part", List.of(0, 0, 1, 1), "[column, row, columns, rows]");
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
        figures.readPictures(root);
        return new Story(
                        root.objects("objects").stream()
                                .map(storyJson::readObject)
                                .collect(Collectors.toList()),
                        kinds.json().keySet().stream()
                                .collect(Collectors.toMap(kind -> kind, kind -> look(kinds, kind))),
                        CellSet.ofRuns(root.wholes("fog"), cells.length),
                        steps("done"),
                        steps("undone"))
                .withSight(version == FormatVersion.TWO ? SightJson.read(root.object(SightJson.KEY)) : Sight.UNDECIDED);
    }

    private List<Step> steps(String key) {
        return root.objects(key).stream()
                .map(step -> storyJson.readStep(step, cells.length))
                .collect(Collectors.toList());
    }
}
