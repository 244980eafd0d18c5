package org.biomeforge.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.review.Submission;
import org.biomeforge.wfc.Biomeforge;

/** How the cost of a cell grows with the map, for the classic generators and the offline critic. */
final class GeneratorSuite {
    private static final int[] SIDES = {64, 256, 1024};
    private static final int WARM_UP_ROUNDS = 2;
    private static final int ROUNDS = 5;

    private GeneratorSuite() {}

    static void run() {
        Engine engine = Biomeforge.load();
        Biome forest = engine.biome("biomes/forest");
        Biome dungeon = engine.biome("biomes/dungeon");
        Bench.row("| ns a cell | 64×64 | 256×256 | 1024×1024 | Largest ÷ smallest |");
        Bench.row("|---|--:|--:|--:|--:|");
        for (String generator : List.of("perlin", "cellular")) {
            time(
                    "`" + generator + "`, Forest",
                    Request.of(forest).generator(generator),
                    request -> () -> engine.generate(request));
        }
        for (String style : List.of("classic", "cave", "maze", "ruins")) {
            time(
                    "`bsp`, " + style,
                    Request.of(dungeon).generator("bsp").options(Map.of("style", style, "furniture", "no")),
                    request -> () -> engine.generate(request));
        }
        time(
                "`bsp`, classic and furnished",
                Request.of(dungeon).generator("bsp").attempts(1),
                request -> () -> engine.generate(request));
        time(
                "`review` of a classic dungeon",
                Request.of(dungeon).generator("bsp").options(Map.of("furniture", "no")),
                request -> {
                    Submission level = new Submission(engine.generate(request), engine.catalog());
                    return () -> level.reviewBy("measures");
                });
    }

    /** In each round every size takes its turn at the same number of cells, so that a drift in speed hits all alike. */
    private static void time(String name, Request.Builder request, Function<Request, Runnable> prepare) {
        int cells = SIDES[SIDES.length - 1] * SIDES[SIDES.length - 1];
        double[][] nanos = new double[SIDES.length][WARM_UP_ROUNDS + ROUNDS];
        for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
            for (int size = 0; size < SIDES.length; size++) {
                for (int map = 0; map < cells / (SIDES[size] * SIDES[size]); map++) {
                    Runnable work = prepare.apply(request.size(SIDES[size], SIDES[size])
                            .seed(round + " " + map)
                            .build());
                    long start = System.nanoTime();
                    work.run();
                    nanos[size][round] += (double) (System.nanoTime() - start) / cells;
                }
            }
        }
        double[] medians = Arrays.stream(nanos)
                .mapToDouble(rounds -> Bench.median(rounds, WARM_UP_ROUNDS))
                .toArray();
        Bench.row(
                "| %s | %,.0f | %,.0f | %,.0f | %.2f |",
                name, medians[0], medians[1], medians[2], medians[2] / medians[0]);
    }
}
