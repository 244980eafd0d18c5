package org.biomeforge.wfc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.PathStrategy;
import org.biomeforge.api.solve.Plan;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.testing.reference.Checker;
import org.biomeforge.testing.reference.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
    private final Engine engine = Biomeforge.load(Fixtures.extensions());

    private NoMapException failure(Request.Builder request) {
        return catchThrowableOfType(NoMapException.class, () -> engine.generate(request.build()));
    }

    @Test
    void largeMapsOfEndlessCliffsFinish() {
        Biome cliffs = Fixtures.cliffs();
        for (int seed = 0; seed < 5; seed++) {
            Request request = Request.of(cliffs).size(160, 160).seed("" + seed).build();
            assertThat(new Checker(request).violations(Fixtures.cells(cliffs, engine.generate(request))))
                    .isEmpty();
        }
    }

    @Test
    void tilesAreDrawnByWeight() {
        List<Variant> variants = List.of(
                Fixtures.variant(Tile.builder("common").build(), 3, Map.of()),
                Fixtures.variant(Tile.builder("never").build(), 0, Map.of()),
                Fixtures.variant(Tile.builder("rare").build(), 1, Map.of()));
        Biome biome =
                Biome.builder("free", variants, (one, side, other) -> true).build();
        int[] cells = Fixtures.cells(
                biome, engine.generate(Request.of(biome).size(100, 100).build()));
        assertThat(cells).doesNotContain(1);
        assertThat(Arrays.stream(cells).filter(cell -> cell == 0).count()).isBetween(7350L, 7650L);
    }

    @Test
    void onlyThePinsAtOddsAreBlamed() {
        List<Pin> pins = List.of(new Pin(0, 0, "black"), new Pin(2, 0, "black"), new Pin(3, 4, "black"));
        NoMapException failure = failure(Request.of(Fixtures.chess()).size(5, 5).pins(pins));
        assertThat(failure.isImpossible()).isTrue();
        assertThat(failure)
                .hasMessageContaining("these pins conflict: 2,0=black 3,4=black\n")
                .hasMessageContainingAll("last dead end: cell", "to its west", "cannot stand")
                .hasMessageNotContaining("0,0=black");
    }

    @Test
    void aFailureOnLevelsSpeaksOfAboveAndBelow() {
        List<CellPin> pins = List.of(new CellPin(new Cell(2, 2, 1), "air"), new CellPin(new Cell(0, 0, 1), "floor"));
        assertThat(failure(Request.of(Fixtures.terraces().build()).size(5, 5, 4).cellPins(pins)))
                .hasMessageContainingAll(
                        "forbid the pin 2,2,1=air\n",
                        "because of: bottom (only rock on the lowest level)",
                        "below it, 2,2,0: rock",
                        "rock cannot stand below air");
    }

    @Test
    void oneRegionClimbsToEveryTerraceInASingleSearch() {
        Request request = Request.of(Fixtures.terraces().paths("continuous").build())
                .budget(1_000_000)
                .build();
        assertThat(new Checker(request).violations(engine.generate(request))).isEmpty();
    }

    @Test
    void aFailureOnHexesNamesTheirSides() {
        Biome twoColours = Fixtures.biome(Topology.HEX, (one, direction, other) -> one != other, "black", "white")
                .build();
        assertThat(failure(Request.of(twoColours).size(2, 2)))
                .hasMessageContaining("cannot be met at 2x2")
                .hasMessageFindingMatch("to its (north|south)(east|west), ");
    }

    @Test
    void aPluginThatKnowsOnlySquaresIsNeverHandedAnotherGrid() {
        PathStrategy squaresOnly = new PathStrategy() {
            @Override
            public String id() {
                return "maze";
            }

            @Override
            public void apply(Plan plan) {
                throw new AssertionError("it was given " + plan.grid().topology());
            }
        };
        Biome biome = Fixtures.biome(Topology.HEX, (one, direction, other) -> true, "a")
                .paths("maze")
                .build();
        assertThatThrownBy(() -> Biomeforge.load(Fixtures.extensions(squaresOnly))
                        .generate(Request.of(biome).build()))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("path strategy 'maze' does not work on a hex grid");
    }

    @Test
    void rulesThatCannotWrapAreProvenImpossible() {
        assertThat(failure(Request.of(Fixtures.chess()).size(15, 15).wrap(true)))
                .hasMessageContaining("impossible: the rules of test cannot be met at 15x15 with wrapping");
    }

    @Test
    void aBrokenRuleIsNamed() {
        List<Variant> variants =
                List.of(Fixtures.variant(Tile.builder("wall").passable(false).build(), 1, Map.of()));
        Biome walls = Biome.builder("walls", variants, (one, side, other) -> true)
                .paths("continuous")
                .build();
        assertThat(failure(Request.of(walls)).rule()).isEqualTo("one region");
    }

    @Test
    void aSpentBudgetIsNotCalledImpossible() {
        NoMapException failure =
                failure(Request.of(Fixtures.cliffs()).size(50, 50).budget(100));
        assertThat(failure.isImpossible()).isFalse();
        assertThat(failure).hasMessageContaining("within the budget of 100 steps");
    }

    @Test
    void aSearchStopsWhenCancelled() {
        AtomicInteger polls = new AtomicInteger();
        Request request = Request.of(Fixtures.cliffs())
                .size(500, 500)
                .cancelWhen(() -> polls.incrementAndGet() == 3)
                .build();
        assertThatThrownBy(() -> engine.generate(request)).isInstanceOf(CancellationException.class);
        assertThat(polls).hasValue(3);
    }

    @Test
    void aSearchStopsWhenInterrupted() {
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> engine.generate(Request.of(Fixtures.chess()).build()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void oneRegionIsNotASealedCorner() {
        List<Variant> variants = List.of(
                Fixtures.variant(Tile.builder("floor").build(), 1, Map.of()),
                Fixtures.variant(Tile.builder("wall").passable(false).build(), 2, Map.of()));
        Biome cave = Biome.builder("cave", variants, (one, side, other) -> true)
                .paths("continuous")
                .build();
        for (int seed = 0; seed < 50; seed++) {
            int[] cells = Fixtures.cells(
                    cave, engine.generate(Request.of(cave).seed("" + seed).build()));
            assertThat(Arrays.stream(cells).filter(cell -> cell == 0).count()).isGreaterThan(50);
        }
    }

    @Test
    void theLoopAllocatesNothingForEachChoice() {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] allocated = new long[2];
        int[] choices = {0};
        Policy meter = new Fixtures.Weighing("meter", choice -> {
            if (++choices[0] == 20_000 || choices[0] == 60_000) {
                allocated[choices[0] / 60_000] = threads.getCurrentThreadAllocatedBytes();
            }
        });
        Biome joined = Biome.builder("joined", Fixtures.cliffs().variants(), Fixtures.cliffs()::allows)
                .paths("continuous")
                .build();
        Biomeforge.load(Fixtures.extensions(meter))
                .generate(Request.of(joined).size(400, 400).policy("meter").build());
        assertThat(allocated[1] - allocated[0]).isBetween(0L, 40_000L);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, -1, Double.POSITIVE_INFINITY})
    void aBadWeightFailsTheRequestByName(double weight) {
        Engine faulty = Biomeforge.load(
                Fixtures.extensions(new Fixtures.Weighing("odd", choice -> choice.setWeight(0, weight))));
        assertThatThrownBy(() -> faulty.generate(
                        Request.of(Fixtures.chess()).policy("odd").build()))
                .isInstanceOf(PluginException.class)
                .hasMessageStartingWith("policy 'odd' gave the weight " + weight);
        assertThat(faulty.generate(Request.of(Fixtures.chess()).build()).width())
                .isEqualTo(15);
    }

    @Test
    void aConstraintThatThrowsNamesItsStrategy() {
        Engine faulty = Biomeforge.load(Fixtures.extensions(new Fixtures.Paths(
                "maze",
                plan -> plan.require("turns", (wave, cell) -> {
                    throw new NoClassDefFoundError("Helper");
                }))));
        Biome biome = Fixtures.biome((one, side, other) -> true, "a", "b")
                .paths("maze")
                .build();
        assertThatThrownBy(() -> faulty.generate(Request.of(biome).build()))
                .hasMessage("path strategy 'maze' failed: java.lang.NoClassDefFoundError: Helper");
    }
}
