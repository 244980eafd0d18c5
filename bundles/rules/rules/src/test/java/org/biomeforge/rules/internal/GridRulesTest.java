package org.biomeforge.rules.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.biomeforge.api.CellPin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.review.Walk;
import org.biomeforge.testing.EngineTestBase;
import org.biomeforge.testing.TestFiles;
import org.biomeforge.testing.reference.Checker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the rules mean where cells are hexes, or lie on levels. */
class GridRulesTest extends EngineTestBase {
    private static final String TOWER =
            """
            id: tower
            grid: stacked
            tiles:
              wall: {passable: false, glyph: "#", weight: 100}
              floor: {glyph: .}
              ladder: {climb: true, glyph: H, weight: 0.01}
            """;

    private static Request.Builder request(Biome biome, String rule) {
        return Request.of(biome).rules(List.of(Clause.parse(rule)));
    }

    @Test
    void aRouteClimbsToAnotherLevel() throws IOException {
        Biome tower = biome(TOWER);
        for (int seed = 0; seed < 10; seed++) {
            TileMap map = engine.generate(request(tower, "connect from=0,0,0 to=11,11,4")
                    .size(12, 12, 5)
                    .seed("" + seed)
                    .build());
            assertThat(new Walk(map, 0, false).reaches(map.extent().size() - 1)).isTrue();
            assertThat(cellsOf(map, "ladder")).isBetween(4L, 7L);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"square", "hex", "hex-flat"})
    void aCellThatWouldCloseALoopIsBlockedBeforeItIsDrawn(String grid) throws IOException {
        Biome maze = biome("id: maze\ngrid: " + grid + "\ntiles: {floor: {weight: 100}, wall: {passable: false}}");
        TileMap map = engine.generate(
                request(maze, "no-loops passable").backtrack(false).build());
        assertThat(cellsOf(map, "floor")).isGreaterThan(map.extent().size() / 3);
    }

    @Test
    void roadsAreLaidBetweenPortsThatChanceWouldLeaveApart() {
        Request request = Request.of(
                        engine.biome(TestFiles.project("biomes/realm").toString()))
                .size(48, 48)
                .rules(List.of(Clause.parse("count capital min=1"), Clause.parse("count port min=6")))
                .seed("0")
                .budget(5_000_000)
                .build();
        assertThat(new Checker(request).violations(engine.generate(request))).isEmpty();
    }

    @Test
    void passableCellsDoNotJoinAboveEachOther() throws IOException {
        Request shaft = request(biome(TOWER), "connect from=0,0,0 to=0,0,2")
                .size(1, 1, 3)
                .cellPins(List.of(new CellPin(new Cell(0, 0, 1), "floor")))
                .build();
        assertThatThrownBy(() -> engine.generate(shaft))
                .hasMessageContainingAll("impossible", "because of: connect 0,0,0:0,0,2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            hex      | rows      | 2 | 1 | 1 | false
            hex      | rows      | 1 | 2 | 1 | true
            hex      | diagonals | 1 | 2 | 1 | false
            hex      | diagonals | 2 | 1 | 1 | true
            hex-flat | columns   | 1 | 2 | 1 | false
            hex-flat | diagonals | 2 | 1 | 1 | false
            stacked  | stacks    | 1 | 1 | 2 | false
            stacked  | stacks    | 2 | 2 | 1 | true
            """)
    void aRunFollowsTheLinesThatItNames(String grid, String along, int width, int height, int levels, boolean fits)
            throws IOException {
        Request request = request(biome("id: one\ngrid: " + grid + "\ntiles: {only}"), "run only max=1 along=" + along)
                .size(width, height, levels)
                .build();
        if (fits) {
            assertThat(cellsOf(engine.generate(request), "only"))
                    .isEqualTo(request.extent().size());
        } else {
            assertThatThrownBy(() -> engine.generate(request)).hasMessageContaining("because of: run only");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            hex      | run only max=1 along=columns  | a hex grid has no straight columns; it has diagonals, rows
            hex-flat | run only max=1 along=rows     | a hex-flat grid has no straight rows
            square   | run only max=1 along=stacks   | a square grid has no straight stacks
            hex      | connect from=0,0,1 to=1,1     | from must be a cell such as 3,4, not
            stacked  | connect from=0,0 to=1,1,300   | 1,1,300 is outside
            """)
    void whatAGridDoesNotHaveIsRefusedByName(String grid, String rule, String message) throws IOException {
        Request request = request(biome("id: one\ngrid: " + grid + "\ntiles: {only}"), rule)
                .build();
        assertThatThrownBy(() -> engine.generate(request))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
