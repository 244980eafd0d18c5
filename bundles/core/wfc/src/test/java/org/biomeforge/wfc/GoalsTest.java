package org.biomeforge.wfc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Effort;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Generator;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.Measure;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.api.solve.Setting;
import org.biomeforge.api.solve.Weigher;
import org.biomeforge.testing.reference.Fixtures;
import org.biomeforge.testing.reference.RandomBiomes;
import org.biomeforge.testing.reference.RandomRequests;
import org.biomeforge.testing.reference.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GoalsTest {
    private record Plugin(String id, ToDoubleFunction<Measures> value) implements Measure {
        @Override
        public double of(Measures map) {
            return value.applyAsDouble(map);
        }
    }

    private record Listener(String id, List<Map<String, Range>> heard, List<Boolean> repairing) implements Policy {
        @Override
        public Weigher begin(Setting setting) {
            heard.add(setting.goals());
            return choice -> repairing.add(setting.isRepairing());
        }
    }

    /** Fills the map with one tile, by the seed. */
    private record Filler(String id) implements Generator {
        @Override
        public TileMap generate(Request request, Catalog catalog) {
            List<Piece> palette = request.biome().variants().stream()
                    .map(variant -> variant.toPiece())
                    .toList();
            int tile = Math.floorMod(Seeds.of(request.seed()), palette.size());
            return TileMap.builder(request.extent(), palette, cell -> tile)
                    .seed(request.seed())
                    .build();
        }
    }

    private static final Map<String, Range> MOSTLY_GOLD = Map.of("gold", new Range(0.6, 1));
    private static final Measure GOLD = new Plugin("gold", GoalsTest::shareOfGold);

    private final Engine engine = Biomeforge.load(Fixtures.extensions(GOLD, new Filler("filler")));
    private final Trials trials = new Trials(engine);
    private final Biome.Builder metals = Fixtures.biome((one, side, other) -> true, "gold", "iron", "tin", "lead");

    private static double shareOfGold(Measures map) {
        return IntStream.range(0, map.grid().size())
                .map(cell -> map.at(cell).tile().equals("gold") ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private Request.Builder mostlyGold() {
        return Request.of(metals.build()).goals(MOSTLY_GOLD);
    }

    @ParameterizedTest
    @EnumSource
    void aRepairKeepsPinsBordersNetworksAndLargeTiles(Topology topology) {
        trials.run(25, random -> {
            RandomBiomes biomes = new RandomBiomes(random, topology);
            trials.checkRepair(new RandomRequests(random, biomes.withGlobalRules(biomes.ofPairs(10, 0.85))).larger());
        });
        trials.expect(5, Trials.REPAIRED);
    }

    @Test
    void aRepairKeepsEveryWindowAPattern() {
        trials.run(20, random -> {
            RandomBiomes biomes = new RandomBiomes(random, Topology.SQUARE);
            Biome biome = biomes.withPatterns(biomes.ofEvenTiles(3, 1).build(), 2, 0.7, random.nextInt(4) == 0)
                    .build();
            trials.checkRepair(new RandomRequests(random, biome).larger());
        });
        trials.expect(3, Trials.REPAIRED);
    }

    @Test
    void aPluginsMeasureIsMetByTheSameMapOnAnyNumberOfThreads() {
        TileMap map = engine.generate(mostlyGold().build());
        assertThat(shareOfGold(Measures.of(map))).isGreaterThanOrEqualTo(0.6);
        assertThat(map.goals()).isEqualTo(MOSTLY_GOLD);
        assertThat(Fixtures.cells(
                        metals.build(), engine.generate(mostlyGold().threads(4).build())))
                .isEqualTo(Fixtures.cells(metals.build(), map));
    }

    @Test
    void oneAttemptIsOneDrawAndAMissTellsItsValues() {
        double drawn = shareOfGold(
                Measures.of(engine.generate(Request.of(metals.build()).build())));
        List<Effort> efforts = new ArrayList<>();
        NoMapException missed = catchThrowableOfType(
                NoMapException.class,
                () -> engine.generate(
                        mostlyGold().attempts(1).reportEffortTo(efforts::add).build()));
        assertThat(missed.closest()).isEqualTo(Map.of("gold", drawn));
        assertThat(missed.isImpossible()).isFalse();
        assertThat(missed)
                .hasMessageContaining("in 1 attempt; the closest had gold 0.2")
                .hasMessageEndingWith("(wanted 0.6 to 1)");
        assertThat(efforts).map(Effort::choices).containsExactly(15L * 15);
    }

    @Test
    void aRepairEndsWithItsBudgetOrWhenItIsCancelled() {
        Request.Builder hopeless = mostlyGold().goals(Map.of("gold", new Range(2, 3)));
        List<Effort> efforts = new ArrayList<>();
        assertThatThrownBy(() -> engine.generate(
                        hopeless.budget(20_000).reportEffortTo(efforts::add).build()))
                .isInstanceOf(NoMapException.class)
                .hasMessageContaining("within the budget");
        assertThat(efforts.get(0).choices()).isBetween(1_000L, 20_000L);
        AtomicInteger polls = new AtomicInteger();
        assertThatThrownBy(() -> engine.generate(hopeless.budget(0)
                        .cancelWhen(() -> polls.incrementAndGet() > 5)
                        .build()))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aBiomesGoalsAreTriedForByDefaultButNeverBind() {
        Biome wishful = metals.goals(MOSTLY_GOLD).build();
        TileMap usual = engine.generate(Request.of(wishful).build());
        assertThat(shareOfGold(Measures.of(usual))).isGreaterThanOrEqualTo(0.6);
        assertThat(usual.goals()).isEmpty();
        for (Request.Builder plain :
                List.of(Request.of(wishful).attempts(1), Request.of(wishful).policy("weights"))) {
            assertThat(shareOfGold(Measures.of(engine.generate(plain.build())))).isLessThan(0.4);
        }
        Biome hopeless = metals.goals(Map.of("gold", new Range(2, 3))).build();
        assertThat(engine.generate(Request.of(hopeless).build()).width()).isEqualTo(15);
    }

    @Test
    void aGeneratorThatDoesNotRepairIsAskedAgain() {
        int missedAtFirst = 0;
        for (int seed = 0; seed < 10; seed++) {
            Request.Builder request = mostlyGold().generator("filler").seed("" + seed);
            TileMap map = engine.generate(request.build());
            assertThat(map.at(0).tile()).isEqualTo("gold");
            assertThat(map.seed()).isEqualTo("" + seed);
            missedAtFirst += trials.check(request.attempts(1).build()).equals(Trials.UNSOLVED) ? 1 : 0;
        }
        assertThat(missedAtFirst).isBetween(5, 9);
    }

    @Test
    void aPolicyIsToldTheGoalsAndWhenTheRepairBegins() {
        Listener policy = new Listener("listener", new ArrayList<>(), new ArrayList<>());
        Biomeforge.load(Fixtures.extensions(GOLD, policy))
                .generate(mostlyGold().policy("listener").build());
        assertThat(policy.heard()).containsOnly(MOSTLY_GOLD);
        assertThat(policy.repairing().indexOf(true)).isEqualTo(15 * 15);
    }

    @Test
    void anUnknownMeasureIsBadInputAndABrokenOneIsBlamed() {
        assertThatThrownBy(() -> engine.generate(
                        mostlyGold().goals(Map.of("rout", Range.ANY)).build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("did you mean 'route'");
        Engine broken = Biomeforge.load(Fixtures.extensions(new Plugin("gold", map -> Double.NaN)));
        assertThatThrownBy(() -> broken.generate(mostlyGold().build()))
                .isInstanceOf(PluginException.class)
                .hasMessageContaining("measure 'gold'");
    }
}
