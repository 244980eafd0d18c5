package org.biomeforge.yaml.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Preset;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.Zone;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Extent;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;
import org.jspecify.annotations.Nullable;

/** A preset while it is being read. The plugins that it names are looked for only when it is used. */
final class PresetDraft {
    private static final int MOST_PRESETS = 64;

    static final Keys<PresetDraft> KEYS = new Keys<PresetDraft>("preset key")
            .with("name", (preset, value) -> preset.name = value.text())
            .with(
                    "description",
                    (preset, value) -> preset.description = value.text().trim())
            .with("size", (preset, value) -> preset.size = value)
            .with("generator", (preset, value) -> preset.generator = value.id())
            .with("policy", (preset, value) -> preset.policy = value.id())
            .with("difficulty", (preset, value) -> preset.difficulty = OptionalDouble.of(value.numberWithin(0, 1)))
            .with("options", PresetDraft::readOptions)
            .with("rules", (preset, value) -> preset.rules = RuleList.of(value))
            .with("goals", PresetDraft::readGoals)
            .with("zones", (preset, value) -> preset.zoneChanges.add(value));

    private record Compiled(
            String id,
            String name,
            String description,
            Optional<Extent> size,
            Optional<String> generator,
            Optional<String> policy,
            OptionalDouble difficulty,
            Map<String, String> options,
            List<Clause> rules,
            Map<String, Range> goals,
            List<Zone> zones)
            implements Preset {}

    private final Value key;
    private final Map<String, String> options = new LinkedHashMap<>();
    private final Map<String, Range> goals = new LinkedHashMap<>();
    private final List<Value> zoneChanges = new ArrayList<>();
    private String name;
    private String description = "";
    private @Nullable Value size;
    private @Nullable String generator;
    private @Nullable String policy;
    private OptionalDouble difficulty = OptionalDouble.empty();
    private RuleList rules = new RuleList();
    private boolean hasBiomesGoals;

    private PresetDraft(Value key) {
        this.key = key;
        name = key.id();
    }

    /** Adds or changes presets by id. A blank takes one away, or all. */
    static void readAll(Value mapping, Map<String, PresetDraft> presets) {
        if (mapping.isNothing()) {
            presets.clear();
        }
        mapping.entries(UnaryOperator.identity())
                .forEach((id, entry) -> entry.key().attempt(() -> {
                    if (entry.value().isNothing()) {
                        presets.remove(id);
                    } else {
                        KEYS.read(entry.value(), presets.computeIfAbsent(id, unseen -> new PresetDraft(entry.key())));
                    }
                }));
        if (presets.size() > MOST_PRESETS) {
            presets.clear();
            throw mapping.wrong("the biome has more than the limit of " + MOST_PRESETS + " presets");
        }
    }

    private void readOptions(Value mapping) {
        mapping.entries(UnaryOperator.identity())
                .forEach((option, entry) -> options.put(option, entry.value().text()));
    }

    private void readGoals(Value value) {
        hasBiomesGoals =
                !value.isMapping() && !value.isNothing() && value.text().equals("all");
        if (!hasBiomesGoals) {
            value.entries(UnaryOperator.identity())
                    .forEach((measure, entry) -> goals.put(measure, Ranges.read(entry.value())));
        }
    }

    /** Empty if it does not suit the biome, which is an error unless it is inherited. */
    Optional<Preset> compile(Biome biome, ZoneList biomesZones, Inheritance inheritance, Catalog catalog) {
        try {
            Map<String, Range> allGoals = new LinkedHashMap<>(hasBiomesGoals ? biome.goals() : Map.of());
            allGoals.putAll(goals);
            ZoneList zones = biomesZones.copy();
            zoneChanges.forEach(zones::read);
            return Optional.of(new Compiled(
                    key.text(),
                    name,
                    description,
                    Optional.ofNullable(size).map(written -> extent(written, biome)),
                    Optional.ofNullable(generator),
                    Optional.ofNullable(policy),
                    difficulty,
                    Collections.unmodifiableMap(options),
                    rules.checkedIfInstalled(biome, catalog),
                    Collections.unmodifiableMap(allGoals),
                    zoneChanges.isEmpty() ? biome.zones() : zones.compile(biome, inheritance)));
        } catch (InputException unsuited) {
            if (!inheritance.isInherited(key)) {
                key.attempt(() -> {
                    throw unsuited;
                });
            }
            return Optional.empty();
        }
    }

    private static Extent extent(Value written, Biome biome) {
        Size cells = Size.read(written, biome.topology(), biome.extent().levels());
        return new Extent(biome.topology(), cells.columns(), cells.rows(), cells.levels());
    }
}
