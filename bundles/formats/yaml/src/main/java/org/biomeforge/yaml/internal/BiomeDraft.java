package org.biomeforge.yaml.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Preset;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.CellSize;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Wrap;
import org.biomeforge.api.solve.Game;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;
import org.jspecify.annotations.Nullable;

/** A biome while its file, and those that it extends, are being read. */
final class BiomeDraft {

    private static final int MOST_OBJECTS = 256;
    private static final Set<String> KEYS_OF_THE_SEARCH =
            Set.of("tiles", "remove", "grid", "generator", "policy", "paths", "connected", "border", "goals", "zones");
    private static final Pattern VERSION = Pattern.compile("[0-9]{1,9}(\\.[0-9]{1,9}){0,2}");

    static final Keys<BiomeDraft> KEYS = new Keys<BiomeDraft>("key")
            .with("format", BiomeDraft::skip)
            .with("extends", BiomeDraft::skip)
            .with("grid", BiomeDraft::skip)
            .with("define", BiomeDraft::skip)
            .with("id", (draft, value) -> draft.id = value.id())
            .with("name", (draft, value) -> draft.name = value.text())
            .with("version", (draft, value) -> draft.version = version(value))
            .with("remove", (draft, value) -> draft.remove(value.items()))
            .with("size", (draft, value) -> draft.size = value)
            .with(
                    "cellSize",
                    (draft, value) -> draft.cellSize = value.isNothing() ? null : CellSize.parse(value.text()))
            .with("generator", (draft, value) -> draft.generator = NameList.one(value))
            .with(
                    "plainGenerator",
                    (draft, value) -> draft.plainGenerator = value.isNothing() ? NameList.none() : NameList.one(value))
            .with("paths", (draft, value) -> draft.paths = NameList.one(value))
            .with("policy", (draft, value) -> draft.policy = value)
            .with("fallback", (draft, value) -> draft.fallback = NameList.one(value))
            .with("connected", (draft, value) -> draft.connected = NameList.of(value))
            .with("border", (draft, value) -> draft.border = NameList.of(value))
            .with("bottom", (draft, value) -> draft.bottom = draft.tilesOfLevel(value, "bottom"))
            .with("top", (draft, value) -> draft.top = draft.tilesOfLevel(value, "top"))
            .with("patterns", (draft, value) -> draft.patterns.read(value))
            .with("game", (draft, value) -> draft.game = value.isNothing() ? null : value)
            .with("rules", (draft, value) -> draft.rules = RuleList.of(value))
            .with("zones", (draft, value) -> draft.zones.read(value))
            .with("presets", (draft, value) -> PresetDraft.readAll(value, draft.presets))
            .with("goals", (draft, value) -> draft.goalKeys.read(value, draft.goals))
            .with("sheets", (draft, value) -> draft.artLoader.images().readSheets(value))
            .with("tiled", (draft, value) -> draft.artLoader.readTiled(value))
            .with("kit", (draft, value) -> KitDraft.KEYS.read(value, draft.artLoader.kit()))
            .with("tiles", BiomeDraft::readTiles)
            .with("objects", BiomeDraft::readObjects)
            .with("settlement", (draft, value) -> draft.settlement.read(value))
            .with("furniture", (draft, value) -> draft.rooms.readFurniture(value, draft.artLoader))
            .with("rooms", (draft, value) -> draft.rooms.readKinds(value))
            .with("tables", (draft, value) -> draft.rooms.readTables(value))
            .advising(unknown -> Optional.of("if it is a tile, indent it under 'tiles'")
                    .filter(advice -> unknown.value().isMapping()));

    private final Topology topology;
    private final ArtLoader artLoader;
    private final Keys<Map<String, Range>> goalKeys;
    private final PatternDraft patterns = new PatternDraft();
    private final RoomsDraft rooms = new RoomsDraft();
    private final SettlementDraft settlement = new SettlementDraft();
    private final Map<String, LookDraft> objects = new LinkedHashMap<>();

    private final Map<String, TileDraft> tiles = new LinkedHashMap<>();
    private final Map<String, Range> goals = new LinkedHashMap<>();
    private final ZoneList zones = new ZoneList();
    private final Map<String, PresetDraft> presets = new LinkedHashMap<>();
    private final Set<String> removedTiles = new HashSet<>();
    private String id = "";
    private @Nullable String name;
    private @Nullable String version;
    private @Nullable Value policy;
    private @Nullable Value game;
    private @Nullable Value size;
    private @Nullable CellSize cellSize;

