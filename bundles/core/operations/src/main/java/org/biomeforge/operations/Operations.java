package org.biomeforge.operations;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Origin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.edit.Distance;
import org.biomeforge.edit.Edited;
import org.biomeforge.edit.Editor;
import org.biomeforge.edit.Journey;
import org.biomeforge.edit.PlayerActions;
import org.biomeforge.edit.Reach;

/**
 * Makes, edits and exports maps with one engine. Every default is chosen here, so that all hosts agree. It is immutable
 * and thread-safe, and throws what {@link Engine} does.
 *
 * <p>Biomes are found by id alone, so that no spec can name a file. A host that takes paths reads the biome itself, and
 * adds it with {@link #withBiome}.
 */
public final class Operations {
    private final Engine engine;
    private final HostLimits limits;
    private final Map<String, Biome> addedBiomes;

    public Operations(Engine engine, HostLimits limits) {
        this(engine, limits, Map.of());
    }

    private Operations(Engine engine, HostLimits limits, Map<String, Biome> addedBiomes) {
        this.engine = engine;
        this.limits = limits;
        this.addedBiomes = addedBiomes;
    }

    /** A copy that knows a biome under an id, in place of any installed one. */
    public Operations withBiome(String id, Biome biome) {
        Map<String, Biome> more = new HashMap<>(addedBiomes);
        more.put(id, biome);
        return new Operations(engine, limits, more);
    }

    public Engine engine() {
        return engine;
    }

    public HostLimits limits() {
        return limits;
    }

    /** In alphabetical order. */
    public Set<String> biomeIds() {
        Set<String> ids = new TreeSet<>(engine.catalog().ids(Kind.BIOME));
        ids.addAll(addedBiomes.keySet());
        return ids;
    }

    /** @throws InputException if there is no such biome, or it cannot be read */
    public Biome biome(String id) {
        if (!biomeIds().contains(id)) {
            throw new InputException(Suggestions.unknown("biome", id, biomeIds()));
        }
        Biome added = addedBiomes.get(id);
        return added != null ? added : engine.biome(id);
    }

    /**
     * Empty too if it cannot be read, as when a plugin that it needs is gone. Warnings about its file are dropped:
     * they were given when the map was made, and would otherwise follow every edit.
     */
    public Optional<Biome> findBiome(String id) {
        ReadLog dropped = ReadLog.open();
        try (dropped) {
            return biomeIds().contains(id) ? Optional.of(biome(id)) : Optional.empty();
        } catch (InputException | PluginException unreadable) {
            return Optional.empty();
        }
    }

    /** @throws InputException unless just one biome has a preset of that id */
    public String biomeOfPreset(String presetId) {
        Map<String, List<String>> owners = new TreeMap<>();
        for (String id : biomeIds()) {
            findBiome(id).map(Biome::presets).orElse(List.of()).forEach(preset -> owners.computeIfAbsent(
                            preset.id(), unseen -> new ArrayList<>())
                    .add(id));
        }
        List<String> found = owners.getOrDefault(presetId, List.of());
        // Biomes that are derived from a built-in one inherit its presets.
        List<String> builtIn = found.stream().filter(this::isBuiltIn).collect(Collectors.toList());
        if (found.size() == 1 || builtIn.size() == 1) {
            return (builtIn.size() == 1 ? builtIn : found).get(0);
        }
        throw new InputException(
                found.isEmpty()
                        ? Suggestions.unknown("preset", presetId, owners.keySet())
                        : "the biomes " + String.join(" and ", found) + " each have the preset " + presetId
                                + "; name one of them");
    }

    /** Whether the biome of that id is one that ships with Biomeforge. */
    public boolean isBuiltIn(String id) {
        return !addedBiomes.containsKey(id)
                && engine.catalog()
                        .winner(Kind.BIOME, id)
                        .filter(entry -> entry.origin().source().equals(Origin.BUILT_IN))
                        .isPresent();
    }

    /** What a host may offer. It reads every biome and policy, so keep the result. */
    public Choices choices() {
        return new ChoiceFinder(this).find();
    }

    /**
     * Fills in what a spec leaves out, and checks it. Before {@link #generate(Request)}, a host may add what only it has,
     * such as a way to cancel or to watch, through {@link Request#toBuilder}.
     */
    public Request request(MapSpec spec) {
        return Requests.of(spec, biome(spec.biome()), engine.catalog(), limits);
    }

    /** Its warnings include those from reading the biome. */
    public MapResult generate(MapSpec spec) {
        return withReadWarnings(() -> generate(request(spec)));
    }

    /** A warning is also passed to the request's own listener, if the generator gave it. */
    public MapResult generate(Request request) {
        return make(request, engine::generate);
    }

    /** Cuts a map from the request's endless world, at a column and row of maps of its size. */
    public MapResult chunk(Request request, int column, int row) {
        return make(request, listened -> engine.world(listened).chunk(column, row));
    }

    private MapResult make(Request request, Function<Request, TileMap> maker) {
        Set<Warning> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
        TileMap map = maker.apply(request.toBuilder()
                .reportWarningsTo(message -> {
                    warnings.add(new Warning(Warning.Topic.OTHER, message));
                    request.warn(message);
                })
                .build());
        warnings.addAll(MapWarnings.of(map, request, engine));
        return new MapResult(map, List.of(), List.copyOf(warnings));
    }

