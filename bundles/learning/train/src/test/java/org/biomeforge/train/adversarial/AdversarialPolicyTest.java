package org.biomeforge.train.adversarial;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Extension;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.review.Submission;
import org.biomeforge.learned.Safetensors;
import org.biomeforge.testing.GeneratorTestBase;
import org.biomeforge.testing.TestFiles;
import org.biomeforge.train.TrainingMaps;
import org.biomeforge.train.ppo.Learner;
import org.biomeforge.train.ppo.Workers;
import org.biomeforge.wfc.Biomeforge;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdversarialPolicyTest extends GeneratorTestBase {
    private static final Engine WITH_POLICIES = Biomeforge.load(Stream.of("adversarial-dungeon", "adversarial-forest")
            .map(id -> engine.policy(TestFiles.project("policies/" + id)))
            .toArray(Extension[]::new));

    private static final String MOOR = "id: moor\ntiles:\n  heath: {weight: 3}\n  crag: {passable: false}\n";

    private record State(int cell, int health) {}

    private Request.Builder request(String biome) {
        return Request.of(shipped(biome)).policy("adversarial");
    }

    private static int cellOf(TileMap map, String kind) {
        List<MapObject> found = map.story().objects().stream()
                .filter(object -> object.kind().equals(kind))
                .toList();
        assertThat(found).hasSize(1);
        return found.get(0).cell(map.width());
    }

    /** The fewest steps to the exit, over position and health, by the rules as the manual gives them. */
    private static int quickest(TileMap map, Map<String, Integer> harmByKind) {
        Map<Integer, Integer> harms = new HashMap<>();
        map.story().objects().forEach(it -> harms.put(it.cell(map.width()), harmByKind.getOrDefault(it.kind(), 0)));
        Grid grid = map.grid();
        int exit = cellOf(map, MapObject.EXIT);
        Set<State> seen = new HashSet<>();
        List<State> states = List.of(new State(cellOf(map, MapObject.SPAWN), 4));
        for (int time = 0; !states.isEmpty(); time++) {
            if (states.stream().anyMatch(state -> state.cell == exit)) {
                return time;
            }
            states = states.stream()
                    .flatMap(state -> IntStream.range(0, 4)
                            .map(side -> grid.neighbor(state.cell, side))
                            .filter(cell -> cell != Grid.OUTSIDE && map.at(cell).passable())
                            .mapToObj(cell -> new State(cell, state.health - harms.getOrDefault(cell, 0))))
                    .filter(state -> state.health > 0 && seen.add(state))
                    .toList();
        }
        return Integer.MAX_VALUE;
    }

    @ParameterizedTest
    @CsvSource({"dungeon, rock, floor, count brazier min=1", "forest, oaks, meadow, count campsite min=1"})
    void everyLevelCanBeFinishedAtAnySizeWithPinsAndRules(String biome, String solid, String open, String rule) {
        Random random = new Random(11);
        for (int level = 0; level < 90; level++) {
            int most = level % 15 == 0 ? 60 : 20;
            int width = 10 + random.nextInt(most);
            int height = 10 + random.nextInt(most);
            List<Pin> pins = level % 2 == 0
                    ? List.of()
                    : List.of(new Pin(3 + random.nextInt(width - 6), height - 4, open), new Pin(0, 0, solid));
            TileMap map = WITH_POLICIES.generate(request(biome)
                    .size(width, height)
                    .seed("property " + level)
                    .difficulty(Math.min(1, 1.5 * random.nextDouble()))
                    .pins(pins)
                    .rules(level % 3 == 0 ? List.of(Clause.parse(rule)) : List.of())
                    .wrap(level % 7 == 0)
                    .build());
            assertThat(pins).allMatch(pin -> map.at(pin.x(), pin.y()).tile().equals(pin.tile()));
            assertThat(map.story().objects())
                    .allMatch(it -> map.at(it.x(), it.y()).passable());
            int shortest = quickest(map, Map.of());
            assertThat(shortest).isBetween(1, width * height);
            assertThat(quickest(map, Map.of("trap", 1, "monster", 2)))
                    .as(map.seed())
                    .isLessThanOrEqualTo(2 * shortest + 10);
        }
    }

    private double success(List<TileMap> maps, String player) {
        return maps.stream()
                .mapToInt(map -> Submission.of(map, WITH_POLICIES)
                        .withOptions(Map.of("player", player, "plays", "2"))
                        .reviewBy("playtest")
                        .scores()
                        .get("success"))
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @Tag("slow")
    @ValueSource(strings = {"dungeon", "forest"})
    void successFallsAlongTheDialForBothPlayers(String biome) {
        List<List<TileMap>> levels = IntStream.range(0, 3)
                .mapToObj(half -> IntStream.range(0, 100)
                        .mapToObj(seed -> WITH_POLICIES.generate(request(biome)
                                .difficulty(half / 2.0)
                                .seed("test " + seed)
                                .build()))
                        .toList())
                .toList();
        for (String player : List.of("adversarial", "scripted")) {
            List<Double> rates =
                    levels.stream().map(maps -> success(maps, player)).toList();
            assertThat(rates.get(1)).as(player).isStrictlyBetween(rates.get(2), rates.get(0));
            assertThat(rates.get(0) - rates.get(2)).as(player).isGreaterThanOrEqualTo(25);
        }
    }

    @Test
    void aSeedGivesOneLevelAndTheDialChangesItsTilesToo() throws IOException {
        Request.Builder request = request("forest").seed("7").size(24, 24).difficulty(1);
        TileMap hard = WITH_POLICIES.generate(request.build());
        assertThat(render(WITH_POLICIES.generate(request.build()), "json")).isEqualTo(render(hard, "json"));
        assertThat(reopened(hard).story().objects())
                .containsExactlyInAnyOrderElementsOf(hard.story().objects());
        assertThat(pieces(WITH_POLICIES.generate(request.difficulty(0).build())))
                .isNotEqualTo(pieces(hard));
    }

    @Test
    @Tag("slow")
    void trainingGoesOnFromACheckpointToTheSameWeights() throws IOException {
        TrainingMaps maps = TrainingMaps.of(WITH_POLICIES, biome(MOOR), Extent.square(10, 10));
        try (Workers workers = new Workers(2)) {
            Learner whole = new AdversarialTrainer(maps).learner(1, workers);
            whole.learn(0.7);
            Learner resumed = new AdversarialTrainer(maps).learner(1, workers);
            resumed.restore(new Safetensors(whole.save(), Map.of()), 1);
            assertThat(resumed.learn(0.5)).isEqualTo(whole.learn(0.5));
            assertThat(resumed.policy().toBytes()).isEqualTo(whole.policy().toBytes());
        }
    }
}
