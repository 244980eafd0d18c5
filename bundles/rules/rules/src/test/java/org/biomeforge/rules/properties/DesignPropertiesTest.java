package org.biomeforge.rules.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.biomeforge.api.Effort;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.testing.reference.Checker;
import org.biomeforge.testing.reference.Fixtures;
import org.biomeforge.testing.reference.RandomDesigns;
import org.biomeforge.testing.reference.ReferenceSolver;
import org.biomeforge.wfc.Biomeforge;
import org.junit.jupiter.api.Test;

@AddLifecycleHook(Sampling.class)
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class DesignPropertiesTest {
    private final Engine engine = Biomeforge.load(Fixtures.extensions());

    /** Each kind of rule must often have met each outcome, or the test would prove little of it. */
    private static void expectOften(Request request, String outcome, String... expected) {
        request.rules().forEach(clause -> Statistics.collect(clause.rule() + " " + outcome));
        Sampling.coverage(coverage -> RandomDesigns.RULES.forEach(rule -> Stream.of(expected)
                .forEach(seen -> coverage.check(rule + " " + seen).percentage(share -> share > 1.5))));
    }

    @Property(tries = 3000, seed = "1")
    @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
    void impossibleIsSaidExactlyWhenExhaustiveSearchFindsNothing(@ForAll long seed) {
        Random random = new Random(seed);
        Request request = RandomDesigns.request(
                random, 2 + random.nextInt(2), 0.8, 1 + random.nextInt(4), 1 + random.nextInt(2 + random.nextInt(2)));
        boolean exists = !ReferenceSolver.solutions(request, 1).isEmpty();
        try {
            assertThat(new Checker(request).violations(Fixtures.cells(request.biome(), engine.generate(request))))
                    .isEmpty();
            assertThat(exists).isTrue();
        } catch (NoMapException failure) {
            assertThat(exists).as(request.rules() + failure.getMessage()).isFalse();
            assertThat(failure.isImpossible()).isTrue();
        }
        expectOften(request, exists ? "solved" : "impossible", "solved", "impossible");
    }

    @Property(tries = 250, seed = "2")
    @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
    void largerMapsObeyEveryMixtureOfRules(@ForAll long seed) {
        Random random = new Random(seed);
        Request request =
                RandomDesigns.request(
                                random, 5 + random.nextInt(6), 0.8, 4 + random.nextInt(28), 4 + random.nextInt(28))
                        .toBuilder()
                        .budget(300_000)
                        .build();
        try {
            assertThat(new Checker(request).violations(Fixtures.cells(request.biome(), engine.generate(request))))
                    .isEmpty();
            expectOften(request, "solved", "solved");
        } catch (NoMapException failure) {
            expectOften(request, "unsolved", "solved");
        }
    }

    @Property(tries = 300, seed = "3")
    void theFallbackNeverCutsALargeTile(@ForAll long seed) {
        Random random = new Random(seed);
        Request request = RandomDesigns.request(random, 4, 0.5, 9, 9).toBuilder()
                .pins(List.of())
                .rules(List.of())
                .fallback(true)
                .build();
        TileMap map = engine.generate(request);
        assertThat(new Checker(request).violations(Fixtures.cells(request.biome(), map)))
                .noneMatch(violation -> violation.startsWith("broken tile") || violation.startsWith("outline"));
        Statistics.collect(!map.fallbacks().isEmpty()
                && map.palette().stream().anyMatch(piece -> !piece.part().isWhole()));
        Sampling.coverage(coverage -> coverage.check(true).percentage(share -> share > 5));
    }

    @Test
    void aFailureNamesJustTheRulesAtOdds() {
        Request request = Request.of(Fixtures.biome((one, side, other) -> true, "grass", "well")
                        .build())
                .size(4, 4)
                .rules(Stream.of("run grass max=9", "count well min=3", "distance well min=6")
                        .map(Clause::parse)
                        .toList())
                .build();
        assertThatThrownBy(() -> engine.generate(request))
                .hasMessageContainingAll(
                        "impossible", "because of: count of well (at least 3)", "because of: distance well min=6")
                .hasMessageNotContaining("run");
    }

    @Test
    void aRareTileIsPlacedOnPurposeAndAnywhere() {
        // The keep needs a ring of moat, and neither is ever drawn for its weight.
        List<Variant> variants = Stream.of("grass", "moat", "keep")
                .map(name -> Fixtures.variant(
                        Tile.builder(name).build(),
                        Map.of("grass", 1e9, "moat", 1.0, "keep", 0.0).get(name),
                        Map.of()))
                .toList();
        Biome biome = Biome.builder("keep", variants, (one, side, other) -> Math.abs(one - other) < 2)
                .build();
        Set<Integer> quarters = new HashSet<>();
        for (int seed = 0; seed < 30; seed++) {
            List<Effort> efforts = new ArrayList<>();
            int[] cells = Fixtures.cells(
                    biome,
                    engine.generate(Request.of(biome)
                            .size(48, 48)
                            .seed("" + seed)
                            .rules(List.of(Clause.parse("count keep min=1")))
                            .reportEffortTo(efforts::add)
                            .build()));
            int[] keeps = IntStream.range(0, cells.length)
                    .filter(cell -> cells[cell] == 2)
                    .toArray();
            assertThat(keeps).hasSize(1);
            assertThat(efforts.get(0).backtracks()).isZero();
            quarters.add(keeps[0] / 48 / 24 * 2 + keeps[0] % 48 / 24);
        }
        assertThat(quarters).hasSize(4);
    }
}
