package org.biomeforge.api.biome;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.CellSize;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.map.Topology;
import org.jspecify.annotations.Nullable;

/** The tiles and rules of one kind of map. It is immutable; keep it, since generators cache their tables by it. */
public final class Biome {
    public static final int MOST_VARIANTS = 4096;
    /** The policy of a biome that names none. */
    public static final String USUAL_POLICY = "weights";

    /** The generator of a biome that names none. */
    public static final String USUAL_GENERATOR = "wfc";

    private final BiomeParts parts;
    private final List<Variant> variants;
    private final Map<String, Tile> tiles = new LinkedHashMap<>();
    private final GridAdjacency pairs;
    private final Tile fallback;
    private final List<Clause> rules;

    /** Made when it is first needed. It is immutable, so threads that race to make it do no harm. */
    private @Nullable Biome floors;

    private Biome(BiomeParts parts) {
        this.parts = parts;
        variants = parts.variants;
        checkVariantCount(variants.size());
        variants.forEach(variant -> tiles.putIfAbsent(variant.tile().name(), variant.tile()));
        pairs = new LargeTileAdjacency(topology(), variants, parts.adjacency);
        fallback = parts.fallback == null ? parts.likeliestTile() : tile(parts.fallback);
        rules = parts.rulesWithThoseOf(tiles.values());
        Stream.of(parts.border, parts.bottom, parts.top).flatMap(List::stream).forEach(this::tile);
    }

    /** Lets a reader refuse a biome before it does work that grows with the square of the count. */
    public static void checkVariantCount(int count) {
        BiomeParts.checkVariantCount(count);
    }

    public static Builder builder(String id, List<Variant> variants, Adjacency adjacency) {
        return gridBuilder(id, variants, GridAdjacency.of(adjacency));
    }

    /** A biome on the kind of grid that its variants are for. */
    public static Builder gridBuilder(String id, List<Variant> variants, GridAdjacency adjacency) {
        return new Builder(new BiomeParts(id, variants, adjacency));
    }

    public String id() {
        return parts.id;
    }

    public String name() {
        return parts.name;
    }

    /** One to three numbers with dots between, which its author raises with each release. */
    public String version() {
        return parts.version;
    }

    /** All variants. Constraints and policies know them by their index here. */
    public List<Variant> variants() {
        return variants;
    }

    public List<Tile> tiles() {
        return List.copyOf(tiles.values());
    }

    /** @throws InputException naming the nearest tile, if there is none of that name */
    public Tile tile(String tileName) {
        Tile tile = tiles.get(tileName);
        if (tile == null) {
            throw new InputException(Suggestions.unknown("tile", tileName, tiles.keySet()));
        }
        return tile;
    }

    public VariantSet select(Predicate<Variant> member) {
        return selectIndices(index -> member.test(variants.get(index)));
    }

    /** @throws InputException naming the nearest tile, if a name is not one's */
    public VariantSet selectTiles(Collection<String> names) {
        names.forEach(this::tile);
        return select(variant -> names.contains(variant.tile().name()));
    }

    public VariantSet selectIndices(IntPredicate member) {
        return new VariantSet(variants.size(), member);
    }

    /** Whether {@code other} may stand on that side of {@code variant}. */
    public boolean allows(int variant, Side side, int other) {
        return pairs.allows(variant, side.ordinal(), other);
    }

    /** Whether {@code other} may stand in that direction from {@code variant}, on any kind of grid. */
    public boolean allows(int variant, int direction, int other) {
        return pairs.allows(variant, direction, other);
    }

    /** The variants that may stand in that direction from {@code variant}, in rising order. */
    public IntStream allowedBeside(int variant, int direction) {
        return IntStream.range(0, variants.size()).filter(other -> pairs.allows(variant, direction, other));
    }

    /** The rule against a pair that is not allowed, in words. */
    public String objection(int variant, Side side, int other) {
        return pairs.objections(variant, side.ordinal(), other).get(0);
    }

    /** Every rule against a pair, in words; none if it is allowed. */
    public List<String> objections(int variant, int direction, int other) {
        return pairs.allows(variant, direction, other) ? List.of() : pairs.objections(variant, direction, other);
    }

