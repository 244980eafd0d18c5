package org.biomeforge.operations;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.map.Topology;

/**
 * What is installed, and what of it works together, for a host's pickers. It holds only text and numbers, so that it keeps
 * no bundle's classes alive.
 *
 * @param biomes those whose maps are a game's levels come last, as the others are what a table is mostly for;
 *     within each group, those on squares come first
 * @param generators all of them, each with no policies
 * @param problems why each biome or plugin that is missing here is broken
 */
public record Choices(
        List<BiomeChoice> biomes,
        List<String> unreadableBiomes,
        List<GeneratorChoice> generators,
        List<FormatChoice> formats,
        List<String> problems) {
    public static final Choices NONE = new Choices(List.of(), List.of(), List.of(), List.of(), List.of());

    /**
     * @param game the id of the game whose levels its maps are; empty for none
     * @param size its own, cut down to the host's limits
     * @param presets to be offered first, in its author's order
     * @param generator the id of its own
     * @param generators those that can serve it, in alphabetical order
     * @param objectKinds all that can be placed on its maps
     * @param hasGoals whether it has goals of its own
     * @param measures those that work on its grid, the shipped ones first
     * @param formats the ids of those that can write its grid
     */
    public record BiomeChoice(
            String id,
            String name,
            boolean isBuiltIn,
            String game,
            Topology topology,
            MapSize size,
            List<PresetChoice> presets,
            String generator,
            List<GeneratorChoice> generators,
            List<String> tiles,
            List<String> objectKinds,
            boolean hasGoals,
            List<MeasureChoice> measures,
            List<String> formats) {
        public Optional<PresetChoice> findPreset(String presetId) {
            return presets.stream()
                    .filter(choice -> choice.id().equals(presetId))
                    .findFirst();
        }

        public Optional<GeneratorChoice> findGenerator(String generatorId) {
            return generators.stream()
                    .filter(choice -> choice.id().equals(generatorId))
                    .findFirst();
        }
    }

    /**
     * @param options a line of help for each, by name
     * @param hasDial whether the difficulty changes its maps with any policy
     * @param policy the id of the one to offer first; empty if there is none
     * @param policies those that steer it and fit the biome, in alphabetical order
     */
    public record GeneratorChoice(
            String id, Map<String, String> options, boolean hasDial, String policy, List<PolicyChoice> policies) {
        /** Whether the difficulty changes its maps with that policy. */
        public boolean hasDialWith(String policyId) {
            return hasDial || policies.contains(new PolicyChoice(policyId, true));
        }
    }

    /** @param span the values that a dial offers */
    public record MeasureChoice(String id, String description, Range span, boolean isCount) {}

    /**
     * @param size that of its maps, cut down to the host's limits
     * @param generator the id of the one that makes them
     */
    public record PresetChoice(
            String id, String name, String about, MapSize size, String generator, double difficulty) {}

    public record PolicyChoice(String id, boolean hasDial) {}

    /** @param ending without the dot */
    public record FormatChoice(String id, String ending) {}

    public Optional<BiomeChoice> findBiome(String id) {
        return biomes.stream().filter(biome -> biome.id().equals(id)).findFirst();
    }
}
