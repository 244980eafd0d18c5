package org.biomeforge.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.learned.TileVocabulary;
import org.biomeforge.learned.internal.MapStatistics;
import org.biomeforge.wfc.Biomeforge;
import org.junit.jupiter.api.Test;

class EvidenceTest {
    private static TileMap map(int... cells) {
        List<Piece> palette = Stream.of("a", "b")
                .map(tile -> new Piece(tile, Orientation.UPRIGHT, true, false, Optional.empty()))
                .toList();
        return TileMap.builder(3, 2, palette, cells).build();
    }

    @Test
    void wilsonsIntervalIsThePublishedOne() {
        assertThat(GoalScore.wilson(0.9, 1000, -1.959964)).isCloseTo(0.8798, within(1e-4));
        assertThat(GoalScore.wilson(0, 10, 1.959964)).isCloseTo(0.2775, within(1e-4));
    }

    @Test
    void diversityIsZeroForCopiesAndAsDefinedOtherwise() {
        TileMap plain = map(0, 0, 0, 0, 0, 0);
        assertThat(Diversity.of(List.of(plain, plain))).isEqualTo(new Diversity(0, 0));
        Diversity diversity = Diversity.of(List.of(plain, map(0, 0, 1, 0, 0, 0)));
        assertThat(diversity.hamming()).isEqualTo(1 / 6.0);
        assertThat(diversity.divergence())
                .isCloseTo((Math.log(2) + 0.5 * Math.log(0.5) + 0.5 * Math.log(0.5 / 1e-5)) / 2, within(1e-9));
    }

    @Test
    void runningTotalsEndAtTheTrueMeasuresDespiteBacktracking() {
        Engine engine = Biomeforge.load();
        Biome city = engine.biome("../../../biomes/city");
        Biome desert = engine.biome("../../../biomes/desert");
        for (int seed = 0; seed < 20; seed++) {
            Biome biome = seed % 2 == 0 ? city : desert;
            List<MapStatistics> surveys = new ArrayList<>();
            Request request = Request.of(biome)
                    .size(19, 12)
                    .seed("" + seed)
                    .policy("weights")
                    .extraRules(plan -> {
                        surveys.add(new MapStatistics(
                                plan,
                                TileVocabulary.of(biome).indicesOf(biome),
                                biome.tiles().size()));
                        plan.watch(surveys.get(0));
                    })
                    .build();
            Measures truth = Measures.of(engine.generate(request));
            float[] seen = new float[MapStatistics.size(biome.tiles().size(), biome.topology())];
            surveys.get(0).describe(0, seen);
            assertThat(new float[] {seen[0], seen[1], seen[2], seen[4], seen[6]})
                    .containsExactly(
                            new float[] {
                                1,
                                1,
                                (float) truth.get("passable"),
                                (float) truth.get("deadEnds"),
                                (float) truth.get("open")
                            },
                            within(1e-6f));
        }
    }
}
