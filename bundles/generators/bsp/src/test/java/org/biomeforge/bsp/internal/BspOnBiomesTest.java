package org.biomeforge.bsp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.biomeforge.api.Pin;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.testing.GeneratorTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BspOnBiomesTest extends GeneratorTestBase {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            bsp|stile=cave|generator 'bsp': unknown option 'stile'; did you mean 'style'?
            bsp|style=ruin|did you mean 'ruins'?
            bsp|rooms=1,000|whole number from 2
            bsp|rooms=9|it holds 4; ask for fewer or smaller rooms, or for a size of 17x17
            bsp|room-size=8-4|a range such as 4-8
            bsp|corridor=0|from 1 to 5
            """)
    void aBadOptionIsExplained(String generator, String option, String message) {
        assertThatThrownBy(() -> make(request("dungeon", generator, option)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void bspExplainsWhatItCannotDo() {
        assertThatThrownBy(() -> make(request("dungeon", "bsp").size(40, 9)))
                .hasMessageContainingAll("too small", "40x15");
        assertThatThrownBy(() -> make(request("dungeon", "bsp").pins(List.of(new Pin(0, 3, "floor")))))
                .hasMessageContaining("0,3 must be open, but a dungeon's rim is solid");
        assertThatThrownBy(() -> make(request("forest", "bsp", "floors=2"))).hasMessageContaining("stairs up and down");
        assertThat(Measures.of(make(request("forest", "bsp", "style=cave"))).regions())
                .isOne();
    }

    private static List<String> tilesOf(TileMap map) {
        return map.piecesInUse().stream().map(Piece::tile).toList();
    }

    @Test
    void aBiomeNamesItsOwnThemes() throws IOException {
        Biome biome = biome(
                """
        id: north
        tiles:
          grass: {weight: 9}
          snow: {theme: ice}
          glacier: {theme: ice, passable: false}
          icicle: {theme: ice, passable: false, opaque: false}
        """);
        TileMap map = make(request(biome, "bsp", "style=cave", "tiles=Ice").size(40, 40));
        assertThat(tilesOf(map)).containsExactlyInAnyOrder("snow", "glacier", "icicle");
        assertThat(map.at(0, 0).tile()).isEqualTo("glacier");
        assertThatThrownBy(() -> make(request(biome, "bsp", "tiles=ise"))).hasMessageContaining("did you mean 'ice'?");
    }

    @Test
    void tilesThatNameNoThemeJoinOneByTheirNames() throws IOException {
        Biome biome = biome(
                "id: old\ntiles: {grass: {weight: 9}, cave_mud: {}, cave_wall_wet: {passable: false}, cave_pillar: {passable: false}}");
        TileMap map = make(request(biome, "bsp", "style=cave").size(40, 40));
        assertThat(tilesOf(map)).containsExactlyInAnyOrder("cave_mud", "cave_wall_wet", "cave_pillar");
        assertThat(map.at(0, 0).tile()).isEqualTo("cave_wall_wet");
    }

    @ParameterizedTest
    @ValueSource(strings = {"classic", "cave", "maze", "ruins"})
    void itWarnsOnlyWhereItBreaksARule(String style) {
        assertThat(warnings(request("dungeon", "bsp", "style=" + style).size(40, 30)))
                .isEmpty();
        assertThat(warnings(request("city", "bsp", "style=" + style)))
                .anyMatch(warning -> warning.startsWith("bsp does not keep these rules"));
    }

    @Test
    void hexesAreRefusedByName() throws IOException {
        Biome biome = biome("id: isles\ngrid: hex\ntiles: {land: {}, sea: {passable: false}}");
        assertThatThrownBy(() -> make(request(biome, "bsp")))
                .hasMessageContaining("generator 'bsp' does not work on a hex grid");
    }
}
