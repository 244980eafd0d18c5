package org.biomeforge.wfc.internal.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.biome.VariantSet;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Footprint;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.biomeforge.api.solve.Demand;
import org.biomeforge.api.solve.Plan;
import org.biomeforge.api.solve.Rule;
import org.biomeforge.testing.reference.Checker;
import org.biomeforge.testing.reference.Fixtures;
import org.biomeforge.wfc.Biomeforge;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Rules for the whole map, in blocks. It calls the solver itself, so that no fall back to one search can hide a fault. */
class WavefrontTest {
    private final Engine engine = Biomeforge.load(Fixtures.extensions(
            new BlockRule("count", WavefrontTest::count),
            new BlockRule("no-loops", WavefrontTest::noLoops),
            new Fixtures.Paths(
                    "old",
                    plan -> plan.requireOneRegion("one region", plan.biome().selectTiles(List.of("floor"))))));

    /** A rule that says that it holds in blocks. */
    private record BlockRule(String id, BiConsumer<Clause, Plan> demand) implements Rule {
        @Override
        public boolean supports(Topology topology) {
            return true;
        }

        @Override
        public Demand bind(Clause clause, Biome biome) {
            return new Demand() {
                @Override
                public void apply(Plan plan) {
                    demand.accept(clause, plan);
                }

                @Override
                public boolean holdsInBlocks() {
                    return true;
                }
            };
        }
    }

    private static void count(Clause written, Plan plan) {
        Clause clause = written.named("tiles", "min", "max");
        Range range = new Range(clause.whole("min", 0, 1_000_000), clause.whole("max", 0, 1_000_000));
        plan.requireCount(clause.toString(), plan.biome().selectTiles(clause.texts("tiles")), range);
    }

    private static void noLoops(Clause clause, Plan plan) {
        VariantSet floor = plan.biome().selectTiles(List.of("floor"));
        plan.requireNoLoops(clause.toString(), Collections.nCopies(plan.grid().directions(), floor));
    }

    /** Any tile fits any other. Floor is so scarce that it makes thin, winding ways, which blocks leave in pieces. */
    private static Biome.Builder caves(Topology topology) {
        List<Variant> variants = List.of(
                variant(topology, Tile.builder("floor").climbable(topology.hasLevels()), 4, "way"),
                variant(topology, Tile.builder("rock").passable(false), 5, "stone"),
                variant(topology, Tile.builder("ore").passable(false), 0.1, "stone"));
        return Biome.gridBuilder("caves", variants, (one, direction, other) -> true);
    }

    private static Variant variant(Topology topology, Tile.Builder builder, double weight, String label) {
        Tile tile = builder.build();
        List<List<String>> edges = Collections.nCopies(topology.directions(), List.of(label));
        return new Variant(
                tile, new Footprint(topology, Turn.NONE), Part.WHOLE, weight, Look.plain(tile.name(), true), edges);
    }

    private Optional<TileMap> inBlocks(Request request) {
        return new WavefrontSolver(new ResolvedRequest(request, engine.catalog())).solve();
    }

    private int[] validCells(Request request) {
        int[] cells = Fixtures.cells(request.biome(), inBlocks(request).orElseThrow());
        assertThat(new Checker(request).violations(cells)).isEmpty();
        return cells;
    }

    @ParameterizedTest
    @EnumSource
    void aRegionIsOnePieceAcrossBlocks(Topology topology) {
        Biome biome = caves(topology).paths("continuous").build();
        int[] cells = validCells(Request.of(biome)
                .size(270, 14, topology.hasLevels() ? 2 : 1)
                .seed("1")
                .build());
        assertThat(IntStream.of(cells).filter(variant -> variant == 0).count()).isGreaterThan(cells.length / 4);
    }

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void networksAndCountsHoldAndAreTheSameOnAnyNumberOfThreads(Topology topology) {
        Request.Builder request = Request.of(
                        caves(topology).connected(List.of("way")).build())
                .size(400, 170, topology.hasLevels() ? 2 : 1)
                .rules(List.of(Clause.parse("count ore min=77 max=77")))
                .seed("2");
        int[] alone = validCells(request.build());
        assertThat(validCells(request.threads(3).build())).isEqualTo(alone);
    }

    @ParameterizedTest
    @EnumSource
    void aMazeHasNoLoopAcrossBlocks(Topology topology) {
        validCells(Request.of(caves(topology).paths("continuous").build())
                .size(150, 12, topology.hasLevels() ? 2 : 1)
                .rules(List.of(Clause.parse("no-loops way")))
                .seed("1")
                .build());
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 1", "7, 9", "900, 900", "0, 5000"})
    void aCountHoldsForTheWholeMap(int least, int most) {
        validCells(Request.of(caves(Topology.SQUARE).build())
                .size(385, 8)
                .rules(List.of(Clause.parse("count ore min=" + least + " max=" + most)))
                .seed("1")
                .build());
    }

    @Test
    void aPinnedTileCountsWhereverItLies() {
        Request.Builder request = Request.of(caves(Topology.SQUARE).build())
                .size(300, 4)
                .pins(List.of(new Pin(129, 1, "ore"), new Pin(290, 2, "ore")))
                .seed("1");
        validCells(request.rules(List.of(Clause.parse("count ore min=0 max=2"))).build());
        assertThat(inBlocks(request.rules(List.of(Clause.parse("count ore min=0 max=1")))
                        .build()))
                .isEmpty();
    }

    @Test
    void aRegionThatIsMissingOrCannotBeJoinedGivesNoMap() {
        Request.Builder request = Request.of(
                        caves(Topology.SQUARE).paths("continuous").build())
                .size(300, 1)
                .seed("1");
        assertThat(inBlocks(request.rules(List.of(Clause.parse("count floor min=0 max=0")))
                        .build()))
                .isEmpty();
        List<Pin> parted = List.of(new Pin(0, 0, "floor"), new Pin(200, 0, "rock"), new Pin(299, 0, "floor"));
        assertThat(inBlocks(request.rules(List.of()).pins(parted).build())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"continuous, true", "old, false"})
    void onlyADemandThatSaysSoIsAppliedToBlocks(String paths, boolean inBlocks) {
        Request request = Request.of(caves(Topology.SQUARE).paths(paths).build())
                .size(600, 600)
                .build();
        assertThat(WavefrontSolver.suits(new ResolvedRequest(request, engine.catalog())))
                .isEqualTo(inBlocks);
    }
}
