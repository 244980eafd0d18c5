package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.solve.Verdict;
import org.biomeforge.operations.HostLimits;
import org.biomeforge.operations.Operations;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** With default settings, nine maps in ten meet their biome's goals, and nine levels of Goldmine in ten are playable. */
class ShippedGoalsTest extends EngineTestBase {
    private static final int SEEDS = Boolean.getBoolean("test.thorough") ? 40 : 10;

    private final Operations operations = new Operations(engine, HostLimits.NONE);

    private static Stream<String> biomes() {
        Stream<String> withGoals = engine.catalog().ids(Kind.BIOME).stream()
                .filter(id -> !engine.biome(id).goals().isEmpty());
        return Stream.concat(withGoals, Stream.of("goldmine"));
    }

    @ParameterizedTest
    @Tag("slow")
    @MethodSource("biomes")
    void mostMapsOfEverySizeAreAsTheBiomeWishes(String id) {
        Biome biome = engine.biome(id);
        for (int side : List.of(10, 15, 24, 48)) {
            Request.Builder request = Request.of(biome).size(side, side);
            long good = IntStream.range(0, SEEDS)
                    .mapToObj(seed -> operations
                            .generate(request.seed("test " + seed).build())
                            .map())
                    .filter(map -> isAsWished(map, biome))
                    .count();
            assertThat(good).as("%s at %dx%d", id, side, side).isGreaterThanOrEqualTo(SEEDS * 9L / 10);
        }
    }

    @Test
    void aDesertIsNotFilledWithRockToMakeItOneRegion() {
        Map<String, Range> goals = Map.of("regions", new Range(0, 1), "deadEnds", new Range(0.15, 1));
        for (int seed = 0; seed < 8; seed++) {
            Request.Builder request =
                    Request.of(engine.biome("desert")).size(15, 15).goals(goals);
            TileMap map = engine.generate(request.seed("r" + seed).build());
            assertThat(Measures.of(map).get("passable")).isGreaterThan(0.33);
        }
    }

    private static boolean isAsWished(TileMap map, Biome biome) {
        Measures measures = Measures.of(map);
        return engine.judge(map, biome).map(Verdict::isPlayable).orElse(true)
                && biome.goals().entrySet().stream()
                        .allMatch(goal -> goal.getValue().contains(measures.get(goal.getKey())));
    }
}
