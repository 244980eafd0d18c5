package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.launcher.cli.Home;
import org.biomeforge.wfc.Biomeforge;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the shipped hex biome promises, checked by following its rivers and roads. */
class RealmTest {
    private static final Engine ENGINE = Biomeforge.load(Home.builtInBundles());
    private static final Biome REALM = ENGINE.biome("realm");
    private static final Set<String> SETTLEMENTS =
            Set.of("capital", "town", "market_town", "village", "castle", "port");

    @ParameterizedTest
    @CsvSource({"22, 19, 30", "40, 40, 3"})
    void riversReachTheSeaAndRoadsJoinEverySettlement(int width, int height, int seeds) {
        for (int seed = 0; seed < seeds; seed++) {
            TileMap map = ENGINE.generate(
                    Request.of(REALM).size(width, height).seed("" + seed).build());
            List<Integer> settlements = cells(map, SETTLEMENTS::contains);
            assertThat(settlements).hasSizeGreaterThan(2);
            assertThat(follow(map, settlements.get(0), edge -> edge.contains("road")))
                    .containsAll(settlements);
            Set<Integer> sea = follow(map, 0, edge -> edge.contains("sea"));
            Set<Integer> watered = new HashSet<>();
            for (int spring : cells(map, "spring"::equals)) {
                Set<Integer> course = follow(map, spring, List.of("left", "right")::equals);
                assertThat(course).containsAnyElementsOf(sea);
                watered.addAll(course);
            }
            assertThat(watered).isNotEmpty().containsAll(cells(map, tile -> tile.startsWith("river")));
            assertThat(cells(map, "mountain"::equals)).isNotEmpty();
            assertThat(cells(map, "forest"::equals)).isNotEmpty();
        }
    }

    private static List<Integer> cells(TileMap map, Predicate<String> tile) {
        return IntStream.range(0, map.extent().size())
                .filter(cell -> tile.test(map.at(cell).tile()))
                .boxed()
                .toList();
    }

    /** The cells that can be reached by leaving each through edges of one kind. */
    private static Set<Integer> follow(TileMap map, int start, Predicate<List<String>> leaves) {
        Set<Integer> reached = new HashSet<>(Set.of(start));
        Deque<Integer> queue = new ArrayDeque<>(reached);
        while (!queue.isEmpty()) {
            int cell = queue.pop();
            var variant = REALM.variants().stream()
                    .filter(each -> each.matches(map.at(cell)))
                    .findFirst()
                    .orElseThrow();
            for (int side = 0; side < map.topology().sides(); side++) {
                int next = map.grid().neighbor(cell, side);
                if (next >= 0 && leaves.test(variant.edge(side)) && reached.add(next)) {
                    queue.push(next);
                }
            }
        }
        return reached;
    }
}
