package org.biomeforge.android.work;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.biomeforge.api.biome.Range;
import org.biomeforge.operations.Choices;
import org.biomeforge.operations.Choices.BiomeChoice;
import org.biomeforge.operations.Choices.GeneratorChoice;
import org.biomeforge.operations.Choices.PresetChoice;
import org.biomeforge.operations.GoalSpec;
import org.biomeforge.operations.MapSize;
import org.biomeforge.operations.MapSpec;

/** What is filled in on the sheet for a new map. An empty field leaves the choice to the shared operations. */
public record NewMapForm(
        String biome,
        String generator,
        String policy,
        Optional<MapSize> size,
        String seed,
        double difficulty,
        GoalSpec goals,
        String preset) {
    /** It names no biome until it is {@link #fitTo fitted}. */
    public static final NewMapForm BLANK =
            new NewMapForm("", "", "", Optional.empty(), "", MapSpec.of("").difficulty());

    /** One with no goals and no preset. */
    public NewMapForm(
            String biome, String generator, String policy, Optional<MapSize> size, String seed, double difficulty) {
        this(biome, generator, policy, size, seed, difficulty, GoalSpec.NONE, "");
    }

    public NewMapForm withGoals(GoalSpec binding) {
        return new NewMapForm(biome, generator, policy, size, seed, difficulty, binding, preset);
    }

    /** With a preset's size, generator and difficulty, or with the biome's own for the id "". Only the seed stays. */
    public NewMapForm startPreset(String id, BiomeChoice own) {
        return own.findPreset(id)
                .map(found -> new NewMapForm(
                        biome,
                        found.generator(),
                        "",
                        Optional.of(found.size()),
                        seed,
                        found.difficulty(),
                        GoalSpec.NONE,
                        id))
                .orElseGet(() -> new NewMapForm(biome, "", "", Optional.empty(), seed, BLANK.difficulty))
                .fitTo(own);
    }

    public NewMapForm withGenerator(String id) {
        return new NewMapForm(biome, id, policy, size, seed, difficulty, goals, preset);
    }

    public NewMapForm withPolicy(String id) {
        return new NewMapForm(biome, generator, id, size, seed, difficulty, goals, preset);
    }

    public NewMapForm withSize(MapSize cells) {
        return new NewMapForm(biome, generator, policy, Optional.of(cells), seed, difficulty, goals, preset);
    }

    public NewMapForm withSeed(String text) {
        return new NewMapForm(biome, generator, policy, size, text, difficulty, goals, preset);
    }

    public NewMapForm withDifficulty(double dial) {
        return new NewMapForm(biome, generator, policy, size, seed, dial, goals, preset);
    }

    /** With another biome, and its own generator and policy, and no goals. The size stays if both biomes usually have the same. */
    public NewMapForm switchTo(BiomeChoice next, Choices choices) {
        boolean alike = preset.isEmpty()
                && choices.findBiome(biome)
                        .filter(last -> last.size().equals(next.size()))
                        .isPresent();
        return new NewMapForm(next.id(), "", "", alike ? size : Optional.empty(), seed, difficulty).fitTo(next);
    }

    /** With what the choices offer first in each field that is empty, or that names what they do not offer. */
    public NewMapForm fitTo(Choices choices) {
        Optional<BiomeChoice> own = choices.findBiome(biome);
        if (own.isPresent()) {
            return fitTo(own.get());
        }
        return choices.biomes().isEmpty() ? this : switchTo(choices.biomes().get(0), choices);
    }

    private NewMapForm fitTo(BiomeChoice own) {
        String maker = own.findGenerator(generator).isPresent() ? generator : own.generator();
        String steering = own.findGenerator(maker).map(this::policyWith).orElse("");
        MapSize cells = size.filter(given ->
                        given.levels().isPresent() == own.size().levels().isPresent())
                .orElse(own.size());
        String offered = own.findPreset(preset).isPresent() ? preset : "";
        return new NewMapForm(biome, maker, steering, Optional.of(cells), seed, difficulty, goalsWithin(own), offered);
    }

    private GoalSpec goalsWithin(BiomeChoice own) {
        Map<String, Range> offered = new LinkedHashMap<>(goals.ranges());
        offered.keySet().removeIf(id -> own.measures().stream()
                .noneMatch(measure -> measure.id().equals(id)));
        return new GoalSpec(goals.all() && own.hasGoals(), offered);
    }

    private String policyWith(GeneratorChoice maker) {
        boolean offered =
                maker.policies().stream().anyMatch(choice -> choice.id().equals(policy));
        return offered ? policy : maker.policy();
    }

    /** The biome's own policy is left unnamed, as in the other hosts, so that the engine may work for its goals. */
    public MapSpec toSpec(Choices choices) {
        boolean isOwnPolicy = choices.findBiome(biome)
                .filter(own -> own.findPreset(preset)
                        .map(PresetChoice::generator)
                        .orElse(own.generator())
                        .equals(generator))
                .flatMap(own -> own.findGenerator(generator))
                .filter(maker -> maker.policy().equals(policy))
                .isPresent();
        MapSpec spec = MapSpec.of(biome)
                .withPreset(preset.isEmpty() ? null : preset)
                .withGenerator(generator.isEmpty() ? null : generator)
                .withPolicy(policy.isEmpty() || isOwnPolicy ? null : policy)
                .withGoals(goals)
                .withSeed(seed.isEmpty() ? null : seed)
                .withDifficulty(difficulty);
        return size.map(spec::withSize).orElse(spec);
    }
}
