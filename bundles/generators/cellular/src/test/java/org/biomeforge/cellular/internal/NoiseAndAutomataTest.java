package org.biomeforge.cellular.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.testing.GeneratorTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** perlin and cellular share all but their first step, so they are held to the same tests. */
class NoiseAndAutomataTest extends GeneratorTestBase {
    /** The share of cells that are as passable as the cell so far south-east in another map. */
    private static double agreement(TileMap one, TileMap other, int shift) {
        return IntStream.range(0, one.width() * one.height())
                        .filter(cell -> one.at(cell).passable()
                                == other.at(
                                                (cell % one.width() + shift) % one.width(),
                                                (cell / one.width() + shift) % one.height())
                                        .passable())
                        .count()
                / (double) (one.width() * one.height());
    }

    @ParameterizedTest
    @CsvSource({
        "perlin, scale=6, 0.001",
        "cellular, steps=1, 0.04",
        "cellular, steps=3, 0.04",
        "cellular, steps=20, 0.05"
    })
    void theOpenShareIsMetInPatches(String generator, String option, double slack) {
        for (double share : new double[] {0, 0.2, 0.35, 0.5, 0.8, 1}) {
            TileMap map =
                    make(request("forest", generator, option, "open=" + share).size(150, 150));
            assertThat(Measures.of(map).get("passable")).isCloseTo(share, within(slack));
        }
        TileMap half = make(request("forest", generator, option, "open=0.5").size(100, 100));
        assertThat(agreement(half, half, 1)).as("chance would give a half").isGreaterThan(0.6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"perlin", "cellular"})
    void aWrappingLayoutHasNoSeam(String generator) {
        for (boolean wrap : new boolean[] {true, false}) {
            TileMap map =
                    make(request("forest", generator, "open=0.5").size(23, 900).wrap(wrap));
            long joined = IntStream.range(0, 900)
                    .filter(y -> map.at(0, y).passable() == map.at(22, y).passable())
                    .count();
            assertThat(joined > 650).as("%d of 900", joined).isEqualTo(wrap);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"perlin", "cellular"})
    void anyBiomeAndSizeWorksWithPins(String generator) throws IOException {
        Biome allOpen = biome("id: open\ntiles: {a, b}");
        Biome oneTile = biome("id: one\ntiles: {a: {passable: false, weight: 0}}");
        assertThat(make(request(allOpen, generator)).palette()).hasSize(2);
        for (Biome biome : List.of(shipped("city"), shipped("dungeon"), allOpen, oneTile)) {
            String tile = biome.tiles().get(0).name();
            for (int size = 0; size < 18; size++) {
                Request.Builder request = request(biome, generator)
                        .size(1 + size % 3, 1 + size / 3 % 3)
                        .wrap(size >= 9);
                assertThat(make(request.pins(List.of(new Pin(0, 0, tile))))
                                .at(0, 0)
                                .tile())
                        .isEqualTo(tile);
            }
        }
        assertThatThrownBy(
                        () -> make(request(allOpen, generator).pins(List.of(new Pin(1, 1, "a"), new Pin(1, 1, "b")))))
                .isInstanceOf(NoMapException.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            perlin|scale=NaN|number from 2 to 1000, not 'NaN'
            perlin|guide=maybe|yes or no
            cellular|scale=3|unknown option 'scale'
            """)
    void aBadOptionIsExplained(String generator, String option, String message) {
        assertThatThrownBy(() -> make(request("dungeon", generator, option)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"perlin, hex, 0.001", "perlin, hex-flat, 0.001", "cellular, hex, 0.04", "cellular, hex-flat, 0.04"})
    void hexesGetPatchesThatFavourNoDirection(String generator, String grid, double slack) throws IOException {
        Biome biome = biome("id: isles\ngrid: " + grid + "\ntiles: {land: {}, sea: {passable: false}}");
        for (double share : new double[] {0.2, 0.35, 0.5, 0.8}) {
            assertThat(Measures.of(make(
                                    request(biome, generator, "open=" + share).size(150, 150)))
                            .get("passable"))
                    .isCloseTo(share, within(slack));
        }
        TileMap map = make(request(biome, generator, "open=0.5").size(300, 300).wrap(true));
        Grid cells = map.grid();
        double[] alike = IntStream.range(0, cells.directions())
                .mapToDouble(side -> IntStream.range(0, cells.size())
                                .filter(cell -> map.at(cell).passable()
                                        == map.at(cells.neighbor(cell, side)).passable())
                                .count()
                        / (double) cells.size())
                .sorted()
                .toArray();
        assertThat(alike[0]).isGreaterThan(0.7).isCloseTo(alike[alike.length - 1], within(0.015));
    }

    @ParameterizedTest
    @ValueSource(strings = {"perlin", "cellular"})
    void aStackedBiomeIsRefusedByName(String generator) throws IOException {
        Biome biome = biome("id: tower\ngrid: stacked\ntiles: {a, b}");
        assertThatThrownBy(() -> make(request(biome, generator)))
                .hasMessageContaining("generator '" + generator + "' does not work on a stacked grid");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        count: 3       |                   | the count of hut (3 wanted, 0 placed)
        share: 0.9     |                   | the share of hut (about 288 cells wanted
        avoid: [hut]   |                   | edges and neighbours (hut at
        frontage: true |                   | frontage (hut at
        weight: 1      | border: [grass]   | border (
        weight: 1      | paths: continuous | paths: continuous
        edges: fence   | connected: fence  | connected: fence
        """)
    void aWarningNamesEachRuleThatIsNotKept(String ofTile, String ofBiome, String warning) throws IOException {
        Biome biome =
                biome("id: g\nsize: 20x16\ntiles: {grass: {weight: 9}, rock: {passable: false}, hut: {passable: false, "
                        + ofTile + "}}\n" + (ofBiome == null ? "" : ofBiome));
        for (String generator : List.of("perlin", "cellular")) {
            assertThat(warnings(request(biome, generator, "open=0.3")))
                    .singleElement()
                    .asString()
                    .contains(generator + " does not keep", warning, "guide=yes")
                    .doesNotContain(";");
            assertThat(warnings(request(biome, generator, "open=0.3", "guide=yes")))
                    .isEmpty();
        }
    }

    @Test
    void aPolicyThatIsNotUsedIsNamed() throws IOException {
        Biome biome = biome("id: g\ntiles: {a, b}");
        assertThat(warnings(request(biome, "perlin"))).isEmpty();
        assertThat(warnings(request(biome, "perlin").policy("heuristic")))
                .singleElement()
                .asString()
                .contains("does not use policy 'heuristic'");
    }
}