    /** The kind of grid that its tiles are for. */
    public Topology topology() {
        return parts.extent.topology();
    }

    /** That of a map when no size is asked for. */
    public Extent extent() {
        return parts.extent;
    }

    /** The columns of a map when no size is asked for. */
    public int width() {
        return parts.extent.width();
    }

    public int height() {
        return parts.extent.height();
    }

    /** How far it is across a cell, if the biome says. */
    public Optional<CellSize> cellSize() {
        return Optional.ofNullable(parts.cellSize);
    }

    /** The id of the generator to use when none is asked for. */
    public String generator() {
        return parts.generator;
    }

    /**
     * The id of a generator that is used in place of {@link #generator} for a plain request: one that names no generator or
     * policy, and has no pin, rule or other wish that only a search can keep.
     */
    public Optional<String> plainGenerator() {
        return parts.plainGenerator;
    }

    /** The id of its path strategy. */
    public String paths() {
        return parts.paths;
    }

    /** The id of the policy to use when none is asked for. */
    public String policy() {
        return parts.policy;
    }

    /** In words, why its {@link #policy} is not the one that it prefers; empty if it is. */
    public String policyWarning() {
        return parts.policyWarning;
    }

    /** The tile that a fallback places: the one that the biome names, or else the likeliest. */
    public Tile fallback() {
        return fallback;
    }

    /** Edge labels whose tiles each form one network. */
    public List<String> connected() {
        return parts.connected;
    }

    /** The only tiles that may stand on the rim; empty when any may. */
    public List<String> border() {
        return parts.border;
    }

    /** The only tiles that may stand on the lowest level of a stacked map; empty when any may. */
    public List<String> bottom() {
        return parts.bottom;
    }

    /** Likewise, on the highest level. */
    public List<String> top() {
        return parts.top;
    }

    /** The rules that it lists, then a {@code count} or a {@code share} for each tile that has one. */
    public List<Clause> rules() {
        return rules;
    }

    /** The parts of a map that favour some tiles, from the lowest to the uppermost. */
    public List<Zone> zones() {
        return parts.zones;
    }

    /** Those of a preset, or its own for the id "". A preset that it does not have has none. */
    public List<Zone> zonesOf(String presetId) {
        return presetId.isEmpty()
                ? zones()
                : parts.findPreset(presetId).map(Preset::zones).orElse(List.of());
    }

    /** The kinds of map that it offers by name, in its author's order. */
    public List<Preset> presets() {
        return parts.presets;
    }

    /** @throws InputException naming the nearest preset, if there is none of that id */
    public Preset preset(String presetId) {
        return parts.findPreset(presetId).orElseThrow(() -> parts.unknownPreset(presetId));
    }

    /** The windows that its maps are made of, if it was learned from samples. They take the place of adjacency. */
    public Optional<Patterns> patterns() {
        return Optional.ofNullable(parts.patterns);
    }

    /** The id of the game whose levels its maps are. */
    public Optional<String> game() {
        return Optional.ofNullable(parts.game);
    }

    /** What a good map is like, by the name of the measure. */
    public Map<String, Range> goals() {
        return parts.goals;
    }

    /** The kinds of object that it adds or restyles, with their looks. */
    public Map<String, Look> objects() {
        return parts.objects;
    }

    /**
     * What it holds of a type that only some extensions know, as the built-in generators know its rooms and prefabs.
     */
    public <T> Optional<T> section(Class<T> type) {
        return Optional.ofNullable(type.cast(parts.sections.get(type)));
    }

    /** What its rooms can be furnished with, at every turn. */
    public List<Furniture> furniture() {
        return parts.furniture;
    }

    /** All that its maps can hold: its variants, and then those of its furniture. */
    public List<Variant> variantsAndFurniture() {
        return Stream.concat(variants.stream(), parts.furniture.stream().map(Furniture::variant))
                .collect(Collectors.toList());
    }

