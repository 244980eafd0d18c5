package org.biomeforge.bench;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.World;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;

/** A large map in one search, in blocks, and in blocks on two threads; and the chunks of a world. */
final class ThreadSuite {
    private static final int CHUNK_SIDE = 64;

    private final Engine engine;
    private final int rounds;

    ThreadSuite(Engine engine, int rounds) {
        this.engine = engine;
        this.rounds = rounds;
    }

    void run(int side, List<String> biomes) {
        Bench.row("| Biome | Size | One search, ms | Blocks, ms | On two threads, ms | Gain | Gain on two separate maps"
                + " | A world's first chunk, ms | Its next, ms |");
        Bench.row("|---|---|--:|--:|--:|--:|--:|--:|--:|");
        for (String name : biomes) {
            Biome biome = engine.biome(name);
            compare(Request.of(biome)
                    .generator(Biome.USUAL_GENERATOR)
                    .size(side, side, biome.extent().levels())
                    .build());
        }
    }

    private void compare(Request large) {
        double[] millis = medians(List.of(
                round -> engine.generate(
                        seeded(large, round).budget(Long.MAX_VALUE).build()),
                round -> engine.generate(seeded(large, round).build()),
                round -> engine.generate(seeded(large, round).threads(2).build()),
                round -> IntStream.range(0, 2)
                        .parallel()
                        .forEach(copy -> engine.generate(seeded(large, round).build()))));
        Bench.row(
                "| %s | %s | %,.0f | %,.0f | %,.0f | %.2f× | %.2f× | %s |",
                large.biome().name(),
                large.extent().toString().replace('x', '×'),
                millis[0],
                millis[1],
                millis[2],
                millis[1] / millis[2],
                2 * millis[1] / millis[3],
                chunkTimes(large.toBuilder()
                        .size(CHUNK_SIDE, CHUNK_SIDE, large.extent().levels())
                        .build()));
    }

    private static Request.Builder seeded(Request request, int round) {
        return request.toBuilder().seed(Integer.toString(round));
    }

    private String chunkTimes(Request chunks) {
        try {
            World walked = engine.world(chunks);
            double[] millis =
                    medians(List.of(round -> engine.world(chunks).chunk(round, 0), round -> walked.chunk(round, 0)));
            return Math.round(millis[0]) + " | " + Math.round(millis[1]);
        } catch (InputException hasNoWorld) {
            return "none | none";
        }
    }

    /** The cases take turns, so that they share any drift in the machine's speed. The first round warms up. */
    private double[] medians(List<IntConsumer> cases) {
        double[][] millis = new double[cases.size()][rounds + 1];
        for (int round = 0; round <= rounds; round++) {
            for (int index = 0; index < cases.size(); index++) {
                long start = System.nanoTime();
                cases.get(index).accept(round);
                millis[index][round] = (System.nanoTime() - start) / 1e6;
            }
        }
        return Arrays.stream(millis)
                .mapToDouble(times -> Bench.median(times, 1))
                .toArray();
    }
}
