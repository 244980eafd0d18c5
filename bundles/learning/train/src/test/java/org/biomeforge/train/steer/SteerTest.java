package org.biomeforge.train.steer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Range;
import org.biomeforge.api.map.Box;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.learned.TrainingMethod;
import org.biomeforge.learned.steer.SteerPolicy;
import org.biomeforge.testing.EngineTestBase;
import org.biomeforge.train.MapOutcome;
import org.biomeforge.train.Trainer;
import org.biomeforge.train.TrainingMaps;
import org.biomeforge.train.TrainingRun;
import org.biomeforge.train.ppo.Workers;
import org.biomeforge.wfc.Biomeforge;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The shipped policy on biomes that it never saw, and the training that makes it. */
class SteerTest extends EngineTestBase {
    private static final String GOALS = "goals: {passable: {min: 0.62, max: 0.68}, deadEnds: {max: 0.06}}";

    private Biome moor(Topology topology, String goals) throws IOException {
        return biome("id: moor\ngrid: " + topology + "\nsize: " + (topology.hasLevels() ? "12x12x2" : "16x16") + "\n"
                + goals + "\ntiles: {heath: {}, crag: {passable: false, weight: 1.5}, cairn: {weight: 0.05}}");
    }

    private static Request.Builder draw(Biome biome, String policy, int seed) {
        return Request.of(biome).policy(policy).attempts(1).seed("" + seed);
    }

    private static long successes(Engine with, Biome biome, String policy) {
        return IntStream.range(0, 20)
                .filter(seed -> MapOutcome.of(with, draw(biome, policy, seed)).meetsAllGoals())
                .count();
    }

    private Path train(Trainer trainer, String name, long steps, int threads) throws IOException {
        try (Workers workers = new Workers(threads)) {
            new TrainingRun(trainer, new TrainingRun.Settings("mine", "1", steps, 0), folder.resolve(name), workers)
                    .run(() -> {});
        }
        return folder.resolve(name);
    }

    @ParameterizedTest
    @EnumSource(Topology.class)
    void itMeetsGoalsThatPlainDrawsMissOnEveryGrid(Topology topology) throws IOException {
        Biome biome = moor(topology, GOALS);
        assertThat(successes(engine, biome, "weights")).isZero();
        assertThat(successes(engine, biome, "steer")).isGreaterThanOrEqualTo(14);
    }

    @Test
    void goalsForAnAreaAreMetThereAndLeaveTheRestAlone() throws IOException {
        Biome biome = moor(Topology.SQUARE, "");
        Box north = Box.between(Cell.of(0, 0), Cell.of(15, 7));
        TileMap map = engine.generate(draw(biome, "steer", 1)
                .goals(Map.of("passable", new Range(0.8, 0.9)))
                .goalBox(north)
                .build());
        Map<Boolean, Double> passableByNorth = IntStream.range(0, map.extent().size())
                .boxed()
                .collect(Collectors.partitioningBy(
                        cell -> north.contains(map.extent().cell(cell)),
                        Collectors.averagingInt(cell -> map.at(cell).passable() ? 1 : 0)));
        assertThat(passableByNorth.get(true)).isBetween(0.8, 0.9);
        assertThat(passableByNorth.get(false)).isLessThan(0.55);
    }

    @Test
    void theWeightsChooseAMapsFirstTileAndSoItsTerrain() throws IOException {
        Biome biome = biome(
                """
                id: moor
                size: 8x8
                goals: {passable: {min: 0.95}}
                tiles:
                  heath: {edges: outdoors}
                  crag: {edges: outdoors, passable: false, weight: 1.5}
                  floor: {edges: indoors, weight: 2}
                """);
        assertThat(indoorSeeds(biome, "steer")).isNotEmpty().isEqualTo(indoorSeeds(biome, "weights"));
    }

    private List<Integer> indoorSeeds(Biome biome, String policy) {
        return IntStream.range(0, 40)
                .filter(seed -> engine.generate(draw(biome, policy, seed).build())
                        .at(0)
                        .tile()
                        .equals("floor"))
                .boxed()
                .toList();
    }

