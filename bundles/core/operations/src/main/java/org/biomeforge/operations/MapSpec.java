package org.biomeforge.operations;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Preset;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.TileMap;
import org.jspecify.annotations.Nullable;

/**
 * What map a user asks for. It names its biome by id, so that it can be made again after the biome has changed. What it
 * leaves out is chosen by {@link Operations#request}. It is immutable: each {@code with} method gives a copy.
 */
public final class MapSpec implements Cloneable {
    private String biome;
    private Optional<String> preset = Optional.empty();
    private OptionalInt width = OptionalInt.empty();
    private OptionalInt height = OptionalInt.empty();
    private OptionalInt levels = OptionalInt.empty();
    private Optional<String> seed = Optional.empty();
    private Optional<String> generator = Optional.empty();
    private Optional<String> policy = Optional.empty();
    private OptionalDouble difficulty = OptionalDouble.empty();
    private Map<String, String> options = Map.of();
    private List<PinSpec> pins = List.of();
    private List<Clause> rules = List.of();
    private GoalSpec goals = GoalSpec.NONE;
    private int attempts;
    private Optional<TileMap> from = Optional.empty();
    private boolean wraps;
    private boolean allowsFallback;
    private boolean mustBePlayable;
    private long budget;

    private MapSpec(String biome) {
        this.biome = biome;
    }

    /** A map of a biome's own size, generator and policy, from a new seed each time. */
    public static MapSpec of(String biomeId) {
        return new MapSpec(biomeId);
    }

    private MapSpec with(Consumer<MapSpec> change) {
        try {
            MapSpec copy = (MapSpec) super.clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public MapSpec withBiome(String id) {
        return with(copy -> copy.biome = id);
    }

    /** @param id one of the biome's presets, which fills in what this spec leaves out; null for none */
    public MapSpec withPreset(@Nullable String id) {
        return with(copy -> copy.preset = Optional.ofNullable(id));
    }

    /** A copy with all that a preset says, except its zones, wherever this spec does not say otherwise. */
    MapSpec over(Preset recipe) {
        Map<String, String> allOptions = new LinkedHashMap<>();
        if (!generator.isPresent()
                || generator.equals(recipe.generator())
                || !recipe.generator().isPresent()) {
            allOptions.putAll(recipe.options());
        }
        allOptions.putAll(options);
        List<Clause> allRules = new ArrayList<>(recipe.rules());
        allRules.addAll(rules);
        Map<String, Range> allGoals = new LinkedHashMap<>(recipe.goals());
        allGoals.putAll(goals.ranges());
        return withOptions(allOptions)
                .withRules(allRules)
                .withGoals(new GoalSpec(goals.all(), allGoals))
                .with(copy -> {
                    recipe.size().filter(size -> !from.isPresent()).ifPresent(size -> {
                        copy.width = OptionalInt.of(width.orElse(size.width()));
                        copy.height = OptionalInt.of(height.orElse(size.height()));
                        copy.levels = OptionalInt.of(levels.orElse(size.levels()));
                    });
                    copy.generator = generator.isPresent() ? generator : recipe.generator();
                    copy.policy = policy.isPresent() ? policy : recipe.policy();
                    copy.difficulty = difficulty.isPresent() ? difficulty : recipe.difficulty();
                });
    }

    public MapSpec withSize(MapSize size) {
        return withWidth(size.width()).withHeight(size.height()).with(copy -> copy.levels = size.levels());
    }

    public MapSpec withWidth(int columns) {
        return with(copy -> copy.width = OptionalInt.of(columns));
    }

    public MapSpec withHeight(int rows) {
        return with(copy -> copy.height = OptionalInt.of(rows));
    }

    public MapSpec withLevels(int count) {
        return with(copy -> copy.levels = OptionalInt.of(count));
    }

    /** @param text null for a new seed each time */
    public MapSpec withSeed(@Nullable String text) {
        return with(copy -> copy.seed = Optional.ofNullable(text));
    }

    /** @param id null for the one that the policy steers, or else the biome's own */
    public MapSpec withGenerator(@Nullable String id) {
        return with(copy -> copy.generator = Optional.ofNullable(id));
    }

    /** @param id null for the biome's own */
    public MapSpec withPolicy(@Nullable String id) {
        return with(copy -> copy.policy = Optional.ofNullable(id));
    }

    public MapSpec withDifficulty(double dial) {
        return with(copy -> copy.difficulty = OptionalDouble.of(dial));
    }

    /** The generator's own settings, by name. */
    public MapSpec withOptions(Map<String, String> byName) {
        return with(copy -> copy.options = Map.copyOf(byName));
    }

    public MapSpec withPins(List<PinSpec> all) {
        return with(copy -> copy.pins = List.copyOf(all));
    }

    /** Rules beyond the biome's own. */
    public MapSpec withRules(List<Clause> all) {
        return with(copy -> copy.rules = List.copyOf(all));
    }

    /** The goals that the map must meet. */
    public MapSpec withGoals(GoalSpec binding) {
        return with(copy -> copy.goals = binding);
    }

    /** @param most as {@link Request#attempts} counts them; 0 for the usual number */
    public MapSpec withAttempts(int most) {
        return with(copy -> copy.attempts = most);
    }

    /** The map to improve, whose size is taken unless another is given. */
    public MapSpec withFrom(TileMap map) {
        return with(copy -> copy.from = Optional.of(map));
    }

    public MapSpec withWrap(boolean wrap) {
        return with(copy -> copy.wraps = wrap);
    }

    public MapSpec withFallback(boolean allowed) {
        return with(copy -> copy.allowsFallback = allowed);
    }

    public MapSpec withPlayable(boolean required) {
        return with(copy -> copy.mustBePlayable = required);
    }

    /** @param steps 0 to let the generator choose by the size */
    public MapSpec withBudget(long steps) {
        return with(copy -> copy.budget = steps);
    }

    public String biome() {
        return biome;
    }

    public Optional<String> preset() {
        return preset;
    }

    public OptionalInt width() {
        return width;
    }

    public OptionalInt height() {
        return height;
    }

    public OptionalInt levels() {
        return levels;
    }

    public Optional<String> seed() {
        return seed;
    }

    public Optional<String> generator() {
        return generator;
    }

    public Optional<String> policy() {
        return policy;
    }

    public double difficulty() {
        return difficulty.orElse(Request.USUAL_DIFFICULTY);
    }

    public Map<String, String> options() {
        return options;
    }

    public List<PinSpec> pins() {
        return pins;
    }

    public List<Clause> rules() {
        return rules;
    }

    public GoalSpec goals() {
        return goals;
    }

    public int attempts() {
        return attempts;
    }

    public Optional<TileMap> from() {
        return from;
    }

    public boolean wraps() {
        return wraps;
    }

    public boolean allowsFallback() {
        return allowsFallback;
    }

    public boolean mustBePlayable() {
        return mustBePlayable;
    }

    public long budget() {
        return budget;
    }
}
