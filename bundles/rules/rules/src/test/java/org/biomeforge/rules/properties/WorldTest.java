package org.biomeforge.rules.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.World;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.testing.reference.Checker;
import org.biomeforge.testing.reference.Fixtures;
import org.biomeforge.testing.reference.RandomDesigns;
import org.biomeforge.testing.reference.RandomRules;
import org.biomeforge.wfc.Biomeforge;
import org.junit.jupiter.api.Test;

@AddLifecycleHook(Sampling.class)
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class WorldTest {

    private final Engine engine = Biomeforge.load(Fixtures.extensions());

    private static Request.Builder local(Random random) {
        Biome biome = RandomDesigns.reshaped(
                RandomRules.request(random, 8, 0.8, 1, 1).build().biome(), random, false, false);
        List<Clause> rules = random.ints(2, 0, RandomDesigns.LOCAL_RULES.size())
                .mapToObj(kind -> RandomDesigns.clause(RandomDesigns.LOCAL_RULES.get(kind), biome, random, null))
                .toList();
        return Request.of(biome).rules(rules).seed("" + random.nextInt());
    }

    private static List<Piece> pieces(TileMap map, int west, int north, int width, int height) {
        return IntStream.range(0, width * height)
                .mapToObj(cell -> map.at(west + cell % width, north + cell / width))
                .toList();
    }

    @Property(tries = 12, seed = "1")
    void chunksInAnyOrderFromAnyWorldAreOneSeamlessMap(@ForAll long seed) {
        Random random = new Random(seed);
        Request request = local(random).size(25, 20).build();
        int column = random.nextInt(2_000_000) - 1_000_000;
        TileMap whole = engine.world(request).area(column * 25L, -40, 75, 80);
        List<Integer> order = new ArrayList<>(IntStream.range(0, 12).boxed().toList());
        Collections.shuffle(order, random);
        World other = engine.world(request);
        for (int chunk : order) {
            assertThat(pieces(other.chunk(column + chunk % 3, chunk / 3 - 2), 0, 0, 25, 20))
                    .isEqualTo(pieces(whole, chunk % 3 * 25, chunk / 3 * 20, 25, 20));
        }
        Request asMap = request.toBuilder().size(75, 80).build();
        assertThat(new Checker(asMap, true).violations(Fixtures.cells(request.biome(), whole)))
                .isEmpty();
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
                .rules(Stream.of("count a max=3", "run a max=3", "distance b min=40", "mirror both")
                        .map(Clause::parse)
                        .toList())
                .pins(List.of(new Pin(0, 0, "a")))
                .build();
        assertThatThrownBy(() -> engine.world(request))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith("paths: continuous; count a max=3; distance b min=40; mirror both; pins");
        assertThatThrownBy(
                        () -> engine.world(Request.of(Fixtures.chess()).build()).chunk(Integer.MAX_VALUE, 0))
                .hasMessageContaining("up to 1000000000");
    }

    @Property(tries = 2, seed = "2")
    void aLargeMapIsTheSameOnAnyNumberOfThreads(@ForAll long seed) {
        List<Double> progress = new ArrayList<>();
        Request.Builder request = local(new Random(seed)).size(640, 420).pins(List.of(new Pin(128, 129, "t0")));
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
