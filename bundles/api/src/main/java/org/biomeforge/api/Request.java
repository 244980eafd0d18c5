package org.biomeforge.api;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.solve.Plan;

/** What map to make. It is immutable. */
public final class Request {
    public static final int USUAL_SIDE = 15;
    public static final double USUAL_DIFFICULTY = 0.5;

    private final Builder parts;

    private Request(Builder builder) {
        parts = builder.copy();
        Grid.checkSize(parts.width, parts.height);
        parts.pins.forEach(this::check);
    }

    private void check(Pin pin) {
        int x = Math.max(0, Math.min(pin.x(), parts.width - 1));
        int y = Math.max(0, Math.min(pin.y(), parts.height - 1));
        if (x != pin.x() || y != pin.y()) {
            throw new InputException("pin " + pin + " is outside the " + parts.width + "x" + parts.height
                    + " map; the nearest cell is " + x + "," + y);
        }
        Tile tile = parts.biome.tile(pin.tile());
        if (parts.biome.select(pin::admits).isEmpty()) {
            String orientations = parts.biome.variants().stream()
                    .filter(variant -> variant.tile() == tile)
                    .map(variant -> "@" + variant.orientation())
                    .collect(Collectors.joining(", "));
            throw new InputException("pin " + pin + ": that tile stands only as " + orientations);
        }
    }

    /** Starts a request for a 15x15 map with the seed "0" and the biome's own policy. */
    public static Builder of(Biome biome) {
        return new Builder(biome);
    }

    public Builder toBuilder() {
        return parts.copy();
    }

    public Biome biome() {
        return parts.biome;
    }

    public int width() {
        return parts.width;
    }

    public int height() {
        return parts.height;
    }

    public String seed() {
        return parts.seed;
    }

    public String policy() {
        return parts.policy;
    }

    public String generator() {
        return parts.generator;
    }

    /** How hard the level should be, from 0 to 1, for a generator or policy that has such a dial. */
    public double difficulty() {
        return parts.difficulty;
    }

    /** The generator's own settings by name. A generator refuses those that it does not know. */
    public Map<String, String> options() {
        return parts.options;
    }

    public List<Pin> pins() {
        return parts.pins;
    }

    public boolean wraps() {
        return parts.wrap;
    }

    public boolean allowsFallback() {
        return parts.fallback;
    }

    /** Whether the rules that reach beyond a pair of neighbours apply: paths, networks, frontage, counts and border. */
    public boolean hasGlobalRules() {
        return parts.globalRules;
    }

    /** Adds the caller's own rules and leanings to the plan of a generator that has one. */
    public Consumer<Plan> extraRules() {
        return parts.extraRules;
    }

    /** The steps of work allowed, or 0 to let the generator choose by the size. */
    public long budget() {
        return parts.budget;
    }

    /** Is told what the search cost, whether or not it found a map. */
    public Consumer<Effort> effortListener() {
        return parts.effortListener;
    }

    /** Whether to give up now. Interrupting the thread cancels too. */
    public boolean isCancelled() {
        return parts.cancelled.getAsBoolean() || Thread.currentThread().isInterrupted();
    }

    /** Collects a request's parts. */
    public static final class Builder {
        private final Biome biome;
        private int width = USUAL_SIDE;
        private int height = USUAL_SIDE;
        private String seed = "0";
        private String policy;
        private String generator = "wfc";
        private List<Pin> pins = List.of();
        private double difficulty = USUAL_DIFFICULTY;
        private Map<String, String> options = Map.of();
        private boolean wrap;
        private boolean fallback;
        private boolean globalRules = true;
        private Consumer<Plan> extraRules = plan -> {};
        private Consumer<Effort> effortListener = effort -> {};
        private long budget;
        private BooleanSupplier cancelled = () -> false;

        private Builder(Biome biome) {
            this.biome = biome;
            this.policy = biome.policy();
        }

        private Builder copy() {
            return new Builder(biome)
                    .size(width, height)
                    .seed(seed)
                    .policy(policy)
                    .generator(generator)
                    .difficulty(difficulty)
                    .options(options)
                    .pins(pins)
                    .wrap(wrap)
                    .fallback(fallback)
                    .globalRules(globalRules)
                    .extraRules(extraRules)
                    .reportEffortTo(effortListener)
                    .budget(budget)
                    .cancelWhen(cancelled);
        }

        public Builder size(int columns, int rows) {
            width = columns;
            height = rows;
            return this;
        }

        public Builder seed(String text) {
            seed = text;
            return this;
        }

        public Builder policy(String id) {
            policy = id;
            return this;
        }

        public Builder generator(String id) {
            generator = id;
            return this;
        }

        public Builder difficulty(double dial) {
            if (!(dial >= 0 && dial <= 1)) {
                throw new InputException("difficulty runs from 0 to 1, so it cannot be " + dial);
            }
            difficulty = dial;
            return this;
        }

        public Builder options(Map<String, String> byName) {
            options = Collections.unmodifiableMap(new TreeMap<>(byName));
            return this;
        }

        public Builder pins(List<Pin> cells) {
            pins = List.copyOf(cells);
            return this;
        }

        /** Makes opposite rims fit each other. */
        public Builder wrap(boolean wraps) {
            wrap = wraps;
            return this;
        }

        /** Where backtracking stalls, forces the biome's fallback tile and goes on. */
        public Builder fallback(boolean allowed) {
            fallback = allowed;
            return this;
        }

        public Builder globalRules(boolean apply) {
            globalRules = apply;
            return this;
        }

        public Builder extraRules(Consumer<Plan> additions) {
            extraRules = additions;
            return this;
        }

        public Builder reportEffortTo(Consumer<Effort> listener) {
            effortListener = listener;
            return this;
        }

        public Builder budget(long steps) {
            if (steps < 0) {
                throw new InputException("a budget cannot be negative");
            }
            budget = steps;
            return this;
        }

        /** The condition is polled by the generating thread, so it must be quick and thread-safe. */
        public Builder cancelWhen(BooleanSupplier condition) {
            cancelled = condition;
            return this;
        }

        /** @throws InputException for a size past the limit, or a pin that the map or the biome cannot have */
        public Request build() {
            return new Request(this);
        }
    }
}
