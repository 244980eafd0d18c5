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
import org.biomeforge.api.Effort;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Side;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.testing.reference.Checker;
import org.biomeforge.testing.reference.Fixtures;
import org.biomeforge.testing.reference.RandomDesigns;
import org.biomeforge.testing.reference.ReferenceSolver;
import org.biomeforge.wfc.Biomeforge;
import org.junit.jupiter.api.Test;

@AddLifecycleHook(Sampling.class)
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class PatternPropertiesTest {
    private final Engine engine = Biomeforge.load(Fixtures.extensions());

    /** A request with random rules, for a biome that has each possible pattern with these odds. */
    private static Request request(Random random, int tiles, int size, double odds, int width, int height) {
        Request rules = RandomDesigns.request(random, tiles, 1, width, height);
        Biome plain = rules.biome();
        int variants = plain.variants().size();
        List<Patterns.Window> windows = new ArrayList<>();
        for (int code = 0; code < Math.pow(variants, size * size) && windows.size() < 600; code++) {
            List<Integer> cells = IntStream.iterate(code, left -> left / variants)
                    .limit(size * size)
                    .mapToObj(left -> left % variants)
                    .toList();
            boolean whole = IntStream.range(0, size * size)
                    .allMatch(cell ->
                            (cell % size == size - 1 || plain.allows(cells.get(cell), Side.EAST, cells.get(cell + 1)))
                                    && (cell / size == size - 1
                                            || plain.allows(cells.get(cell), Side.SOUTH, cells.get(cell + size))));
            if (whole && (windows.isEmpty() || random.nextDouble() < odds)) {
                windows.add(new Patterns.Window(cells, 1 + random.nextInt(5), true, true));
            }
        }
        Biome biome = Biome.builder("learned", plain.variants(), (one, side, other) -> true)
                .paths(plain.paths())
                .connected(plain.connected())
                .border(plain.border())
                .patterns(new Patterns(size, windows))
                .build();
        return Request.of(biome)
                .size(width, height)
                .wrap(rules.wraps())
                .seed(rules.seed())
                .pins(rules.pins())
                .rules(rules.rules())
                .blank(width * height > 20 ? rules.blank() : CellSet.EMPTY)
                .build();
    }

    @Property(tries = 400, seed = "1")
    void impossibleIsSaidExactlyWhenExhaustiveSearchFindsNothing(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 2 + random.nextInt(4) / 3;
        Request request = request(
                random, size == 2 ? 3 : 1 + random.nextInt(2), size, 0.8, size + random.nextInt(5 - size), size);
        boolean exists = !ReferenceSolver.solutions(request, 1).isEmpty();
        try {
            assertThat(new Checker(request).violations(Fixtures.cells(request.biome(), engine.generate(request))))
                    .isEmpty();
        } catch (NoMapException failure) {
            assertThat(exists).as(request.rules() + failure.getMessage()).isFalse();
            assertThat(failure.isImpossible()).isTrue();
        }
        Statistics.collect(
                exists, request.biome().patterns().orElseThrow().windows().size() > Long.SIZE);
        Sampling.coverage(coverage -> Stream.of(true, false).forEach(solved -> Stream.of(true, false)
                .forEach(counted -> coverage.check(solved, counted).percentage(share -> share > 5))));
    }

    @Property(tries = 40, seed = "2")
    void everyWindowOfALargerMapIsAPattern(@ForAll long seed) {
        Random random = new Random(seed);
        List<Effort> efforts = new ArrayList<>();
        Request request = request(random, 5, 2, 0.55, 6 + random.nextInt(70), 6 + random.nextInt(34)).toBuilder()
                .budget(200_000)
                .reportEffortTo(efforts::add)
                .build();
        try {
            assertThat(new Checker(request).violations(Fixtures.cells(request.biome(), engine.generate(request))))
                    .isEmpty();
            Statistics.collect(efforts.get(0).backtracks() > 0 ? "backtracked" : "straight");
        } catch (NoMapException failure) {
            Statistics.collect("unsolved");
        }
        Sampling.coverage(coverage -> coverage.check("backtracked").percentage(share -> share > 10));
    }

    @Test
    void worldsAndLargeMapsAreMadeOfPatternsToo() {
        Biome random = request(new Random(5), 4, 2, 0.5, 2, 2).biome();
        List<Variant> tiles = random.variants().stream()
                .map(variant -> Fixtures.variant(
                        Tile.builder(variant + "" + variant.part()).build(), 1, Map.of()))
                .toList();
        Biome biome = Biome.builder("free", tiles, (one, side, other) -> true)
                .patterns(random.patterns().orElseThrow())
                .build();
        Request area = Request.of(biome).size(140, 90).build();
        assertThat(new Checker(area)
                        .violations(Fixtures.cells(biome, engine.world(area).chunk(-1, 3))))
                .isEmpty();
        Request large = Request.of(biome).size(1900, 140).threads(2).build();
        assertThat(new Checker(large).violations(Fixtures.cells(biome, engine.generate(large))))
                .isEmpty();
    }

    @Test
    void withoutBacktrackingTheFirstDeadEndEndsIt() {
        Request.Builder request = Request.of(Fixtures.cliffs()).size(20, 20).wrap(true);
        Set<Boolean> seen = new HashSet<>();
        for (int seed = 0; seed < 12; seed++) {
            List<Effort> efforts = new ArrayList<>();
            TileMap map = engine.generate(request.seed("" + seed)
                    .size(4 + seed, 4 + seed)
                    .backtrack(true)
                    .reportEffortTo(efforts::add)
                    .build());
            Request strict = request.backtrack(false).build();
            seen.add(efforts.get(0).backtracks() == 0);
            if (efforts.get(0).backtracks() == 0) {
                assertThat(Fixtures.cells(strict.biome(), engine.generate(strict)))
                        .isEqualTo(Fixtures.cells(strict.biome(), map));
            } else {
                assertThatThrownBy(() -> engine.generate(strict))
                        .hasMessageStartingWith("no map was found without backtracking");
            }
        }
        assertThat(seen).hasSize(2);
    }
}
