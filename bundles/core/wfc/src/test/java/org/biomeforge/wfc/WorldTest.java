package org.biomeforge.wfc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.World;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.testing.reference.Checker;
import org.biomeforge.testing.reference.Fixtures;
import org.biomeforge.testing.reference.RandomBiomes;
import org.biomeforge.testing.reference.Trials;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WorldTest {

    private final Engine engine = Biomeforge.load(Fixtures.extensions());

    private static Request.Builder local(Random random, Topology topology) {
        Biome biome = new RandomBiomes(random, topology)
                .ofPairs(8, 0.85)
                .size(1, 1, topology.hasLevels() ? 2 : 1)
                .top(topology.hasLevels() ? List.of("t0", "t1", "t2", "t3", "t4") : List.of())
                .build();
        return Request.of(biome).seed("" + random.nextInt());
    }

    private static List<Piece> pieces(TileMap map, Area area) {
        return map.extent()
                .numbers(new Box(area, 0, map.extent().levels() - 1))
                .mapToObj(map::at)
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void chunksInAnyOrderFromAnyWorldAreOneSeamlessMap(Topology topology) {
        new Trials(engine).run(2, random -> {
            Request request = local(random, topology).size(26, 20).build();
            int column = random.nextInt(2_000_000) - 1_000_000;
            TileMap whole = engine.world(request).area(column * 26L, -40, 78, 80);
            List<Integer> order = new ArrayList<>(IntStream.range(0, 12).boxed().toList());
            Collections.shuffle(order, random);
            World other = engine.world(request);
            for (int chunk : order) {
                int west = chunk % 3 * 26;
                int north = chunk / 3 * 20;
                assertThat(pieces(other.chunk(column + chunk % 3, chunk / 3 - 2), new Area(0, 0, 25, 19)))
                        .isEqualTo(pieces(whole, new Area(west, north, west + 25, north + 19)));
            }
            assertThat(new Checker(request.toBuilder().size(78, 80).build(), true).violations(whole))
                    .isEmpty();
        });
    }

    @ParameterizedTest
    @CsvSource({"HEX, give chunks an even height", "HEX_FLAT, give chunks an even width"})
    void aWorldOfHexesIsNotCutAtAShiftedLine(Topology topology, String advice) {
        World world = engine.world(local(new Random(1), topology).size(5, 5).build());
        assertThatThrownBy(() -> world.chunk(-1, 1))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith(advice);
    }

    @Test
    void aWorldDoesNotRepeatItsBackground() {
        Biome biome =
                Fixtures.biome((one, side, other) -> true, "a", "b", "c", "d").build();
        World world = engine.world(Request.of(biome).build());
        // Each cell of a period is compared with its like in other periods, which is the same only by chance.
        List<TileMap> periods = IntStream.range(0, 14)
                .mapToObj(index -> world.area(index * 64L * 30, 0, 64, 64))
                .toList();
        assertThat(IntStream.range(0, 64 * 64))
                .allMatch(cell ->
                        periods.stream().map(map -> map.at(cell)).distinct().count() > 1);
    }

    @Test
    void whatCannotHoldInAWorldIsRefusedByName() {
        Request request = Request.of(Fixtures.biome((one, side, other) -> true, "a", "b")
                        .paths("continuous")
                        .build())
                .pins(List.of(new Pin(0, 0, "a")))
                .build();
        assertThatThrownBy(() -> engine.world(request))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith("paths: continuous; pins");
        assertThatThrownBy(
                        () -> engine.world(Request.of(Fixtures.chess()).build()).chunk(Integer.MAX_VALUE, 0))
                .hasMessageContaining("up to 1000000000");
    }

    @ParameterizedTest
    @EnumSource(names = {"SQUARE", "HEX"})
    void aLargeMapIsTheSameOnAnyNumberOfThreads(Topology topology) {
        List<Double> progress = new ArrayList<>();
        Request.Builder request = local(new Random(2), topology).size(640, 420).pins(List.of(new Pin(128, 129, "t0")));
        Request alone = request.reportProgressTo(progress::add).build();
        int[] cells = Fixtures.cells(alone.biome(), engine.generate(alone));
        assertThat(progress)
                .as("one report for each block")
                .hasSize(20)
                .isSorted()
                .endsWith(1.0);
        assertThat(new Checker(alone).violations(cells)).isEmpty();
        assertThat(Fixtures.cells(
                        alone.biome(), engine.generate(request.threads(3).build())))
                .isEqualTo(cells);
    }

    @Test
    @Tag("slow")
    void aStackedMapOfMillionsOfCellsIsMadeInBlocks() {
        Biome biome = Fixtures.biome(
                        Topology.STACKED, (one, direction, other) -> Math.abs(one - other) < 2, "rock", "soil", "air")
                .bottom(List.of("rock"))
                .top(List.of("air"))
                .build();
        List<Double> progress = new ArrayList<>();
        Request request = Request.of(biome)
                .size(640, 420, 16)
                .threads(2)
                .reportProgressTo(progress::add)
                .build();
        assertThat(new Checker(request).violations(engine.generate(request))).isEmpty();
        assertThat(progress).as("one report for each block").hasSize(20);
    }

    @Test
    void blocksGiveWayWhereTheyLeftNoWayOn() {
        Request request =
                Request.of(Fixtures.cliffs()).size(530, 500).threads(2).build();
        assertThat(new Checker(request).violations(Fixtures.cells(request.biome(), engine.generate(request))))
                .isEmpty();
        // The first block takes a colour at random, and only a search of the whole map sees that far.
        for (String colour : List.of("black", "white")) {
            Request chess = Request.of(Fixtures.chess())
                    .size(520, 520)
                    .threads(2)
                    .pins(List.of(new Pin(519, 519, colour)))
                    .build();
            assertThat(engine.generate(chess).at(0, 0).tile()).isEqualTo(colour);
        }
    }

    @Test
    void aFaultOrACancellationOnAnyThreadEndsALargeMap() {
        AtomicInteger choices = new AtomicInteger();
        Engine faulty = Biomeforge.load(Fixtures.extensions(new Fixtures.Weighing("brittle", choice -> {
            if (choices.incrementAndGet() == 100_000) {
                throw new IllegalStateException("snap");
            }
        })));
        Request.Builder request = Request.of(
                        Fixtures.biome((one, side, other) -> true, "a", "b").build())
                .size(600, 600)
                .threads(2)
                .policy("brittle");
        assertThatThrownBy(() -> faulty.generate(request.build())).hasMessageContainingAll("policy 'brittle'", "snap");
        assertThatThrownBy(() -> faulty.generate(
                        request.cancelWhen(() -> choices.get() > 200_000).build()))
                .isInstanceOf(CancellationException.class);
        assertThat(choices.get()).isLessThan(250_000);
    }
}