    /**
     * This square biome on a stacked grid, on which each level is a floor, or itself if it has floors already. Its
     * variants keep their indices, and its stairs follow them.
     *
     * @throws InputException if it is on another grid, or its furniture has no stairs up or none down
     */
    public Biome withFloors() {
        Biome made = hasFloors() ? this : floors;
        if (made == null) {
            made = new Biome(parts.stackedBy(new FloorAdjacency(this)));
            floors = made;
        }
        return made;
    }

    /** Whether {@link #withFloors} made it. */
    public boolean hasFloors() {
        return parts.adjacency instanceof FloorAdjacency;
    }

    /** The biome of a map on this grid that names it: itself {@linkplain #withFloors with floors} if it can have them there. */
    public Biome forGrid(Topology grid) {
        return grid.hasLevels() && FloorAdjacency.suits(this) ? withFloors() : this;
    }

    /** Collects a biome's parts, starting from the defaults of biome.yaml. */
    public static final class Builder {
        private final BiomeParts parts;

        private Builder(BiomeParts parts) {
            this.parts = parts;
        }

        public Builder name(String title) {
            parts.name = title;
            return this;
        }

        public Builder version(String numbers) {
            parts.version = numbers;
            return this;
        }

        public Builder size(int columns, int rows) {
            return size(columns, rows, parts.extent.levels());
        }

        /** Only a stacked biome has more than one level. */
        public Builder size(int columns, int rows, int levels) {
            parts.extent = new Extent(parts.extent.topology(), columns, rows, levels);
            return this;
        }

        /** Sets {@link Biome#cellSize}. */
        public Builder cellSize(@Nullable CellSize size) {
            parts.cellSize = size;
            return this;
        }

        public Builder generator(String generatorId) {
            parts.generator = generatorId;
            return this;
        }

        public Builder paths(String strategyId) {
            parts.paths = strategyId;
            return this;
        }

        public Builder policy(String policyId) {
            parts.policy = policyId;
            return this;
        }

        /** Sets {@link Biome#policyWarning}. */
        public Builder policyWarning(String reason) {
            parts.policyWarning = reason;
            return this;
        }

        public Builder fallback(String tile) {
            parts.fallback = tile;
            return this;
        }

        public Builder connected(List<String> edgeLabels) {
            parts.connected = edgeLabels;
            return this;
        }

        public Builder border(List<String> tiles) {
            parts.border = tiles;
            return this;
        }

        /** Sets {@link Biome#bottom}. */
        public Builder bottom(List<String> tiles) {
            parts.bottom = tiles;
            return this;
        }

        /** Sets {@link Biome#top}. */
        public Builder top(List<String> tiles) {
            parts.top = tiles;
            return this;
        }

        public Builder rules(List<Clause> clauses) {
            parts.rules = clauses;
            return this;
        }

        /** Sets {@link Biome#zones}. */
        public Builder zones(List<Zone> lowestFirst) {
            parts.zones = lowestFirst;
            return this;
        }

        /** Sets {@link Biome#presets}. */
        public Builder presets(List<Preset> recipes) {
            parts.presets = recipes;
            return this;
        }

        public Builder patterns(Patterns windows) {
            parts.patterns = windows;
            return this;
        }

        public Builder game(String gameId) {
            parts.game = gameId;
            return this;
        }

        public Builder goals(Map<String, Range> ranges) {
            parts.goals = ranges;
            return this;
        }

        public Builder objects(Map<String, Look> kinds) {
            parts.objects = kinds;
            return this;
        }

        /** Gives it a {@linkplain Biome#section section}, which must be immutable, in place of any other of that type. */
        public <T> Builder section(Class<T> type, T content) {
            parts.sections.put(type, content);
            return this;
        }

        /** Sets {@link Biome#furniture}. */
        public Builder furniture(List<Furniture> pieces) {
            parts.furniture = pieces;
            return this;
        }

        /** Sets {@link Biome#plainGenerator}. */
        public Builder plainGenerator(String generatorId) {
            parts.plainGenerator = Optional.of(generatorId);
            return this;
        }

        public Biome build() {
            return new Biome(parts.copy());
        }
    }
}
