package org.biomeforge.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.review.Review;
import org.biomeforge.api.review.Submission;
import org.biomeforge.wfc.Biomeforge;

/** How the shipped adversarial policies' levels, and two players' success on them, change along the dial. */
final class DifficultySuite {
    static final String POLICY = "adversarial";

    private static final List<Double> DIAL = List.of(0.0, 0.25, 0.5, 0.75, 1.0);
    private static final String SETTINGS = " 0 | 0.25 | 0.5 | 0.75 | 1 |";
    private static final int PLAYS = 4;

    private record Size(int side, int maps) {}

    private static final Size DESCRIBED = new Size(24, 400);
    private static final List<Size> SIZES = List.of(new Size(15, 400), DESCRIBED, new Size(48, 100));

    private record Level(TileMap map, Review bySolver, Review byScript) {
        double count(String kind) {
            return map.story().objects().stream()
                    .filter(object -> object.kind().equals(kind))
                    .count();
        }

        double measure(String name) {
            return bySolver.measures().getOrDefault(name, Double.NaN);
        }
    }

    private final List<String> descriptions = new ArrayList<>();
    private int made;
    private int finishable;

    private DifficultySuite() {}

    static void run() {
        DifficultySuite suite = new DifficultySuite();
        Bench.row("| Biome | Size | Player |%s", SETTINGS);
        Bench.row("|---|---|---|--:|--:|--:|--:|--:|");
        List.of("dungeon", "forest").forEach(biome -> SIZES.forEach(size -> suite.judge(biome, size)));
        Bench.row("\n| Biome | Mean at 24x24 |%s", SETTINGS);
        Bench.row("|---|---|--:|--:|--:|--:|--:|");
        suite.descriptions.forEach(row -> Bench.row("%s", row));
        Bench.row("\n%d of %d levels can be finished.", suite.finishable, suite.made);
    }

    static Engine withShippedPolicy(String biome) {
        return Biomeforge.load(Biomeforge.load().policy(Path.of("policies", POLICY + "-" + biome)));
    }

    private void judge(String biome, Size size) {
        Engine engine = withShippedPolicy(biome);
        Request.Builder request =
                Request.of(engine.biome("biomes/" + biome)).policy(POLICY).size(size.side, size.side);
        List<List<Level>> levels = DIAL.stream()
                .map(dial -> IntStream.rangeClosed(1, size.maps)
                        .mapToObj(seed -> level(engine, request.difficulty(dial).seed(Integer.toString(seed))))
                        .toList())
                .toList();
        String start = "| " + biome + " | " + size.side + "x" + size.side;
        Bench.row("%s | Solver |%s", start, means(levels, level -> success(level.bySolver)));
        Bench.row("| | | Scripted |%s", means(levels, level -> success(level.byScript)));
        if (size.equals(DESCRIBED)) {
            descriptions.add("| " + biome + " | Traps |" + means(levels, level -> level.count(MapObject.TRAP)));
            descriptions.add("| | Monsters |" + means(levels, level -> level.count(MapObject.MONSTER)));
            descriptions.add("| | Harm on the safest way |" + means(levels, level -> level.measure("leastHarm")));
            descriptions.add("| | Steps of the shortest way |" + means(levels, level -> level.measure("shortestWay")));
            descriptions.add("| | Passable cells, % |"
                    + means(levels, level -> 100 * Measures.of(level.map).get("passable")));
        }
    }

    private Level level(Engine engine, Request.Builder request) {
        TileMap map = engine.generate(request.build());
        Level level = new Level(map, play(engine, map, POLICY), play(engine, map, "scripted"));
        made++;
        finishable += (int) level.measure("finishable");
        return level;
    }

    private static Review play(Engine engine, TileMap map, String player) {
        return new Submission(map, engine.catalog())
                .withOptions(Map.of("player", player, "plays", Integer.toString(PLAYS)))
                .reviewBy("playtest");
    }

    private static double success(Review review) {
        return review.scores().getOrDefault("success", 0);
    }

    private static String means(List<List<Level>> levels, ToDoubleFunction<Level> figure) {
        return levels.stream()
                .map(some -> some.stream().mapToDouble(figure).average().orElseThrow())
                .map(mean -> String.format(Locale.ROOT, " %.1f |", mean))
                .collect(Collectors.joining());
    }
}
