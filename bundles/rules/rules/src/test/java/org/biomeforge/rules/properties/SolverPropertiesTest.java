package org.biomeforge.rules.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.testing.reference.Checker;
import org.biomeforge.testing.reference.Fixtures;
import org.biomeforge.testing.reference.RandomRules;
import org.biomeforge.testing.reference.ReferenceSolver;
import org.biomeforge.wfc.Biomeforge;

@AddLifecycleHook(Sampling.class)
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class SolverPropertiesTest {
    private final Engine engine = Biomeforge.load(Fixtures.extensions());

    private static void expectOften(String outcome, double percent) {
        Sampling.coverage(coverage -> coverage.check(outcome).percentage(share -> share > percent));
    }

    @Property(tries = 3000, seed = "1")
    void tinyMapsAreFoundExactlyWhenTheReferenceFindsOne(@ForAll long seed) {
        Random random = new Random(seed);
        int tiles = 1 + random.nextInt(4);
        Request request = RandomRules.request(random, tiles, 0.7, 1 + random.nextInt(3), 1 + random.nextInt(3))
                .build();
        boolean exists = !ReferenceSolver.solutions(request, 1).isEmpty();
        try {
            int[] cells = Fixtures.cells(request.biome(), engine.generate(request));
            assertThat(new Checker(request).violations(cells)).isEmpty();
            assertThat(exists).isTrue();
        } catch (NoMapException failure) {
            assertThat(exists).as(failure.getMessage()).isFalse();
            assertThat(failure.isImpossible()).isTrue();
        }
        Statistics.collect(exists ? "solved" : "impossible");
        expectOften("solved", 25);
        expectOften("impossible", 25);
    }

    @Property(tries = 300, seed = "2")
    void pinningAnySolutionOfTheReferenceGivesThatMap(@ForAll long seed) {
        Request request = RandomRules.request(new Random(seed), 3, 0.8, 3, 3).build();
        Set<List<Integer>> solutions = ReferenceSolver.solutions(request, 20);
        for (List<Integer> solution : solutions) {
            List<Pin> pins = IntStream.range(0, 9)
                    .mapToObj(cell -> new Pin(cell % 3, cell / 3, "t" + solution.get(cell)))
                    .toList();
            TileMap map = engine.generate(request.toBuilder().pins(pins).build());
            assertThat(Arrays.stream(Fixtures.cells(request.biome(), map)).boxed())
                    .isEqualTo(solution);
        }
        Statistics.collect(solutions.isEmpty() ? "none" : "some");
        expectOften("some", 30);
    }

    @Property(tries = 400, seed = "3")
    void largerMapsObeyEveryRule(@ForAll long seed) {
        Random random = new Random(seed);
        int tiles = random.nextInt(4) == 0 ? 60 + random.nextInt(90) : 4 + random.nextInt(10);
        double density = tiles > 20 ? 0.3 : 0.65;
        Request request = RandomRules.request(random, tiles, density, 4 + random.nextInt(36), 4 + random.nextInt(36))
                .budget(200_000)
                .build();
        try {
            TileMap map = engine.generate(request);
            assertThat(new Checker(request).violations(Fixtures.cells(request.biome(), map)))
                    .isEmpty();
            assertThat(Fixtures.cells(request.biome(), engine.generate(request)))
                    .isEqualTo(Fixtures.cells(request.biome(), map));
            Statistics.collect("solved");
        } catch (NoMapException failure) {
            Statistics.collect("unsolved");
        }
        expectOften("solved", 50);
    }

    @Property(tries = 600, seed = "4")
    void withFallbackOnlyListedCellsBreakAdjacency(@ForAll long seed) {
        Random random = new Random(seed);
        Request request = RandomRules.request(
                        random, 2 + random.nextInt(6), 0.5, 2 + random.nextInt(20), 2 + random.nextInt(20))
                .pins(List.of())
                .fallback(true)
                .build();
        TileMap map = engine.generate(request);
        int[] cells = Fixtures.cells(request.biome(), map);
        for (String violation : new Checker(request).violations(cells)) {
            assertThat(map.fallbacks()).as(violation).isNotEmpty();
            if (violation.startsWith("misfit")) {
                String[] words = violation.split(" ");
                assertThat(map.fallbacks()).containsAnyOf(Integer.valueOf(words[1]), Integer.valueOf(words[2]));
            }
        }
        map.fallbacks().forEach(cell -> assertThat("t" + cells[cell])
                .isEqualTo(request.biome().fallback().name()));
        Statistics.collect(map.fallbacks().isEmpty() ? "clean" : "forced");
        expectOften("forced", 25);
    }

    @Property(tries = 3, seed = "5")
    void thousandsOfVariantsWorkToo(@ForAll @LongRange(min = 1, max = 1000) long seed) {
        Request request = RandomRules.request(new Random(seed), 1100, 0.1, 6, 6)
                .pins(List.of())
                .wrap(false)
                .build();
        Biome plain = Biome.builder("wide", request.biome().variants(), request.biome()::allows)
                .build();
        Request wide = Request.of(plain).size(6, 6).build();
        assertThat(new Checker(wide).violations(Fixtures.cells(plain, engine.generate(wide))))
                .isEmpty();
    }
}
