package org.biomeforge.api.biome;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.CellSize;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Topology;
import org.jspecify.annotations.Nullable;

/** The fields that a {@link Biome} and its builder share, with the defaults of biome.yaml. */
final class BiomeParts implements Cloneable {
    private static final int USUAL_SIDE = 15;
    private static final int USUAL_LEVELS = 5;

    final String id;
    List<Variant> variants;
    GridAdjacency adjacency;
    String name;
    String version = "1.0.0";
    Extent extent;
    String generator = Biome.USUAL_GENERATOR;
    String paths = "none";
    String policy = Biome.USUAL_POLICY;
    String policyWarning = "";

    @Nullable
    String fallback;

    @Nullable
    Patterns patterns;

    @Nullable
    String game;

    @Nullable
    CellSize cellSize;

    List<String> connected = List.of();
    List<String> border = List.of();
    List<String> bottom = List.of();
    List<String> top = List.of();
    List<Clause> rules = List.of();
    List<Zone> zones = List.of();
    List<Preset> presets = List.of();
    Map<String, Range> goals = Map.of();
    Map<String, Look> objects = Map.of();
    Map<Class<?>, Object> sections = new HashMap<>();
    List<Furniture> furniture = List.of();
    Optional<String> plainGenerator = Optional.empty();

    BiomeParts(String id, List<Variant> variants, GridAdjacency adjacency) {
        this.id = id;
        this.name = id;
        this.variants = variants;
        this.adjacency = adjacency;
        Topology topology = variants.isEmpty()
                ? Topology.SQUARE
                : variants.get(0).footprint().topology();
        if (variants.stream().anyMatch(variant -> variant.footprint().topology() != topology)) {
            throw new InputException("a biome's tiles must all be for one kind of grid");
        }
        extent = new Extent(topology, USUAL_SIDE, USUAL_SIDE, topology.hasLevels() ? USUAL_LEVELS : 1);
    }

    /** A copy that no later change to the builder, or to a collection that it was given, can reach. */
    BiomeParts copy() {
        BiomeParts copy;
        try {
            copy = (BiomeParts) super.clone();
        } catch (CloneNotSupportedException impossible) {
            throw new IllegalStateException(impossible);
        }
        copy.variants = List.copyOf(variants);
        copy.furniture = List.copyOf(furniture);
        copy.connected = List.copyOf(connected);
        copy.border = List.copyOf(border);
        copy.bottom = List.copyOf(bottom);
        copy.top = List.copyOf(top);
        copy.zones = List.copyOf(zones);
        copy.presets = List.copyOf(presets);
        copy.sections = new HashMap<>(sections);
        copy.goals = Collections.unmodifiableMap(new LinkedHashMap<>(goals));
        copy.objects = Collections.unmodifiableMap(new LinkedHashMap<>(objects));
        return copy;
    }

    /** A copy for maps of several floors. */
    BiomeParts stackedBy(FloorAdjacency floors) {
        BiomeParts stacked = copy();
        stacked.variants = List.copyOf(floors.variants());
        stacked.adjacency = floors;
        stacked.extent = new Extent(Topology.STACKED, extent.width(), extent.height(), 1);
        return stacked;
    }

    Optional<Preset> findPreset(String presetId) {
        return presets.stream().filter(preset -> preset.id().equals(presetId)).findFirst();
    }

    InputException unknownPreset(String presetId) {
        List<String> ids = presets.stream().map(Preset::id).collect(Collectors.toList());
        return new InputException(
                ids.isEmpty() ? "the biome " + id + " has no presets" : Suggestions.unknown("preset", presetId, ids));
    }

    /** One of a single cell, if there is any. */
    Tile likeliestTile() {
        return Collections.max(
                        variants,
                        Comparator.comparingDouble(variant -> variant.part().isWhole() ? variant.weight() : -1))
                .tile();
    }

    static void checkVariantCount(int count) {
        if (count < 1 || count > Biome.MOST_VARIANTS) {
            throw new InputException("a biome has from 1 to " + Biome.MOST_VARIANTS
                    + " tiles, counting turned and flipped variants and each cell of a large tile; this has " + count);
        }
    }

    List<Clause> rulesWithThoseOf(Collection<Tile> tiles) {
        return List.copyOf(Stream.concat(rules.stream(), tiles.stream().flatMap(tile -> tile.rules().stream()))
                .collect(Collectors.toList()));
    }
}
