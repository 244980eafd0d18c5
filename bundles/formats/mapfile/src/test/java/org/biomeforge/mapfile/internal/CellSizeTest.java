package org.biomeforge.mapfile.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.biomeforge.api.Request;
import org.biomeforge.api.map.CellSize;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellSizeTest extends EngineTestBase {
    private TileMap mapOf(String keys) throws IOException {
        return engine.generate(Request.of(biome("id: b\ntiles: {grass: {}}\n" + keys))
                .size(3, 2)
                .build());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"5 ft|5 ft|35 ft", "5'|5 ft|35 ft", "1,1 Metres|1.1 m|7.7 m", "100km|100 km|700 km"})
    void aMapKeepsItsBiomesCellSizeInEveryCopy(String written, String one, String seven) throws IOException {
        TileMap map = reopened(mapOf("cellSize: " + written));
        CellSize size = map.cellSize().orElseThrow();
        assertThat(size).hasToString(one);
        assertThat(size.across(7)).isEqualTo(seven);
        assertThat(map.forPlayers().cellSize()).contains(size);
        assertThat(render(map, "json")).contains("\"format\": 1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"5|a plain number and a unit", "1,000 m|a plain number", "5 fete|unknown unit", "0 m|from 0.001"})
    void aSizeThatCouldBeMisreadIsRefused(String written, String message) {
        assertThatThrownBy(() -> mapOf("cellSize: " + written)).hasMessageContaining(message);
    }

    @Test
    void aBiomeThatSaysNothingWritesNoKey() throws IOException {
        assertThat(render(mapOf(""), "json")).doesNotContain("cellSize");
    }

    @Test
    void anotherToolsKeyOfThatNameIsKept() throws IOException {
        String file = render(mapOf(""), "json").replaceFirst("\\{", "{\"cellSize\": 70,");
        TileMap map = engine.open(write("theirs.json", file));
        assertThat(map.cellSize()).isEmpty();
        assertThat(render(map, "json")).contains("\"cellSize\": 70");
    }
}
