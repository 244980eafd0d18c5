package org.biomeforge.api;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.biome.Preset;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.Zone;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Wrap;
import org.biomeforge.api.map.Zoning;
import org.biomeforge.api.solve.Plan;
import org.biomeforge.api.solve.Setting;

/** What map to make. It is immutable. */
public final class Request {
    /** The dial of a request that does not set it. */
    public static final double USUAL_DIFFICULTY = 0.5;

    private final RequestParts parts;

    private Request(RequestParts parts) {
        this.parts = parts;
        parts.check();
    }

    /** Starts a request with the seed "0" and the biome's own size, generator and policy. */
    public static Builder of(Biome biome) {
        return new Builder(new RequestParts(biome));
    }

    public Builder toBuilder() {
        return new Builder(parts.copy());
    }

    /**
     * A copy for a map of several floors, whose biome is this one's {@linkplain Biome#withFloors with floors}.
     *
     * @throws InputException if the biome can have none
     */
    public Request withFloors(int floors) {
        RequestParts stacked = parts.copy();
        stacked.biome = parts.biome.withFloors();
        stacked.levels = floors;
        return new Request(stacked);
    }

    public Biome biome() {
        return parts.biome;
    }

    /** The biome's kind of grid, at the size that is asked for. */
    public Extent extent() {
        return parts.extent();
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

    /** Whether the policy was asked for, and is not merely the biome's. */
    public boolean namesPolicy() {
        return parts.namesPolicy;
    }

    public String generator() {
        return parts.generator;
    }

    /** Whether the generator was asked for, and is not merely the biome's. */
    public boolean namesGenerator() {
        return parts.namesGenerator;
    }

    /** How hard the level should be, from 0 to 1, for a generator or policy that has such a dial. */
    public double difficulty() {
        return parts.difficulty;
    }

    /** The generator's own settings by name. A generator refuses those that it does not know. */
    public Map<String, String> options() {
        return parts.options;
    }

    /** The map to improve, if there is one. */
    public Optional<TileMap> from() {
        return parts.from;
    }

    /** The pins of a square map. */
    public List<Pin> pins() {
        return List.copyOf(parts.pins.stream().map(CellPin::toPin).collect(Collectors.toList()));
    }

    /** The pins on any kind of grid. */
    public List<CellPin> cellPins() {
        return parts.pins;
    }

    /** Rules beyond the biome's own. */
    public List<Clause> rules() {
        return parts.rules;
    }

    /** The goals that bind, by the ids of their measures. A biome's own are only wishes unless they are among these. */
    public Map<String, Range> goals() {
        return parts.goals;
    }

    /** The part of the map that the goals are measured on, as if it were a map of its own; empty for all of it. */
    public Optional<Box> goalBox() {
        return parts.goalBox;
    }

    /** What a generator or policy should aim at: the goals that bind, or else the biome's own where those apply. */
    public Map<String, Range> targets() {
        return parts.goals.isEmpty() && parts.globalRules ? parts.biome.goals() : parts.goals;
    }

    /**
     * How many attempts at the goals are allowed, or 0 to let the generator choose. The first is one draw, and each
     * other is a round of repair or a new draw.
     */
    public int attempts() {
        return parts.attempts;
    }

    /** The zones to lay out, which are the biome's unless others are given. Only the solver heeds them. */
    public List<Zone> zones() {
        return parts.zones;
    }

    /** The cells that no zone leans. */
    public CellSet unzoned() {
        return parts.unzoned;
    }

    /** The map that the zones are laid over. */
    public ZoneFrame zoneFrame() {
        return parts.zoneFrame.orElseGet(
                () -> new ZoneFrame(new Zoning(seed(), parts.zonesPreset, false), extent(), wrap(), Cell.of(0, 0)));
    }

    /** The cells beyond the map's outline. */
    public CellSet blank() {
        return parts.blank;
    }

    public boolean hasExtraRules() {
        return parts.extraRules != RequestParts.NO_EXTRA_RULES;
    }

    public boolean wraps() {
        return parts.wrap != Wrap.NONE;
    }

    /** Which opposite rims are to fit each other. */
    public Wrap wrap() {
        return parts.wrap;
    }

    /** Makes the grid of its size, with its wrapping or its outline. */
    public Grid grid() {
        return wraps() ? new Grid(extent(), parts.wrap) : new Grid(extent(), parts.blank);
    }

    /** Whether to draw again, from seeds derived from this one, until the biome's game finds the level playable. */
    public boolean mustBePlayable() {
        return parts.playable;
    }

    public boolean allowsFallback() {
        return parts.fallback;
    }

    /**
     * Whether what speaks of the map as a whole applies: the biome's paths, border, bottom, top, ground, frontage, networks
     * and listed rules, and a policy's objects. Without it the map is one piece of a larger one.
     */
    public boolean hasGlobalRules() {
        return parts.globalRules;
    }

    /** Whether the biome's {@code border} is among the global rules. */
    public boolean keepsBorder() {
        return parts.border;
    }

    /** Adds the caller's own rules and leanings to the plan of a generator that has one. */
    public Consumer<Plan> extraRules() {
        return parts.extraRules;
    }

    /** How many threads one large map may use. The map is the same for any number. */
    public int threads() {
        return parts.threads;
    }

    /** Is told, from any thread, what fraction of the map is made. */
    public DoubleConsumer progressListener() {
        return parts.progressListener;
    }

    /** Is shown each search that a generator starts, to watch it. Unlike a rule, it may be ignored. */
    public Consumer<Setting> observer() {
        return parts.observer;
    }

    /** Whether a dead end is met by backtracking. If not, it ends the attempt. */
    public boolean backtracks() {
        return parts.backtrack;
    }

    /** Whether an impossible request is searched again, to find which of its pins and rules are at odds. */
    public boolean explainsFailure() {
        return parts.explainFailure;
    }

    /** The steps of work allowed, or 0 to let the generator choose by the size. */
    public long budget() {
        return parts.budget;
    }

    /** Is told what the search cost, whether or not it found a map. */
    public Consumer<Effort> effortListener() {
        return parts.effortListener;
    }

    /** Tells the caller of something that it asked for and will not get, such as a rule that a generator does not keep. */
    public void warn(String warning) {
        parts.warningListener.accept(warning);
    }

    /** Whether to give up now. Interrupting the thread cancels too. */
    public boolean isCancelled() {
        return parts.cancelled.getAsBoolean() || Thread.currentThread().isInterrupted();
    }

    /** Collects a request's parts. */
    public static final class Builder {
        private final RequestParts parts;

        private Builder(RequestParts parts) {
            this.parts = parts;
        }

        /** The map to improve, whose size it takes. Only a generator that {@linkplain Generator#edits edits} has a use for it. */
        public Builder from(TileMap map) {
            parts.from = Optional.of(map);
            return size(map.width(), map.height(), map.extent().levels());
        }

        /** Each side is from 1 to {@link Grid#MOST_CELLS_A_SIDE}, which {@link #build} checks. */
        public Builder size(int columns, int rows) {
            parts.width = columns;
            parts.height = rows;
            return this;
        }

        /** Only a stacked map has more than one level. */
        public Builder size(int columns, int rows, int levels) {
            parts.levels = levels;
            return size(columns, rows);
        }

        /** Any text. The same version, request and seed give the same map on any JVM. */
        public Builder seed(String text) {
            parts.seed = text;
            return this;
        }

        /** A policy's whole id, or a method such as {@code rl} for the biome's own policy of that method. */
        public Builder policy(String id) {
            parts.policy = id;
            parts.namesPolicy = true;
            return this;
        }

        public Builder generator(String id) {
            parts.generator = id;
            parts.namesGenerator = true;
            return this;
        }

        /** @throws InputException unless it is from 0 to 1 */
        public Builder difficulty(double dial) {
            if (!(dial >= 0 && dial <= 1)) {
                throw new InputException("difficulty must be from 0 to 1, not " + dial);
            }
            parts.difficulty = dial;
            return this;
        }

        public Builder options(Map<String, String> byName) {
            parts.options = Collections.unmodifiableMap(new TreeMap<>(byName));
            return this;
        }

        public Builder pins(List<Pin> cells) {
            return cellPins(cells.stream().map(CellPin::of).collect(Collectors.toList()));
        }

        /** As {@link #pins}, on any kind of grid. */
        public Builder cellPins(List<CellPin> cells) {
            parts.pins = List.copyOf(cells);
            return this;
        }

        public Builder rules(List<Clause> clauses) {
            parts.rules = List.copyOf(clauses);
            return this;
        }

        /** Makes goals binding: a map that misses one is never returned. Pass {@link Biome#goals} to bind the biome's own. */
        public Builder goals(Map<String, Range> byMeasure) {
            parts.goals = Collections.unmodifiableMap(new TreeMap<>(byMeasure));
            return this;
        }

        /** Has the goals measured on this part of the map alone. */
        public Builder goalBox(Box part) {
            parts.goalBox = Optional.of(part);
            return this;
        }

        /**
         * With 1 there is one draw and no repair, for the biome's own goals too.
         *
         * @throws InputException if it is negative
         */
        public Builder attempts(int most) {
            if (most < 0) {
                throw new InputException("the number of attempts cannot be negative");
            }
            parts.attempts = most;
            return this;
        }

        /** In place of the biome's; with none, a map is an even texture. A reroll cannot find these again, and has no zones. */
        public Builder zones(List<Zone> lowestFirst) {
            parts.zones = List.copyOf(lowestFirst);
            return this;
        }

        /** Keeps zones off some cells of the lowest level and all above them. */
        public Builder unzoned(CellSet cells) {
            parts.unzoned = cells;
            return this;
        }

        /** Takes the zones of one of the biome's presets, and nothing else of it. */
        public Builder zonesOf(Preset preset) {
            parts.zonesPreset = preset.id();
            return zones(preset.zones());
        }

        /**
         * Has the zones lie as they do in a map that is being redrawn. If it was made with none, there are none.
         *
         * @param first the cell of that map at which the request's own map starts
         */
        public Builder zonesOf(TileMap map, Cell first) {
            Cell origin = new Cell(map.originX() + first.x(), map.originY() + first.y(), first.z());
            parts.zoneFrame = map.zoning().map(zoning -> new ZoneFrame(zoning, map.extent(), map.wrap(), origin));
            return zones(map.zoning()
                    .map(zoning -> parts.biome.zonesOf(zoning.preset()))
                    .orElse(List.of()));
        }

        public Builder blank(CellSet cells) {
            parts.blank = cells;
            return this;
        }

        public Builder threads(int most) {
            parts.threads = Math.max(1, most);
            return this;
        }

        public Builder observer(Consumer<Setting> onlooker) {
            parts.observer = onlooker;
            return this;
        }

        public Builder reportProgressTo(DoubleConsumer listener) {
            parts.progressListener = listener;
            return this;
        }

        /** Makes opposite rims fit each other. A biome with a ground row has a top and a bottom, so it wraps from east to west only. */
        public Builder wrap(boolean wraps) {
            boolean hasGround =
                    parts.biome.patterns().filter(Patterns::hasGround).isPresent();
            return wrap(wraps && hasGround ? Wrap.EAST_WEST : Wrap.of(wraps));
        }

        /** Makes just these rims fit each other. */
        public Builder wrap(Wrap rims) {
            parts.wrap = rims;
            return this;
        }

        /** Where backtracking stalls, forces the biome's fallback tile and goes on. */
        public Builder fallback(boolean allowed) {
            parts.fallback = allowed;
            return this;
        }

        public Builder backtrack(boolean allowed) {
            parts.backtrack = allowed;
            return this;
        }

        public Builder playable(boolean required) {
            parts.playable = required;
            return this;
        }

        public Builder globalRules(boolean apply) {
            parts.globalRules = apply;
            return this;
        }

        /** Without it the other global rules still hold, as a map needs whose border an edit has broken. */
        public Builder keepBorder(boolean keep) {
            parts.border = keep;
            return this;
        }

        /** Sets {@link Request#explainsFailure}, which is on at first. */
        public Builder explainFailure(boolean explain) {
            parts.explainFailure = explain;
            return this;
        }

        public Builder extraRules(Consumer<Plan> additions) {
            parts.extraRules = additions;
            return this;
        }

        /** The listener is given each {@linkplain Request#warn warning}, on the thread that makes the map. */
        public Builder reportWarningsTo(Consumer<String> listener) {
            parts.warningListener = listener;
            return this;
        }

        public Builder reportEffortTo(Consumer<Effort> listener) {
            parts.effortListener = listener;
            return this;
        }

        /** @throws InputException if it is negative */
        public Builder budget(long steps) {
            if (steps < 0) {
                throw new InputException("a budget cannot be negative");
            }
            parts.budget = steps;
            return this;
        }

        /** The condition is polled by the generating thread, so it must be quick and thread-safe. */
        public Builder cancelWhen(BooleanSupplier condition) {
            parts.cancelled = condition;
            return this;
        }

        /** @throws InputException for a size past the limit, or a pin that the map or the biome cannot have */
        public Request build() {
            return new Request(parts.copy());
        }
    }
}