    @Test
    void withNoGoalsItDrawsAsPlainWeightsDo() throws IOException {
        Biome biome = moor(Topology.SQUARE, "");
        assertThat(pieces(engine.generate(draw(biome, "steer", 1).build())))
                .isEqualTo(pieces(engine.generate(draw(biome, "weights", 1).build())));
    }

    @Test
    void itKnowsNoTileByName() throws IOException {
        Biome moor = moor(Topology.SQUARE, GOALS);
        String renamed = Files.readString(folder.resolve("biome.yaml"))
                .replace("heath", "ice")
                .replace("crag", "floe");
        List<List<Boolean>> maps = List.of(moor, biome(renamed)).stream()
                .map(biome -> pieces(engine.generate(draw(biome, "steer", 1).build())))
                .map(pieces -> pieces.stream().map(piece -> piece.passable()).toList())
                .toList();
        assertThat(maps.get(0)).isEqualTo(maps.get(1));
    }

    @Test
    void goalsAtAndPastTheEndsOfTheirScalesStillGiveAMap() throws IOException {
        Biome biome = moor(Topology.SQUARE, "");
        double endless = Double.POSITIVE_INFINITY;
        for (Range range : List.of(new Range(0, 0), new Range(1, 1), Range.ANY, new Range(1e300, endless))) {
            for (String measure : List.of("passable", "deadEnds", "open", "route", "regions")) {
                Biome wishful = Biome.gridBuilder("moor", biome.variants(), biome::allows)
                        .goals(Map.of(measure, range))
                        .build();
                for (int side : new int[] {1, 2, 9}) {
                    assertThat(engine.generate(draw(wishful, "steer", 1)
                                            .size(side, 3)
                                            .build())
                                    .width())
                            .isEqualTo(side);
                }
            }
        }
    }

    @Test
    void generatedBiomesAreOfEveryGridAndNearlyAllCanBeFilled() {
        List<Biome> biomes = IntStream.range(0, 40)
                .mapToObj(number -> GeneratedBiome.of("test-" + number))
                .toList();
        assertThat(biomes).extracting(Biome::topology).contains(Topology.values());
        assertThat(biomes).extracting(Biome::paths).contains("none", "sparse", "continuous");
        assertThat(biomes).anyMatch(biome -> !biome.zones().isEmpty()).anyMatch(biome -> !biome.rules()
                .isEmpty());
        assertThat(biomes)
                .filteredOn(biome -> Targets.draw(
                                engine, Request.of(biome).size(10, 10).budget(100_000))
                        .isPresent())
                .hasSizeGreaterThan(35);
    }

    @Test
    @Tag("slow")
    void fineTuningStartsFromTheShippedPolicyAndIsTheSameOnAnyThreads() throws IOException {
        Biome biome = moor(Topology.HEX, GOALS);
        Trainer trainer = Trainer.of(TrainingMethod.STEER, TrainingMaps.of(engine, biome, biome.extent()));
        Path alone = train(trainer, "alone", 8000, 1);
        assertThat(train(trainer, "shared", 8000, 2).resolve("weights.safetensors"))
                .hasSameBinaryContentAs(alone.resolve("weights.safetensors"));
        assertThat(successes(Biomeforge.load(engine.policy(alone)), biome, "mine"))
                .isGreaterThanOrEqualTo(14);
    }

    @Test
    @Tag("slow")
    void trainingOnGeneratedBiomesWritesAPolicyForAnyBiome() throws IOException {
        Path trained = train(SteerTrainer.onGeneratedBiomes(engine), "fresh", 1, 1);
        Policy policy = engine.policy(trained);
        assertThat(policy.adapt(SteerPolicy.class)).isPresent();
        assertThat(Topology.values()).allMatch(policy::supports);
        assertThat(trained.resolve("policy.yaml")).content().doesNotContain("tiles:");
    }
}
