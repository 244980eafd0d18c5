package org.biomeforge.api.biome;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Side;
import org.jspecify.annotations.Nullable;

/** The tiles and rules of one kind of map. It is immutable; keep it, since generators cache their tables by it. */
public final class Biome {
    public static final int MOST_VARIANTS = 4096;
    /** The policy of a biome that names none. */
    public static final String USUAL_POLICY = "weights";

    /** The generator of a biome that names none. */
    public static final String USUAL_GENERATOR = "wfc";

    private static final int USUAL_SIDE = 15;
    private static final Comparator<Variant> BY_WEIGHT_IF_WHOLE =
            Comparator.comparingDouble(variant -> variant.part().isWhole() ? variant.weight() : -1);

    private final String id;
    private final String name;
    private final String version;
    private final List<Variant> variants;
    private final Map<String, Tile> tiles = new LinkedHashMap<>();
    private final Joints pairs;
    private final int width;
    private final int height;
    private final String generator;
    private final String paths;
    private final String policy;
    private final Tile fallback;
    private final List<String> connected;
    private final List<String> border;
    private final List<Clause> rules;
    private final Optional<Patterns> patterns;
    private final Optional<String> game;
    private final Map<String, Range> goals;
    private final Map<String, Look> objects;

    private Biome(Builder builder) {
        id = builder.id;
        name = builder.name;
        version = builder.version;
        variants = List.copyOf(builder.variants);
        checkVariantCount(variants.size());
        variants.forEach(variant -> tiles.putIfAbsent(variant.tile().name(), variant.tile()));
        pairs = new Joints(variants, builder.adjacency);
        width = builder.width;
        height = builder.height;
        generator = builder.generator;
        paths = builder.paths;
        policy = builder.policy;
        fallback = builder.fallback == null
                ? Collections.max(variants, BY_WEIGHT_IF_WHOLE).tile()
                : tile(builder.fallback);
        rules = List.copyOf(
                Stream.concat(builder.rules.stream(), tiles.values().stream().flatMap(tile -> tile.rules().stream()))
                        .collect(Collectors.toList()));
        patterns = Optional.ofNullable(builder.patterns);
        game = Optional.ofNullable(builder.game);
        connected = List.copyOf(builder.connected);
        border = List.copyOf(builder.border);
        border.forEach(this::tile);
        goals = Collections.unmodifiableMap(new LinkedHashMap<>(builder.goals));
        objects = Collections.unmodifiableMap(new LinkedHashMap<>(builder.objects));
    }

    /** Lets a reader refuse a biome before it does work that grows with the square of the count. */
    public static void checkVariantCount(int count) {
        if (count < 1 || count > MOST_VARIANTS) {
            throw new InputException("a biome has from 1 to " + MOST_VARIANTS
                    + " tiles, counting turned and flipped variants and each cell of a large tile; this has " + count);
        }
    }

    public static Builder builder(String id, List<Variant> variants, Adjacency adjacency) {
        return new Builder(id, variants, adjacency);
    }

    public String id() {
        return id;
    }

    public String name() {
        return name;
    }

    /** One to three numbers with dots between, which its author raises with each release. */
    public String version() {
        return version;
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
        return pairs.allows(variant, side, other);
    }

    /** The rule against a pair that is not allowed, in words. */
    public String objection(int variant, Side side, int other) {
        return pairs.objection(variant, side, other);
    }

    /** The columns of a map when no size is asked for. */
    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The id of the generator to use when none is asked for. */
    public String generator() {
        return generator;
    }

    /** The id of its path strategy. */
    public String paths() {
        return paths;
    }

    /** The id of the policy to use when none is asked for. */
    public String policy() {
        return policy;
    }

    /** The tile that a fallback places: the one that the biome names, or else the likeliest. */
    public Tile fallback() {
        return fallback;
    }

    /** Edge labels whose tiles each form one network. */
    public List<String> connected() {
        return connected;
    }

    /** The only tiles that may stand on the rim; empty when any may. */
    public List<String> border() {
        return border;
    }

    /** The rules that it lists, then a {@code count} or a {@code share} for each tile that has one. */
    public List<Clause> rules() {
        return rules;
    }

    /** The windows that its maps are made of, if it was learned from samples. They take the place of adjacency. */
    public Optional<Patterns> patterns() {
        return patterns;
    }

    /** The id of the game whose levels its maps are. */
    public Optional<String> game() {
        return game;
    }

    /** What a good map is like, by the name of the measure. */
    public Map<String, Range> goals() {
        return goals;
    }

    /** The kinds of object that it adds or restyles, with their looks. */
    public Map<String, Look> objects() {
        return objects;
    }

    /** Collects a biome's parts, starting from the defaults of biome.yaml. */
    public static final class Builder {
        private final String id;
        private final List<Variant> variants;
        private final Adjacency adjacency;
        private String name;
        private String version = "1.0.0";
        private int width = USUAL_SIDE;
        private int height = USUAL_SIDE;
        private String generator = USUAL_GENERATOR;
        private String paths = "none";
        private String policy = USUAL_POLICY;
        private @Nullable String fallback;
        private @Nullable Patterns patterns;
        private @Nullable String game;
        private List<String> connected = List.of();
        private List<String> border = List.of();
        private List<Clause> rules = List.of();
        private Map<String, Range> goals = Map.of();
        private Map<String, Look> objects = Map.of();

        private Builder(String id, List<Variant> variants, Adjacency adjacency) {
            this.id = id;
            this.name = id;
            this.variants = variants;
            this.adjacency = adjacency;
        }

        public Builder name(String title) {
            name = title;
            return this;
        }

        public Builder version(String numbers) {
            version = numbers;
            return this;
        }

        public Builder size(int columns, int rows) {
            Grid.checkSize(columns, rows);
            width = columns;
            height = rows;
            return this;
        }

        public Builder generator(String generatorId) {
            generator = generatorId;
            return this;
        }

        public Builder paths(String strategyId) {
            paths = strategyId;
            return this;
        }

        public Builder policy(String policyId) {
            policy = policyId;
            return this;
        }

        public Builder fallback(String tile) {
            fallback = tile;
            return this;
        }

        public Builder connected(List<String> edgeLabels) {
            connected = edgeLabels;
            return this;
        }

        public Builder border(List<String> tiles) {
            border = tiles;
            return this;
        }

        public Builder rules(List<Clause> clauses) {
            rules = clauses;
            return this;
        }

        public Builder patterns(Patterns windows) {
            patterns = windows;
            return this;
        }

        public Builder game(String gameId) {
            game = gameId;
            return this;
        }

        public Builder goals(Map<String, Range> ranges) {
            goals = ranges;
            return this;
        }

        public Builder objects(Map<String, Look> kinds) {
            objects = kinds;
            return this;
        }

        public Biome build() {
            return new Biome(this);
        }
    }
}
