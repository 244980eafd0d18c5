package org.biomeforge.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.Zone;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Wrap;
import org.biomeforge.api.solve.Plan;
import org.biomeforge.api.solve.Setting;

/** The fields that a {@link Request} and its builder share, with their defaults. */
final class RequestParts implements Cloneable {
    static final Consumer<Plan> NO_EXTRA_RULES = plan -> {};

    Biome biome;
    int width;
    int height;
    int levels;
    String seed = "0";
    String policy;
    boolean namesPolicy;
    boolean namesGenerator;
    String generator;
    List<CellPin> pins = List.of();
    double difficulty = Request.USUAL_DIFFICULTY;
    Map<String, String> options = Map.of();
    Wrap wrap = Wrap.NONE;
    boolean fallback;
    boolean backtrack = true;
    boolean playable;
    boolean globalRules = true;
    boolean border = true;
    boolean explainFailure = true;
    List<Clause> rules = List.of();
    List<Zone> zones;
    String zonesPreset = "";
    CellSet unzoned = CellSet.EMPTY;
    Optional<ZoneFrame> zoneFrame = Optional.empty();
    CellSet blank = CellSet.EMPTY;
    Map<String, Range> goals = Map.of();
    Optional<Box> goalBox = Optional.empty();
    int attempts;
    int threads = 1;
    Consumer<Setting> observer = setting -> {};
    DoubleConsumer progressListener = done -> {};
    Consumer<Plan> extraRules = NO_EXTRA_RULES;
    Consumer<Effort> effortListener = effort -> {};
    Consumer<String> warningListener = warning -> {};
    long budget;
    BooleanSupplier cancelled = () -> false;
    Optional<TileMap> from = Optional.empty();

    RequestParts(Biome biome) {
        this.biome = biome;
        width = biome.width();
        height = biome.height();
        levels = biome.extent().levels();
        policy = biome.policy();
        generator = biome.generator();
        zones = biome.zones();
    }

    /** Every field is immutable, so a shallow copy is whole. */
    RequestParts copy() {
        try {
            return (RequestParts) super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    Extent extent() {
        return new Extent(biome.topology(), width, height, levels);
    }

    void check() {
        Extent extent = extent();
        extent.check(wrap);
        if (zones.size() > Zone.MOST) {
            throw new InputException("a map has at most " + Zone.MOST + " zones, not " + zones.size());
        }
        from.filter(map -> map.topology() != biome.topology()).ifPresent(map -> {
            throw new InputException("the map to improve has a " + map.topology() + " grid, and the biome " + biome.id()
                    + " a " + biome.topology() + " one");
        });
        from.filter(map -> !map.extent().equals(extent)).ifPresent(map -> {
            throw new InputException("the map to improve is " + map.extent() + ", so the size cannot be " + extent);
        });
        goalBox.ifPresent(extent::check);
        pins.forEach(pin -> pin.check(biome, extent, blank));
        if (wrap != Wrap.NONE && !blank.isEmpty()) {
            throw new InputException("a map with an outline cannot wrap");
        }
        if (!blank.isEmpty()
                && (blank.size() >= extent.size() || blank.stream().anyMatch(cell -> cell >= extent.size()))) {
            throw new InputException("the outline must leave some cell, and fit the map's size");
        }
    }
}
