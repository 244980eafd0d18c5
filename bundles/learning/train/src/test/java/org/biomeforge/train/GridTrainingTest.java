package org.biomeforge.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.learned.TileFeatures;
import org.biomeforge.learned.TileVocabulary;
import org.biomeforge.learned.TrainingMethod;
import org.biomeforge.learned.internal.MapStatistics;
import org.biomeforge.testing.EngineTestBase;
import org.biomeforge.train.ppo.Workers;
import org.biomeforge.wfc.Biomeforge;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GridTrainingTest extends EngineTestBase {
    private Biome moor(Topology topology) throws IOException {
        boolean isStacked = topology.hasLevels();
        return biome("id: moor\ngrid: " + topology + "\nsize: " + (isStacked ? "5x4x3" : "8x7")
                + "\ngoals: {passable: {min: 0.7, max: 0.85}}"
                + "\ntiles: {heath: {}, crag: {passable: false, weight: 3}, steps: {" + (isStacked ? "climb: true" : "")
                + "}}");
    }

    private static double success(Engine with, Biome biome, String policy) {
        return IntStream.range(0, 100)
                        .filter(seed -> MapOutcome.of(
                                        with, Request.of(biome).policy(policy).seed("" + seed))
                                .meetsAllGoals())
                        .count()
                / 100.0;
    }

    @ParameterizedTest
    @Tag("slow")
    @EnumSource(names = {"HEX", "HEX_FLAT", "STACKED"})
    void aPolicyLearnsAGoalAndServesItsOwnGridAlone(Topology topology) throws IOException {
        Biome biome = moor(topology);
        Trainer trainer = Trainer.of(TrainingMethod.RL, TrainingMaps.of(engine, biome, biome.extent()));
        try (Workers workers = new Workers(1)) {
            new TrainingRun(
                            trainer,
                            new TrainingRun.Settings("rl-moor", "1", 300_000, 0),
                            folder.resolve("rl"),
                            workers)
                    .run(() -> {});
        }
        Engine trained = Biomeforge.load(engine.policy(folder.resolve("rl")));
        assertThat(success(trained, biome, "rl")).isGreaterThan(success(trained, biome, "heuristic") + 0.4);
        Request onSquares = Request.of(moor(Topology.SQUARE)).policy("rl").build();
        assertThatThrownBy(() -> trained.generate(onSquares)).hasMessageContaining("does not work on a square grid");
    }

    @ParameterizedTest
    @CsvSource({"rl-scalar, STACKED", "wcrl, HEX", "adversarial, HEX_FLAT", "pcgrl-wide, STACKED"})
    void aMethodWithNoMeaningOnAGridIsRefusedByName(String method, Topology topology) throws IOException {
        Biome biome = moor(topology);
        assertThatThrownBy(() -> Trainer.of(TrainingMethod.of(method), TrainingMaps.of(engine, biome, biome.extent())))
                .hasMessageContaining(
                        "the method " + method + " does not work on a " + topology + " grid; these do: rl,");
    }

    @ParameterizedTest
    @CsvSource({"SQUARE, 92", "HEX, 74", "HEX_FLAT, 74", "STACKED, 148"})
    void theRunningTotalsEndAtTheTrueMeasures(Topology topology, int documentedInputs) throws IOException {
        Biome biome = moor(topology);
        TileVocabulary vocabulary = TileVocabulary.of(biome);
        assertThat(TileFeatures.size(vocabulary))
                .isEqualTo(documentedInputs + 2 * biome.tiles().size());
        for (int seed = 0; seed < 20; seed++) {
            List<MapStatistics> watchers = new ArrayList<>();
            TileMap map = engine.generate(Request.of(biome)
                    .seed("" + seed)
                    .rules(List.of(Clause.parse("share crag of=0." + (1 + seed % 5))))
                    .observer(setting -> {
                        watchers.add(new MapStatistics(
                                setting,
                                vocabulary.indicesOf(biome),
                                biome.tiles().size()));
                        setting.watch(watchers.get(0));
                    })
                    .build());
            float[] seen = new float[MapStatistics.size(biome.tiles().size(), topology)];
            watchers.get(0).describe(0, seen);
            Measures truth = Measures.of(map);
            assertThat(new float[] {seen[2], seen[4], seen[6], seen[7]})
                    .containsExactly(
                            new float[] {
                                (float) truth.get("passable"),
                                (float) truth.get("deadEnds"),
                                (float) truth.get("open"),
                                Math.min(12, truth.regions())
                            },
                            within(1e-6f));
        }
    }
}