    /** Opens a saved map. */
    public MapResult open(Path file) {
        return withReadWarnings(() -> new MapResult(engine.open(file), List.of(), List.of()));
    }

    private static MapResult withReadWarnings(Supplier<MapResult> work) {
        try (ReadLog log = ReadLog.open()) {
            MapResult result = work.get();
            List<Warning> warnings = new ArrayList<>();
            log.warnings().forEach(problem -> warnings.add(Warning.of(problem)));
            warnings.addAll(result.warnings());
            return new MapResult(result.map(), result.notes(), warnings);
        }
    }

    /** Gives the map after an edit, and leaves the given one as it was. */
    public MapResult edit(TileMap map, EditSpec spec) {
        Optional<Biome> biome = findBiome(map.biome());
        Warning.Topic topic = biome.isPresent() ? Warning.Topic.OTHER : Warning.Topic.MISSING_BIOME;
        List<Warning> warnings = new ArrayList<>();
        Editor editor = new Editor(engine, map, biome, message -> warnings.add(new Warning(topic, message)));
        Edited edited = spec.applyTo(map, editor);
        spec.assumedLevel(map.extent()).ifPresent(warnings::add);
        return new MapResult(edited.map(), edited.notes(), warnings, edited.route(), edited.metSomething());
    }

    /**
     * Gives the map after a player has moved their hero, or opened or shut a door beside it. The route and the message of
     * a refusal hold no secret, so the player may be told them. The notes are for the game master.
     */
    public MapResult play(TileMap map, String heroId, EditSpec spec) {
        Edited edited = spec.applyTo(map, heroId);
        List<Warning> warnings = new ArrayList<>();
        spec.assumedLevel(map.extent()).ifPresent(warnings::add);
        return new MapResult(edited.map(), edited.notes(), warnings, edited.route(), edited.metSomething());
    }

    /** The cells to which a player can walk their hero. They tell no secret. */
    public CellSet reachable(TileMap map, String heroId) {
        return new PlayerActions(map, heroId).reachable();
    }

    /** What a ruler shows between two cells. It tells no secret. */
    public Distance measure(TileMap map, Selection from, Selection to) {
        return Distance.between(map, from.cellWithin(map.extent()), to.cellWithin(map.extent()));
    }

    /** Takes all the heroes from one map, which has that id in its campaign, to another. */
    public Journey travel(TileMap from, String fromId, TileMap to) {
        return Journey.of(from, fromId, to);
    }

    /** Whole sentences on whether the exit can be reached, or the level played. They may name secrets. */
    public List<String> reach(TileMap map) {
        return Reach.report(map, findBiome(map.biome()), engine);
    }

    /** Whether {@link #reach} would do more than ask for a spawn and an exit. */
    public boolean hasReach(TileMap map) {
        return Reach.applies(map, findBiome(map.biome()));
    }

    /** The measures that work on a grid: the shipped ones in their usual order, and then those of plugins. */
    List<String> measureIds(Topology topology) {
        List<String> ids = new ArrayList<>(engine.catalog().idsFor(Kind.MEASURE, topology));
        ids.sort(Comparator.comparingInt(
                id -> Measures.NAMES.contains(id) ? Measures.NAMES.indexOf(id) : Integer.MAX_VALUE));
        return ids;
    }

    /** A map's value for every installed measure, by its id. One that fails is left out. */
    public Map<String, Double> measure(TileMap map) {
        Measures measures = Measures.of(map);
        Map<String, Double> values = new LinkedHashMap<>();
        for (String id : measureIds(map.topology())) {
            try {
                values.put(id, PluginException.guard(Kind.MEASURE.describe(id), () -> engine.catalog()
                        .get(Kind.MEASURE, id)
                        .of(measures)));
            } catch (InputException | PluginException broken) {
                // It is blamed when a goal names it.
            }
        }
        values.values().removeIf(value -> !Double.isFinite(value));
        return values;
    }

    /** The goals that a map was bound to, or else its biome's own. */
    public Map<String, Range> goalsOf(TileMap map) {
        return map.goals().isEmpty() ? findBiome(map.biome()).map(Biome::goals).orElse(Map.of()) : map.goals();
    }

    /** The kinds of object that can be placed on a map. */
    public List<String> objectKinds(TileMap map) {
        Set<String> kinds = new LinkedHashSet<>(MapObject.KINDS);
        findBiome(map.biome()).ifPresent(biome -> kinds.addAll(biome.objects().keySet()));
        kinds.addAll(map.story().kinds().keySet());
        return List.copyOf(kinds);
    }

    /** Refuses an export that could not be written, before a map is made for it. */
    public void checkExport(ExportSpec spec, Extent extent) {
        spec.check(extent, engine.catalog(), limits);
    }

    /** Writes a map to an output, to which the spec's wishes are added. Its stream is left open.
     *
     * @return the renderer's warnings
     */
    public List<Warning> export(TileMap map, ExportSpec spec, Output output) throws IOException {
        checkExport(spec, map.extent());
        List<Warning> warnings = new ArrayList<>();
        Output listened = output.withWarningsTo(message -> warnings.add(new Warning(Warning.Topic.OTHER, message)));
        engine.render(spec.view(map), spec.format(), spec.applyTo(listened));
        return warnings;
    }

    /** A map as one file in memory. A format of several files comes as a zip of them. */
    public ExportedFile export(TileMap map, ExportSpec spec) {
        return ExportedFile.of(map, spec, this);
    }
}
