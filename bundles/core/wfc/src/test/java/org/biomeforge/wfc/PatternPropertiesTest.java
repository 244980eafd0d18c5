package org.biomeforge.wfc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.biomeforge.api.Effort;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Patterns;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Wrap;
import org.biomeforge.testing.reference.Checker;
import org.biomeforge.testing.reference.Fixtures;
import org.biomeforge.testing.reference.RandomBiomes;
import org.biomeforge.testing.reference.RandomRequests;
import org.biomeforge.testing.reference.Trials;
import org.junit.jupiter.api.Test;

class PatternPropertiesTest {
    private final Engine engine = Biomeforge.load(Fixtures.extensions());
    private final Trials trials = new Trials(engine);

    private static RandomRequests requests(Random random, int tiles, int size, double odds, boolean hasGround) {
        RandomBiomes biomes = new RandomBiomes(random, Topology.SQUARE);
        Biome plain = biomes.ofPairs(tiles, 1).build();
        return new RandomRequests(random, biomes.withGlobalRules(biomes.withPatterns(plain, size, odds, hasGround)));
    }

    @Test
    void impossibleIsSaidExactlyWhenExhaustiveSearchFindsNothing() {
        trials.run(150, random -> {
            int size = random.nextInt(4) == 0 ? 3 : 2;
            int tiles = size == 2 ? 2 + random.nextInt(2) : 1 + random.nextInt(2);
            Extent extent = Extent.square(size + random.nextInt(4 - size), tiles == 3 ? 2 : 3);
            Request request = requests(random, tiles, size, 0.8, random.nextBoolean()).of(extent).toBuilder()
                    .blank(CellSet.EMPTY)
                    .build();
            String outcome = trials.compareWithReference(request);
            if (request.biome().patterns().orElseThrow().windows().size() > 2 * Long.SIZE) {
                trials.count("many patterns " + outcome);
            }
        });
        trials.expectBothOutcomes(3, List.of("wrapping", "ground", "wrapped ground", "large tiles", "many patterns"));
    }

    @Test
    void everyWindowOfALargerMapIsAPattern() {
        trials.run(16, random -> {
            List<Effort> efforts = new ArrayList<>();
            Request request = requests(random, 5, 2, 0.55, false).larger().toBuilder()
                    .reportEffortTo(efforts::add)
                    .build();
            if (trials.check(request).equals(Trials.SOLVED) && efforts.get(0).backtracks() > 0) {
                trials.count("backtracked");
            }
        });
        trials.expect(2, "backtracked");
    }

    @Test
    void worldsAndLargeMapsAreMadeOfPatternsToo() {
        Biome plain =
                Fixtures.biome((one, side, other) -> true, "a", "b", "c", "d").build();
        Biome biome = new RandomBiomes(new Random(5), Topology.SQUARE)
                .withPatterns(plain, 2, 0.5, false)
                .build();
        Request area = Request.of(biome).size(140, 90).build();
        assertThat(new Checker(area).violations(engine.world(area).chunk(-1, 3)))
                .isEmpty();
        Request large = Request.of(biome).size(1900, 140).threads(2).build();
        assertThat(new Checker(large).violations(engine.generate(large))).isEmpty();
    }

    @Test
    void aMapWithAGroundRowWrapsFromEastToWestOnly() {
        List<Patterns.Window> windows = List.of(
                new Patterns.Window(List.of(0, 0, 0, 0), 1, false, true),
                new Patterns.Window(List.of(0, 0, 1, 1), 1, true, false));
        Biome biome = Fixtures.biome((one, side, other) -> true, "sky", "soil")
                .patterns(new Patterns(2, windows))
                .build();
        TileMap map = engine.generate(Request.of(biome).size(3, 3).wrap(true).build());
        assertThat(map.wrap()).isEqualTo(Wrap.EAST_WEST);
        assertThat(Fixtures.cells(biome, map)).containsExactly(0, 0, 0, 0, 0, 0, 1, 1, 1);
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
