package org.biomeforge.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RerollTest extends EngineTestBase {
    private static final String MOOR =
            """
            id: moor
            tiles:
              heath: {weight: 4, edges: land}
              rock: {edges: land, passable: false}
            """;

    private static Editor editor(TileMap map, Biome biome) {
        return new Editor(engine, map, Optional.of(biome), warning -> {
            throw new AssertionError(warning);
        });
    }

    private static Box at(int x, int y, int z) {
        return Box.of(new Cell(x, y, z));
    }

    @Test
    void aRerollJoinsItsLevelsThoughAnEarlierEditHasLeftAnIsland() throws IOException {
        Biome biome = biome(
                """
                id: mine
                grid: stacked
                size: 8x8x3
                paths: continuous
                tiles: {rock: {passable: false}, floor: {}, ladder: {climb: true, weight: 0.1}}
                """);
        TileMap map = engine.generate(Request.of(biome).build());
        map = editor(map, biome)
                .paint(new Box(new Area(4, 0, 7, 7), 0, 0), "floor", Optional.empty())
                .map();
        map = editor(map, biome)
                .apply("block", new Box(new Area(0, 0, 1, 1), 0, 1))
                .map();
        map = editor(map, biome).paint(at(0, 0, 0), "floor", Optional.empty()).map();
        for (int seed = 0; seed < 5; seed++) {
            Edited rerolled = editor(map, biome).reroll(map.extent().box(), "" + seed);
            assertThat(rerolled.notes().get(0)).endsWith(" cells at 0,0,0:7,7,2.");
            assertThat(Measures.of(rerolled.map()).regions()).isEqualTo(2);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"square", "hex", "hex-flat", "stacked"})
    void aRerollDoesNotWallUpTheMapForACellThatIsWalledIn(String grid) throws IOException {
        Biome biome = biome(
                "id: cave\npaths: continuous\ntiles: {rock: {passable: false}, floor: {weight: 3}}\ngrid: " + grid);
        TileMap map = engine.generate(Request.of(biome).size(10, 10, 1).build());
        map = editor(map, biome).apply("block", new Area(3, 3, 5, 5)).map();
        map = editor(map, biome).apply("clear", Area.of(4, 4)).map();
        for (int seed = 0; seed < 5; seed++) {
            TileMap rerolled =
                    editor(map, biome).reroll(map.extent().box(), "" + seed).map();
            assertThat(rerolled.at(4, 4).passable()).isTrue();
            assertThat(Measures.of(rerolled).regions()).isEqualTo(2);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "lost | the reroll falls back to policy 'weights', since policy 'lost' is not installed",
                "[lost, weights] | the biome moor falls back to policy 'weights', since 'lost' is not installed"
            })
    void aRerollWarnsWhenItCannotUseTheBiomesPolicy(String policy, String warning) throws IOException {
        TileMap map = engine.generate(Request.of(biome(MOOR)).build());
        List<String> warnings = new ArrayList<>();
        new Editor(engine, map, Optional.of(biome(MOOR + "policy: " + policy)), warnings::add)
                .reroll(map.extent().box(), "1");
        assertThat(warnings).containsExactly(warning);
    }

    @Test
    void aRerollJoinsWhatItDrawsThoughAPaintedCellCanNoLongerBeReached() throws IOException {
        String mine = "id: mine\ngrid: stacked\nsize: 8x8x3\npaths: continuous\n"
                + "tiles: {rock: {passable: false}, floor: {}, ladder: {climb: true, weight: 0.1}}\n";
        Biome open = biome(mine);
        TileMap map = engine.generate(Request.of(open).build());
        map = editor(map, open).paint(at(0, 0, 2), "floor", Optional.empty()).map();
        map = editor(map, open).paint(at(7, 7, 0), "floor", Optional.empty()).map();
        map = editor(map, open).reroll(map.extent().box(), "joined").map();
        assertThat(Measures.of(map).regions()).isOne();
        Biome ladderless = biome(mine + "rules: [count ladder max=0]\n");
        TileMap rerolled =
                editor(map, ladderless).reroll(map.extent().box(), "1").map();
        assertThat(Measures.of(rerolled).regions()).isBetween(2, 3);
    }

    @Test
    void aRerollOfHexesKeepsTheBorderWhenTheGlobalRulesCannotBeMet() throws IOException {
        String isle = MOOR + "grid: hex\nborder: [rock]\n";
        TileMap map = engine.generate(Request.of(biome(isle)).build());
        TileMap rerolled = editor(map, biome(isle + "rules: [count heath min=1000]\n"))
                .reroll(map.extent().box(), "1")
                .map();
        assertThat(IntStream.range(0, map.extent().size()).filter(map.grid()::isOnRim))
                .noneMatch(cell -> rerolled.at(cell).passable());
    }

    @Test
    void aRerollJoinsItsLevelsThoughAMendHasBrokenTheBorder() throws IOException {
        Biome biome = biome(
                """
                id: mine
                grid: stacked
                size: 9x9x3
                paths: continuous
                border: [rock]
                tiles:
                  rock: {passable: false, weight: 2}
                  floor: {}
                  ladder: {climb: true, weight: 0.1}
                  altar: {passable: false, weight: 0, neighbors: {west: [pillar]}}
                  pillar: {passable: false, weight: 0}
                """);
        TileMap map = engine.generate(Request.of(biome).build());
        map = editor(map, biome).paint(at(1, 4, 1), "altar", Optional.empty()).map();
        assertThat(map.at(new Cell(0, 4, 1)).tile()).isEqualTo("pillar");
        for (int seed = 0; seed < 3; seed++) {
            TileMap rerolled =
                    editor(map, biome).reroll(map.extent().box(), "" + seed).map();
            assertThat(Measures.of(rerolled).regions()).isOne();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"square", "hex", "hex-flat", "stacked"})
    void aRerollMeetsGoalsInItsAreaAndLeavesAllElse(String grid) throws IOException {
        Biome biome = biome(
                "id: cave\npaths: continuous\ntiles: {rock: {passable: false}, floor: {weight: 3}}\ngrid: " + grid);
        TileMap map = engine.generate(Request.of(biome).size(16, 16, 1).build());
        map = editor(map, biome).place(at(5, 5, 0), "chest", new Details()).map();
        map = editor(map, biome).apply("fog", new Area(0, 0, 15, 3)).map();
        Box north = Box.of(new Area(3, 1, 12, 8));
        Range tight = new Range(0.4, 0.45);
        TileMap rerolled = editor(map, biome)
                .reroll(north, "1", (mendedBy, catalog) -> Map.of("passable", tight))
                .map();
        long passable = map.extent()
                .numbers(north)
                .filter(cell -> rerolled.at(cell).passable())
                .count();
        assertThat(passable).isBetween(32L, 36L);
        assertThat(Measures.of(rerolled).regions()).isOne();
        assertThat(rerolled.story().objects()).isEqualTo(map.story().objects());
        assertThat(rerolled.story().fog()).isEqualTo(map.story().fog());
        for (int cell = 0; cell < map.extent().size(); cell++) {
            if (!north.contains(map.extent().cell(cell)) || cell == map.extent().number(5, 5, 0)) {
                assertThat(rerolled.at(cell)).isEqualTo(map.at(cell));
            }
        }
        assertThat(pieces(History.undo(rerolled).map())).isEqualTo(pieces(map));
    }

    @Test
    void aRerollGivesUpNoRuleForAGoal() throws IOException {
        Biome biome = biome("id: cave\npaths: continuous\ntiles: {rock: {passable: false}, floor: {weight: 3}}");
        TileMap map = engine.generate(Request.of(biome).size(4, 4).build());
        assertThatThrownBy(() -> new Terrain(engine, map, biome)
                        .reroll(map.extent().box(), "1", Map.of("regions", new Range(2, 2))))
                .isInstanceOf(NoMapException.class)
                .hasMessageContaining("the closest had regions 1 (wanted 2)");
    }
}
