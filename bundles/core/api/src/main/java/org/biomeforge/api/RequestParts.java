package org.biomeforge.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.solve.Plan;
import org.biomeforge.api.solve.Setting;

/** The fields that a {@link Request} and its builder share, with their defaults. */
final class RequestParts implements Cloneable {
    static final Consumer<Plan> NO_EXTRA_RULES = plan -> {};

    final Biome biome;
    int width;
    int height;
    String seed = "0";
    String policy;
    String generator;
    List<Pin> pins = List.of();
    double difficulty = Request.USUAL_DIFFICULTY;
    Map<String, String> options = Map.of();
    boolean wrap;
    boolean fallback;
    boolean backtrack = true;
    boolean playable;
    boolean globalRules = true;
    boolean explainFailure = true;
    List<Clause> rules = List.of();
    CellSet blank = CellSet.EMPTY;
    int threads = 1;
    Consumer<Setting> observer = setting -> {};
    DoubleConsumer progressListener = done -> {};
    Consumer<Plan> extraRules = NO_EXTRA_RULES;
    Consumer<Effort> effortListener = effort -> {};
    long budget;
    BooleanSupplier cancelled = () -> false;
    Optional<TileMap> from = Optional.empty();

    RequestParts(Biome biome) {
        this.biome = biome;
        width = biome.width();
        height = biome.height();
        policy = biome.policy();
        generator = biome.generator();
    }

    /** Every field is immutable, so a shallow copy is whole. */
    RequestParts copy() {
        try {
            return (RequestParts) super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    void check() {
        Grid.checkSize(width, height);
        from.filter(map -> map.width() != width || map.height() != height).ifPresent(map -> {
            throw new InputException("the map to improve is " + map.width() + "x" + map.height()
                    + ", so the size cannot be " + width + "x" + height);
        });
        pins.forEach(pin -> pin.check(biome, width, height, blank));
        if (wrap && !blank.isEmpty()) {
            throw new InputException("a map with an outline cannot wrap");
        }
        if (!blank.isEmpty()
                && (blank.size() >= width * height || blank.stream().anyMatch(cell -> cell >= width * height))) {
            throw new InputException("the outline must leave some cell, and fit the map's size");
        }
    }
}