    /** Why a whole list of tiles was not read. Nothing else can be checked then. */
    private @Nullable InputException refusedTiles;

    private NameList generator = NameList.none();
    private NameList plainGenerator = NameList.none();
    private NameList paths = NameList.none();
    private NameList fallback = NameList.none();
    private NameList connected = NameList.none();
    private NameList border = NameList.none();
    private NameList bottom = NameList.none();
    private NameList top = NameList.none();
    private RuleList rules = new RuleList();

    BiomeDraft(Topology topology, Catalog catalog) {
        this.topology = topology;
        artLoader = new ArtLoader(catalog);
        goalKeys = Ranges.ofMeasures(catalog.ids(Kind.MEASURE));
    }

    private NameList tilesOfLevel(Value list, String key) {
        if (!topology.hasLevels() && !list.items().isEmpty()) {
            throw list.wrong("'" + key + "' lists the tiles of a level, so it needs 'grid: stacked'");
        }
        return NameList.of(list);
    }

    private void readObjects(Value mapping) {
        mapping.entries(UnaryOperator.identity()).forEach((kind, entry) -> {
            LookDraft look = objects.computeIfAbsent(kind, unseen -> new LookDraft(kind, artLoader));
            if (objects.size() > MOST_OBJECTS) {
                throw entry.key().wrong("the biome has more than the limit of " + MOST_OBJECTS + " kinds of object");
            }
            entry.value().attempt(() -> LookDraft.KEYS.read(entry.value(), look));
        });
    }

    /** For keys that are read before the rest, or that only hold anchors. */
    private void skip(Value value) {}

    private static String version(Value value) {
        if (!VERSION.matcher(value.text()).matches()) {
            throw value.wrong("a version is like 1.2.0, not " + Suggestions.quote(value.text()));
        }
        return value.text();
    }

    /** A file that changes how the search goes is meant for the search, so it does not inherit another generator. */
    void forgetPlainGenerator(Set<String> keysOfFile) {
        if (!Collections.disjoint(keysOfFile, KEYS_OF_THE_SEARCH)) {
            plainGenerator = NameList.none();
        }
    }

    void forgetIdentity() {
        name = null;
        version = null;
    }

    private void readTiles(Value mapping) {
        try {
            addTiles(mapping);
        } catch (InputException bad) {
            refusedTiles = bad.at(mapping.place());
        }
    }

    private void addTiles(Value mapping) {
        Map<String, Value.Entry> entries = mapping.entries(UnaryOperator.identity());
        if (entries.size() > Biome.MOST_VARIANTS) {
            Biome.checkVariantCount(entries.size());
        }
        removeWithKin(redefined(entries));
        entries.forEach((tile, entry) -> {
            if (tile.trim().isEmpty() || tile.chars().anyMatch(Character::isISOControl)) {
                entry.key().error("a tile's name must be printable text on one line");
            }
            TileDraft draft = tiles.computeIfAbsent(tile, unseen -> new TileDraft(tile, topology, artLoader));
            entry.value().attempt(() -> draft.read(entry));
        });
    }

    /** A biome may have had a tile of some name before its base gained one. Giving it edges shows that it is its own. */
    private Set<String> redefined(Map<String, Value.Entry> entries) {
        Set<String> names = new HashSet<>();
        entries.forEach((tile, entry) -> {
            TileDraft inherited = tiles.get(tile);
            boolean isNewer = inherited != null && !inherited.akin().isEmpty();
            if (isNewer
                    && entry.value().isMapping()
                    && entry.value().entries(Keys::canonical).containsKey("edges")) {
                names.add(tile);
            }
        });
        return names;
    }

    private void remove(List<Value> names) {
        names.stream()
                .filter(tile -> !tiles.containsKey(tile.text()))
                .forEach(tile -> tile.error(Suggestions.unknown("tile", tile.text(), tiles.keySet())));
        removeWithKin(names.stream().map(Value::text).collect(Collectors.toSet()));
    }

