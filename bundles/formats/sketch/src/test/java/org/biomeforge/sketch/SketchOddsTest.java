package org.biomeforge.sketch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SketchOddsTest extends EngineTestBase {
    private static final String COAST =
            """
            id: coast
            tiles:
              sea: {glyph: "~", passable: false, neighbors: [sea, sand], weight: 1.5}
              sand: {glyph: ".", neighbors: [sea, sand, grass], weight: 0.25}
              grass: {glyph: g, neighbors: [sand, grass, hut], weight: 2.5}
              hut: {glyph: H, neighbors: [grass], weight: 0.1}
            """;
    private static final Area MARKED = new Area(6, 3, 17, 12);

    private List<TileMap> maps(Biome biome, String text) throws IOException {
        Sketch sketch = Sketch.read(write("sketch.txt", text), biome, engine);
        return IntStream.range(0, 12)
                .mapToObj(seed -> engine.generate(sketch.applyTo(Request.of(biome), sketch.width(), sketch.height())
                        .seed("" + seed)
                        .build()))
                .toList();
    }

    private static DoubleSummaryStatistics shares(List<TileMap> maps, Area area, String tiles) {
        return maps.stream()
                .mapToDouble(map -> area.cells(map.width())
                        .map(cell -> map.at(cell).tile().matches(tiles) ? 1 : 0)
                        .average()
                        .orElseThrow())
                .summaryStatistics();
    }

    private DoubleSummaryStatistics sharesUnder(String meaning, Biome biome, String tiles) throws IOException {
        String margin = ("?".repeat(24) + "\n").repeat(3);
        String rows = ("?".repeat(6) + "a".repeat(12) + "?".repeat(6) + "\n").repeat(10);
        return shares(maps(biome, "a = " + meaning + "\n---\n" + margin + rows + margin), MARKED, tiles);
    }

    @Test
    void marksSideBySideEachShowOnEverySeed() throws IOException {
        List<TileMap> maps = maps(
                biome(COAST),
                "a = sea * 1000000\nb = grass * 20\n---\n" + ("a".repeat(15) + "b".repeat(15) + "\n").repeat(8));
        assertThat(shares(maps, new Area(0, 0, 14, 7), "sea").getMin()).isGreaterThan(0.95);
        assertThat(shares(maps, new Area(15, 0, 29, 7), "grass").getMin()).isGreaterThan(0.85);
    }

    @Test
    void aMarkOfOneCellShowsAmongOthersThatOpposeIt() throws IOException {
        String plain = "bbbbbbbbb\n".repeat(4);
        List<TileMap> maps =
                maps(biome(COAST), "a = sea * 1000000\nb = grass * 20\n---\n" + plain + "bbbbabbbb\n" + plain);
        assertThat(shares(maps, Area.of(4, 4), "sea").getMin()).isOne();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            coast  | sea * 5                                        | sea     | 0.6  | 1
            coast  | grass * 5                                      | grass   | 0.7  | 1
            coast  | sea * 1000, sand * 30                          | sea     | 0.95 | 1
            coast  | hut * 1000                                     | hut     | 0.3  | 0.5
            coast  | sea * 0.01                                     | sea     | 0    | 0.05
            coast  | sea * 0                                        | sea     | 0    | 0
            coast  | grass * 0                                      | grass   | 0    | 0
            forest | lake * 200, lake_side * 200, lake_corner * 200 | lake.*  | 0.7  | 1
            desert | pyramid * 100                                  | pyramid | 0.3  | 1
            """)
    void aFactorShowsOnEverySeed(String id, String meaning, String tiles, double least, double most)
            throws IOException {
        DoubleSummaryStatistics shares =
                sharesUnder(meaning, id.equals("coast") ? biome(COAST) : engine.biome(id), tiles);
        assertThat(List.of(shares.getMin(), shares.getMax()))
                .allSatisfy(share -> assertThat(share).isBetween(least, most));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hex", "hex-flat", "stacked"})
    void aFactorShowsOnEveryGrid(String grid) throws IOException {
        Biome coast = biome(COAST + "grid: " + grid + "\nsize: " + (grid.equals("stacked") ? "9x9x2" : "9x9"));
        assertThat(sharesUnder("sea * 1", coast, "sea").getMin()).isLessThan(0.3);
        assertThat(sharesUnder("sea * 1000000", coast, "sea").getMin()).isGreaterThan(0.95);
    }

    @Test
    void oddsThatCannotAllBeMetStillGiveAMap() throws IOException {
        String checkers = ("aabb".repeat(5) + "\n").repeat(2) + ("bbaa".repeat(5) + "\n").repeat(2);
        assertThat(maps(biome(COAST), "a = sea * 1000000\nb = hut * 1000000\n---\n" + checkers.repeat(4)))
                .allMatch(map -> cellsOf(map, "sea") > 0);
    }

    @Test
    void aFactorShowsInAMapOfPatterns() throws IOException {
        write(
                "sample.txt",
                """
                gggggggggggggg
                gggggggggggggg
                gg.......ggggg
                gg.~~~~~.ggggg
                gg.~~~~~.ggggg
                gg.~~~~~.ggggg
                gg.......ggggg
                gggggggggggggg
                gggggggggggggg
                """);
        Biome ponds = biome(
                "id: ponds\npatterns: {size: 3, samples: [sample.txt]}\ntiles: {sea: {glyph: '~'}, sand: {glyph: .}, grass: {glyph: g}}");
        assertThat(sharesUnder("sea * 1", ponds, "sea").getMin()).isLessThan(0.3);
        assertThat(sharesUnder("sea * 1000000", ponds, "sea").getMin()).isGreaterThan(0.8);
        assertThat(sharesUnder("sea * 0", ponds, "sea").getMax()).isLessThan(0.05);
    }

    @ParameterizedTest
    @CsvSource({"0.25, 0.077", "1.5, 0.333", "6, 0.667"})
    void whereAnyTileFitsAnywhereAFactorOnlyMultiplies(double factor, double share) throws IOException {
        Biome free = biome("id: free\ntiles: {sea: {weight: 1}, grass: {weight: 3}}");
        assertThat(sharesUnder("sea * " + factor, free, "sea").getAverage()).isCloseTo(share, within(0.04));
    }
}
