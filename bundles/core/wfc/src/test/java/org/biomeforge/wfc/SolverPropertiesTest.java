package org.biomeforge.wfc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.testing.reference.Checker;
import org.biomeforge.testing.reference.Fixtures;
import org.biomeforge.testing.reference.RandomBiomes;
import org.biomeforge.testing.reference.RandomRequests;
import org.biomeforge.testing.reference.ReferenceSolver;
import org.biomeforge.testing.reference.Trials;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SolverPropertiesTest {
    private final Engine engine = Biomeforge.load(Fixtures.extensions());
    private final Trials trials = new Trials(engine);

    private static RandomRequests requests(Random random, Topology topology, int tiles, double density) {
        RandomBiomes biomes = new RandomBiomes(random, topology);
        return new RandomRequests(random, biomes.withGlobalRules(biomes.ofPairs(tiles, density)));
    }

    @ParameterizedTest
    @EnumSource
    void tinyMapsAreFoundExactlyWhenTheReferenceFindsOne(Topology topology) {
        trials.run(
                500,
                random -> trials.compareWithReference(
                        requests(random, topology, 1 + random.nextInt(3), 0.75).tiny(9)));
        trials.expectBothOutcomes(
                10,
                List.of("wrapping", "outline", "pins", "border", "connected", "continuous", "frontage", "large tiles"));
        trials.expectBothOutcomes(10, topology.hasLevels() ? List.of("bottom", "top") : List.of());
    }

    @ParameterizedTest
    @EnumSource
    void pinningAnySolutionOfTheReferenceGivesThatMap(Topology topology) {
        trials.run(30, random -> {
            Request request = requests(random, topology, 3, 0.85).tiny(8);
            for (List<Integer> solution : ReferenceSolver.solutions(request, 10)) {
                Request pinned = request.toBuilder()
                        .extraRules(plan -> IntStream.range(0, solution.size())
                                .forEach(cell -> plan.limit(
                                        cell, plan.biome().selectIndices(solution.get(cell)::equals), "as found")))
                        .build();
                assertThat(Arrays.stream(Fixtures.cells(request.biome(), engine.generate(pinned)))
                                .boxed())
                        .isEqualTo(solution);
                trials.count("pinned");
            }
        });
        trials.expect(30, "pinned");
    }

    @ParameterizedTest
    @EnumSource
    void largerMapsObeyEveryRuleWithSetsOfAnySize(Topology topology) {
        // The propagator has a kernel for sets of one word, one for two, and one for more.
        for (int tiles : new int[] {12, 100, 150}) {
            trials.run(10, random -> {
                Request request = requests(random, topology, tiles, tiles < Long.SIZE ? 0.8 : 0.55)
                        .larger();
                if (trials.check(request).equals(Trials.SOLVED)) {
                    trials.count(tiles + " tiles");
                    assertThat(Fixtures.cells(request.biome(), engine.generate(request)))
                            .isEqualTo(Fixtures.cells(request.biome(), engine.generate(request)));
                }
            });
            trials.expect(2, tiles + " tiles");
        }
    }

    @ParameterizedTest
    @EnumSource
    void withFallbackOnlyListedCellsBreakAdjacencyAndNoLargeTileIsCut(Topology topology) {
        trials.run(30, random -> {
            Biome biome = new RandomBiomes(random, topology)
                    .ofPairs(2 + random.nextInt(6), 0.5)
                    .fallback("t0")
                    .paths(random.nextBoolean() ? "continuous" : "none")
                    .build();
            Request request = new RandomRequests(random, biome)
                    .larger().toBuilder()
                            .pins(List.of())
                            .budget(0)
                            .fallback(true)
                            .build();
            TileMap map = engine.generate(request);
            for (String violation : new Checker(request).violations(map)) {
                assertThat(violation).doesNotStartWith("broken tile").doesNotStartWith("outline");
                assertThat(map.fallbacks()).as(violation).isNotEmpty();
                if (violation.startsWith("misfit")) {
                    String[] words = violation.split(" ");
                    assertThat(map.fallbacks().contains(Integer.valueOf(words[1]))
                                    || map.fallbacks().contains(Integer.valueOf(words[2])))
                            .as(violation)
                            .isTrue();
                }
            }
            assertThat(map.fallbacks()).allMatch(cell -> map.at(cell).tile().equals("t0"));
            boolean hasLargeTile =
                    map.palette().stream().anyMatch(piece -> !piece.part().isWhole());
            trials.count(map.fallbacks().isEmpty() ? "clean" : "forced" + (hasLargeTile ? " among large tiles" : ""));
        });
        trials.expect(2, "forced", "forced among large tiles");
    }

    @ParameterizedTest
    @EnumSource(names = {"SQUARE", "HEX"})
    void overAThousandVariantsWorkToo(Topology topology) {
        Biome biome =
                new RandomBiomes(new Random(1), topology).ofPairs(1100, 0.25).build();
        assertThat(trials.check(Request.of(biome).size(6, 6).build())).isEqualTo(Trials.SOLVED);
    }
}