    private void removeWithKin(Set<String> names) {
        if (names.isEmpty()) {
            return;
        }
        tiles.keySet().removeAll(names);
        removedTiles.addAll(names);
        tileNames().forEach(list -> list.drop(names));
        rooms.remove(names);
        removeWithKin(tiles.entrySet().stream()
                .filter(tile -> !Collections.disjoint(tile.getValue().akin(), names))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet()));
    }

    private List<NameList> tileNames() {
        List<NameList> all = new ArrayList<>(List.of(fallback, border, bottom, top));
        tiles.values().forEach(tile -> all.addAll(tile.tileNames()));
        all.addAll(rooms.tileNames());
        all.addAll(settlement.tileNames());
        return all;
    }

    /** @param ownFile the last of the files that were read */
    Biome compile(Document document, Value ownFile, Catalog catalog) {
        if (refusedTiles != null) {
            throw refusedTiles;
        }
        if (tiles.isEmpty()) {
            throw new InputException(new Place(document.name(), 1, 1), "the biome has no 'tiles'");
        }
        tileNames().forEach(names -> names.keepKnown("tile", tiles.keySet()));
        List<Variant> variants = new ArrayList<>();
        Biome.checkVariantCount(
                tiles.values().stream().mapToInt(TileDraft::variantCount).sum());
        tiles.values().forEach(tile -> variants.addAll(tile.variants()));
        Set<String> labels = new LinkedHashSet<>();
        for (Variant variant : variants) {
            for (int direction = 0; direction < topology.directions(); direction++) {
                labels.addAll(variant.edge(direction));
            }
        }
        connected.keepKnown("edge label", labels);

        Biome.Builder biome = patterns.start(id, variants, new EdgeRules(topology, variants, tiles))
                .connected(connected.texts())
                .border(border.texts())
                .bottom(bottom.texts())
                .top(top.texts())
                .cellSize(cellSize)
                .goals(goals);
        Map<String, Look> kinds = new LinkedHashMap<>();
        objects.values().forEach(look -> look.checkModel(1));
        objects.forEach((kind, look) -> kinds.put(kind, look.finish(false)));
        biome.objects(kinds);
        biome.furniture(rooms.furniture(variants, tiles.keySet()));
        rooms.addTo(biome, kinds.keySet());
        settlement.addTo(biome, labels);
        Optional.ofNullable(name).ifPresent(biome::name);
        Optional.ofNullable(version).ifPresent(biome::version);
        Optional.ofNullable(size).ifPresent(value -> value.attempt(() -> resize(biome, value)));
        generator.keepKnown(Kind.GENERATOR.toString(), catalog.ids(Kind.GENERATOR));
        generator.texts().forEach(biome::generator);
        // A host without that generator can still use the biome.
        plainGenerator.texts().stream()
                .filter(catalog.ids(Kind.GENERATOR)::contains)
                .forEach(biome::plainGenerator);
        paths.keepKnown(Kind.PATHS.toString(), catalog.ids(Kind.PATHS));
        paths.texts().forEach(biome::paths);
        fallback.texts().forEach(biome::fallback);
        biome.rules(rules.checked(biome.build(), catalog));
        addZonesAndPresets(biome, new Inheritance(ownFile, removedTiles), catalog);
        Optional.ofNullable(game)
                .ifPresent(value -> value.attempt(() -> biome.game(checkedGame(value.text(), biome.build(), catalog))));
        Optional.ofNullable(policy)
                .ifPresent(value -> value.attempt(() -> PolicyPreference.apply(value, biome, catalog)));
        return biome.build();
    }

    private void addZonesAndPresets(Biome.Builder builder, Inheritance inheritance, Catalog catalog) {
        Biome zoned = builder.zones(zones.compile(builder.build(), inheritance)).build();
        List<Preset> suited = new ArrayList<>();
        presets.values().forEach(preset -> preset.compile(zoned, zones, inheritance, catalog)
                .ifPresent(suited::add));
        builder.presets(suited);
    }

    private void resize(Biome.Builder biome, Value written) {
        Size cells = Size.read(written, topology, biome.build().extent().levels());
        biome.size(cells.columns(), cells.rows(), cells.levels());
    }

    private static String checkedGame(String id, Biome biome, Catalog catalog) {
        Grid oneCell = new Grid(new Extent(biome.topology(), 1, 1, 1), Wrap.NONE);
        Game game = catalog.get(Kind.GAME, id, biome.topology());
        PluginException.guard(Kind.GAME.describe(id), () -> List.of(game.rules(biome), game.referee(biome, oneCell)));
        return id;
    }
}
