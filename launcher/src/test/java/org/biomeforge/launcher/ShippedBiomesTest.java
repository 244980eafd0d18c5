package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Props;
import org.biomeforge.scene.Scene;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShippedBiomesTest extends EngineTestBase {

    private static Stream<TileMap> maps(String biome, int side, int seeds) {
        Request.Builder request = Request.of(engine.biome(biome)).size(side, side);
        return IntStream.range(0, seeds)
                .mapToObj(seed -> engine.generate(request.seed("" + seed).build()));
    }

    private static Set<List<Integer>> cells(TileMap map, Predicate<Piece> member) {
        return IntStream.range(0, map.width() * map.height())
                .mapToObj(cell -> List.of(cell % map.width(), cell / map.width()))
                .filter(cell -> member.test(map.at(cell.get(0), cell.get(1))))
                .collect(Collectors.toSet());
    }

    private static List<List<Integer>> beside(List<Integer> cell) {
        int x = cell.get(0);
        int y = cell.get(1);
        return List.of(List.of(x + 1, y), List.of(x - 1, y), List.of(x, y + 1), List.of(x, y - 1));
    }

    private static boolean isOneRegion(Set<List<Integer>> cells) {
        Set<List<Integer>> left = new HashSet<>(cells);
        Deque<List<Integer>> todo = new ArrayDeque<>(List.of(left.iterator().next()));
        while (!todo.isEmpty()) {
            beside(todo.pop()).stream().filter(left::remove).forEach(todo::push);
        }
        return left.isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"15, 200", "60, 10"})
    void aCityHasOneStreetNetworkAndEveryBuildingCanBeReached(int side, int seeds) {
        Set<String> streets = Set.of(
                "street",
                "traffic",
                "crossing",
                "bend",
                "junction",
                "crossroads",
                "roundabout",
                "close",
                "river_bridge");
        Biome city = engine.biome("city");
        assertThat(maps("city", side, seeds)).allSatisfy(map -> {
            Set<List<Integer>> passable = cells(map, Piece::passable);
            assertThat(isOneRegion(passable)).isTrue();
            assertThat(isOneRegion(cells(map, piece -> streets.contains(piece.tile()))))
                    .isTrue();
            assertThat(cells(map, piece -> city.tile(piece.tile()).needsFrontage()))
                    .hasSizeGreaterThan(side * side / 6)
                    .allMatch(cell -> map.footprint(cell.get(1) * side + cell.get(0))
                            .cells(side)
                            .anyMatch(part -> beside(List.of(part % side, part / side)).stream()
                                    .anyMatch(passable::contains)));
        });
    }

    @ParameterizedTest
    @CsvSource({"desert, 0.65, 0.95", "forest, 0.2, 0.5"})
    void theDesertIsOpenAndTheForestDense(String biome, double least, double most) {
        double passable = maps(biome, 15, 200)
                .mapToDouble(map -> cells(map, Piece::passable).size() / 225.0)
                .average()
                .orElseThrow();
        assertThat(passable).isBetween(least, most);
    }

    @ParameterizedTest
    @ValueSource(strings = {"city", "desert", "forest"})
    void aTableSizedSceneWithEveryObjectIsLightEnoughForAPhone(String id) {
        assertThat(maps(id, 15, 100)).allSatisfy(plain -> {
            TileMap map = plain;
            for (int x = 0; x < MapObject.KINDS.size(); x++) {
                map = Props.place(map, new MapObject(MapObject.KINDS.get(x), x, 0), Map.of())
                        .map();
                map = Props.place(map, new MapObject(MapObject.KINDS.get(x), x, 1).withHidden(true), Map.of())
                        .map();
            }
            Scene scene = Scene.of(map);
            assertThat(scene.triangles()).isBetween(2_000L, 99_999L);
            assertThat(scene.batches()).hasSizeLessThan(100);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"city", "desert", "forest"})
    void everySmallSizeWorksWithAndWithoutWrapping(String id) {
        Biome biome = engine.biome(id);
        assertThat(engine.inspect(id).problems()).isEmpty();
        for (int cell = 0; cell < 128; cell++) {
            Request request = Request.of(biome)
                    .size(1 + cell % 8, 1 + cell / 8 % 8)
                    .wrap(cell >= 64)
                    .seed("" + cell)
                    .build();
            assertThat(engine.generate(request).fallbacks()).isEmpty();
        }
    }

    @Test
    void dunesStayOnThePlinth() {
        List<Variant> dunes = engine.biome("desert").variants().stream()
                .filter(variant -> variant.tile().name().startsWith("dune"))
                .toList();
        assertThat(dunes).hasSize(12);
        for (Variant dune : dunes) {
            TileMap map =
                    TileMap.builder(6, 6, List.of(dune.toPiece()), cell -> 0).build();
            for (Scene.Batch batch : Scene.of(map).batches().stream()
                    .filter(batch -> !batch.name().equals("plinth"))
                    .toList()) {
                double scale = batch.instances().stream()
                        .mapToDouble(instance -> instance.pose().scale())
                        .max()
                        .orElseThrow();
                double reach = IntStream.range(0, 3 * batch.mesh().triangles())
                        .mapToDouble(vertex -> Math.max(
                                Math.abs(batch.mesh().get(vertex, 0)),
                                Math.abs(batch.mesh().get(vertex, 2))))
                        .max()
                        .orElseThrow();
                assertThat(scale * reach).as(batch.name()).isLessThan(0.501);
            }
        }
    }
}
