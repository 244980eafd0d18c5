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
import org.biomeforge.api.Effort;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Topology;
import org.biomeforge.testing.reference.Checker;
import org.biomeforge.testing.reference.Fixtures;
import org.biomeforge.testing.reference.RandomBiomes;
import org.biomeforge.testing.reference.RandomRequests;
import org.biomeforge.testing.reference.Trials;
import org.biomeforge.wfc.Biomeforge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RulePropertiesTest {
    private final Engine engine = Biomeforge.load(Fixtures.extensions());
    private final Trials trials = new Trials(engine);

    /** Every rule that is installed, so that a new one cannot stay untested. */
    private final List<String> rules = List.copyOf(engine.catalog().ids(Kind.RULE));

    private List<String> someRules(Random random) {
        return random.ints(1 + random.nextInt(2), 0, rules.size())
                .mapToObj(rules::get)
                .toList();
    }

    private static RandomRequests requests(
            Random random, Topology topology, List<String> kinds, int tiles, double density) {
        RandomBiomes biomes = new RandomBiomes(random, topology);
        Biome.Builder biome =
                kinds.contains("mirror") ? biomes.ofEvenTiles(tiles, density) : biomes.ofPairs(tiles, density);
        return new RandomRequests(random, random.nextBoolean() ? biomes.withGlobalRules(biome) : biome.build());
    }

    @ParameterizedTest
    @EnumSource
    void impossibleIsSaidExactlyWhenExhaustiveSearchFindsNothing(Topology topology) {
        trials.run(600, random -> {
            List<String> kinds = someRules(random);
            RandomRequests requests = requests(random, topology, kinds, 2 + random.nextInt(2), 0.85);
            trials.compareWithReference(requests.withRules(requests.tiny(8), kinds));
        });
        trials.expectBothOutcomes(10, rules);
        trials.expectBothOutcomes(10, List.of("wrapping", "large tiles", "outline"));
    }

    @ParameterizedTest
    @EnumSource
    void theSameHoldsForTilesThatLookAlikeAtSeveralTurns(Topology topology) {
        trials.run(200, random -> {
            RandomRequests requests = new RandomRequests(
                    random, new RandomBiomes(random, topology).ofTurningTile().build());
            trials.compareWithReference(
                    requests.withRules(requests.tiny(5), random.nextBoolean() ? List.of("mirror") : someRules(random)));
        });
        trials.expectBothOutcomes(10, List.of("mirror", "pins"));
    }

    @Test
    void theSameHoldsForPatterns() {
        trials.run(120, random -> {
            RandomBiomes biomes = new RandomBiomes(random, Topology.SQUARE);
            Biome biome = biomes.withPatterns(biomes.ofEvenTiles(2, 1).build(), 2, 0.85, random.nextInt(4) == 0)
                    .build();
            RandomRequests requests = new RandomRequests(random, biome);
            Request request = requests.of(Extent.square(2 + random.nextInt(2), 2 + random.nextInt(2)));
            trials.compareWithReference(
                    requests.withRules(request.toBuilder().blank(CellSet.EMPTY).build(), someRules(random)));
        });
        trials.expectBothOutcomes(2, rules);
    }

    @ParameterizedTest
    @EnumSource
    void largerMapsObeyEveryMixtureOfRules(Topology topology) {
        trials.run(60, random -> {
            List<String> kinds = someRules(random);
            RandomRequests requests = requests(random, topology, kinds, 6 + random.nextInt(6), 0.9);
            trials.check(requests.withRules(requests.larger(), kinds));
        });
        rules.forEach(rule -> trials.expect(1, rule + " " + Trials.SOLVED));
    }

    @ParameterizedTest
    @EnumSource
    void aRepairKeepsEveryMixtureOfRules(Topology topology) {
        trials.run(25, random -> {
            List<String> kinds = someRules(random);
            RandomRequests requests = requests(random, topology, kinds, 6 + random.nextInt(6), 0.9);
            trials.checkRepair(requests.withRules(requests.larger(), kinds));
        });
        trials.expect(3, Trials.REPAIRED);
    }

    @ParameterizedTest
    @EnumSource
    void rulesWithAReachHoldAcrossTheBlocksOfAWorld(Topology topology) {
        for (String kind : List.of("distance", "run", "no-dead-ends")) {
            Random random = new Random(kind.length());
            Biome biome = new RandomBiomes(random, topology)
                    .ofPairs(8, 0.9)
                    .size(76, 76, topology.hasLevels() ? 2 : 1)
                    .build();
            Request request = new RandomRequests(random, biome)
                    .withRules(Request.of(biome).build(), List.of(kind, "share"));
            assertThat(new Checker(request, true)
                            .violations(engine.world(request).area(-8, -8, 76, 76)))
                    .isEmpty();
        }
    }

    @Test
    void aWorldRefusesTheOtherRulesByName() {
        Request request = Request.of(
                        Fixtures.biome((one, side, other) -> true, "a", "b").build())
                .rules(Stream.of("count a max=3", "run a max=3", "distance b min=40", "mirror both")
                        .map(Clause::parse)
                        .toList())
                .build();
        assertThatThrownBy(() -> engine.world(request))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith("have: count a max=3; distance b min=40; mirror both");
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
