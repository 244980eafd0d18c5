package org.biomeforge.rules.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.testing.EngineTestBase;
import org.biomeforge.testing.reference.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ShareRuleTest extends EngineTestBase {
    private static Request.Builder request(Biome biome, String rules) {
        return Request.of(biome)
                .rules(Stream.of(rules.split(";")).map(Clause::parse).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "forest, heuristic, meadow, 0.4",
        "forest, weights, pines, 0.02",
        "desert, heuristic, pyramid, 0.2",
        "city, weights, street, 0.08"
    })
    void aShareIsMetWhereWeightsAloneMissIt(String id, String policy, String tile, double wish) {
        Biome biome = engine.biome(id);
        ToDoubleFunction<Request.Builder> achieved = request -> IntStream.range(0, 4)
                        .mapToLong(seed -> cellsOf(
                                engine.generate(request.size(48, 48)
                                        .policy(policy)
                                        .seed("" + seed)
                                        .build()),
                                tile))
                        .average()
                        .orElseThrow()
                / (48 * 48);
        assertThat(achieved.applyAsDouble(request(biome, "share " + tile + " of=" + wish)))
                .isCloseTo(wish, within(0.03));
        assertThat(achieved.applyAsDouble(Request.of(biome))).isNotCloseTo(wish, within(0.03));
    }

    @ParameterizedTest
    @EnumSource
    void aTileThatNeedsAShoreGetsItsShareOnEveryGrid(Topology topology) {
        Biome coast = Fixtures.biome(
                        topology, (one, direction, other) -> Math.abs(one - other) < 2, "land", "shore", "sea")
                .paths("none")
                .size(20, 20, topology.hasLevels() ? 3 : 1)
                .build();
        for (double wish : new double[] {0.05, 0.7}) {
            TileMap map = engine.generate(request(coast, "share sea of=" + wish).build());
            assertThat((double) cellsOf(map, "sea") / map.extent().size()).isCloseTo(wish, within(0.03));
        }
    }
}
