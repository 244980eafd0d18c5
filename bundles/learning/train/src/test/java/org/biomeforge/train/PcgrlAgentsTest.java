package org.biomeforge.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Extension;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.testing.GeneratorTestBase;
import org.biomeforge.testing.TestFiles;
import org.biomeforge.wfc.Biomeforge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PcgrlAgentsTest extends GeneratorTestBase {
    private static final Engine WITH_POLICIES = Biomeforge.load(Stream.of("narrow", "turtle", "wide")
            .flatMap(kind -> Stream.of("binary", "zelda", "sokoban").map(game -> "pcgrl-" + kind + "-" + game))
            .map(id -> engine.policy(TestFiles.project("policies/" + id)))
            .toArray(Extension[]::new));

    private Request.Builder request(String biome, String representation, int seed) {
        return Request.of(shipped(biome)).generator("pcgrl-" + representation).seed("test " + seed);
    }

    private EditScore score(String biome, String representation, Map<String, String> options) {
        return EditScore.of(
                WITH_POLICIES,
                IntStream.range(0, 12)
                        .mapToObj(seed -> EditScore.fromRandomLevel(
                                WITH_POLICIES,
                                request(biome, representation, seed).options(options)))
                        .map(request -> MapOutcome.of(WITH_POLICIES, request))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"binary", "zelda", "sokoban"})
    void eachShippedAgentReachesTheGoalWhereARandomOneDoesNot(String biome) {
        for (String representation : List.of("narrow", "turtle", "wide")) {
            assertThat(score(biome, representation, Map.of()).success())
                    .as(representation)
                    .isGreaterThan(0.8);
            assertThat(score(biome, representation, Map.of("agent", "random")).success())
                    .as(representation)
                    .isLessThan(0.3);
        }
    }

    @Test
    void aBiomeThatBorrowsItsGamesAgentIsWarned() throws IOException {
        Biome crypt = biome(
                Files.readString(TestFiles.project("biomes/zelda/biome.yaml")).replace("id: zelda", "id: crypt"));
        List<String> warnings = new ArrayList<>();
        WITH_POLICIES.generate(
                request("zelda", "wide", 1).reportWarningsTo(warnings::add).build());
        assertThat(warnings).isEmpty();
        WITH_POLICIES.generate(Request.of(crypt)
                .generator("pcgrl-wide")
                .reportWarningsTo(warnings::add)
                .build());
        assertThat(warnings).singleElement().asString().contains("falls back", "pcgrl-wide-zelda");
    }
}
