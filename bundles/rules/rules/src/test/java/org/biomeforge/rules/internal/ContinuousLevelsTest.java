package org.biomeforge.rules.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.IntStream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContinuousLevelsTest extends EngineTestBase {
    /** No tile can roof a column off, so each has a floor that must be reached. */
    private static final String ROOFLESS =
            """
            id: roofless
            grid: stacked
            paths: continuous
            bottom: [rock, floor, stairs]
            top: [air, floor]
            tiles:
              rock: {passable: false, edges: {up: solid, down: solid}}
              floor: {weight: 2, edges: {up: open, down: solid}}
              stairs: {weight: 0.05, climb: true, edges: {up: solid, down: solid}, neighbors: {up: [floor]}}
              air: {passable: false, weight: 4, edges: {up: open, down: open}}
            """;

    @ParameterizedTest
    @CsvSource({"12, 4, 20", "20, 6, 5", "32, 8, 2"})
    void terracesWithNoRoofAreJoinedOnSeveralLevels(int side, int levels, int seeds) throws IOException {
        Biome biome = biome(ROOFLESS);
        for (int seed = 0; seed < seeds; seed++) {
            TileMap map = engine.generate(
                    Request.of(biome).size(side, side, levels).seed("" + seed).build());
            assertThat(Measures.of(map).regions()).isOne();
            assertThat(IntStream.range(0, map.extent().size())
                            .filter(cell -> map.at(cell).passable())
                            .map(map.extent()::z)
                            .distinct())
                    .hasSizeGreaterThan(2);
        }
    }
}
