package org.biomeforge.android.work;

import java.util.Optional;
import org.biomeforge.operations.Choices;
import org.biomeforge.operations.Choices.BiomeChoice;
import org.biomeforge.operations.Choices.GeneratorChoice;
import org.biomeforge.operations.MapSize;
import org.biomeforge.operations.MapSpec;

/** What is filled in on the sheet for a new map. An empty field leaves the choice to the shared operations. */
public record NewMapForm(
        String biome, String generator, String policy, Optional<MapSize> size, String seed, double difficulty) {
    /** It names no biome until it is {@link #fitTo fitted}. */
    public static final NewMapForm BLANK =
            new NewMapForm("", "", "", Optional.empty(), "", MapSpec.of("").difficulty());

    public NewMapForm withGenerator(String id) {
        return new NewMapForm(biome, id, policy, size, seed, difficulty);
    }

    public NewMapForm withPolicy(String id) {
        return new NewMapForm(biome, generator, id, size, seed, difficulty);
    }

    public NewMapForm withSize(MapSize cells) {
        return new NewMapForm(biome, generator, policy, Optional.of(cells), seed, difficulty);
    }

    public NewMapForm withSeed(String text) {
        return new NewMapForm(biome, generator, policy, size, text, difficulty);
    }

    public NewMapForm withDifficulty(double dial) {
        return new NewMapForm(biome, generator, policy, size, seed, dial);
    }

    /** With another biome, and its own generator and policy. The size stays if both biomes usually have the same. */
    public NewMapForm switchTo(BiomeChoice next, Choices choices) {
        boolean alike = choices.findBiome(biome)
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
        return new NewMapForm(biome, maker, steering, Optional.of(cells), seed, difficulty);
    }

    private String policyWith(GeneratorChoice maker) {
        boolean offered =
                maker.policies().stream().anyMatch(choice -> choice.id().equals(policy));
        return offered ? policy : maker.policy();
    }

    public MapSpec toSpec() {
        MapSpec spec = MapSpec.of(biome)
                .withGenerator(generator.isEmpty() ? null : generator)
                .withPolicy(policy.isEmpty() ? null : policy)
                .withSeed(seed.isEmpty() ? null : seed)
                .withDifficulty(difficulty);
        return size.map(spec::withSize).orElse(spec);
    }
}
