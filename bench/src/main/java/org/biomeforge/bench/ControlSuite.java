package org.biomeforge.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.World;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.wfc.Biomeforge;

/** How near shares come to their wishes, and what threads and chunks cost. */
final class ControlSuite {
    private static final int SHARE_SIDE = 48;
    private static final int SHARE_SEEDS = 50;
    private static final int LARGE_SIDE = 1024;
    private static final int CHUNK_SIDE = 64;
    private static final int ROUNDS = 5;

    private static final List<String> WISHES = List.of(
            "forest pines 0.5",
            "forest pines 0.02",
            "forest meadow 0.4",
            "forest trail 0.3",
            "forest lake 0.05",
            "desert cactus 0.25",
            "desert pyramid 0.2",
            "desert mesa 0.05",
            "city park 0.3",
            "city street 0.08",
            "city inn 0.2");

    private final Engine engine = Biomeforge.load();

    private ControlSuite() {}

    static void shares() {
        Bench.row("| Biome | Tile | Wish | By its weight | With `share` |%n|---|---|--:|--:|--:|");
        ControlSuite suite = new ControlSuite();
        for (String wish : WISHES) {
            String[] words = wish.split(" ");
            Request.Builder request = suite.request("biomes/" + words[0], SHARE_SIDE);
            double plain = suite.share(request, words[1]);
            request.rules(List.of(Clause.parse("share " + words[1] + " of=" + words[2])));
            Bench.row(
                    "| %s | %s | %s | %.3f | %.3f |",
                    words[0], words[1], words[2], plain, suite.share(request, words[1]));
        }
    }

    private Request.Builder request(String biome, int side) {
        return Request.of(engine.biome(biome)).size(side, side);
    }

    private double share(Request.Builder request, String tile) {
        long cells = 0;
        for (int seed = 1; seed <= SHARE_SEEDS; seed++) {
            TileMap map = engine.generate(request.seed(Integer.toString(seed)).build());
            cells += IntStream.range(0, SHARE_SIDE * SHARE_SIDE)
                    .filter(cell -> map.at(cell).tile().equals(tile))
                    .count();
        }
        return (double) cells / SHARE_SEEDS / (SHARE_SIDE * SHARE_SIDE);
    }

    static void threads(Path tilesets) {
        Bench.row(
                "| Biome | One search, ms | Blocks, ms | On two threads, ms | Gain | Gain on two separate maps | A world's first chunk, ms | Its next, ms |");
        Bench.row("|---|--:|--:|--:|--:|--:|--:|--:|");
        for (String biome : List.of(
                "biomes/forest",
                "biomes/desert",
                tilesets.resolve("Knots.xml#Standard").toString())) {
            new ControlSuite().time(biome);
        }
    }

    /** The cases take turns, so that they share any drift in the machine's speed. The first round warms up. */
    private void time(String biome) {
        Request large = request(biome, LARGE_SIDE).build();
        Request chunks = large.toBuilder().size(CHUNK_SIDE, CHUNK_SIDE).build();
        World walked = engine.world(chunks);
        List<IntConsumer> cases = List.of(
                round -> engine.generate(large.toBuilder()
                        .seed("" + round)
                        .budget(Long.MAX_VALUE)
                        .build()),
                round -> engine.generate(large.toBuilder().seed("" + round).build()),
                round -> engine.generate(
                        large.toBuilder().seed("" + round).threads(2).build()),
                round -> IntStream.range(0, 2)
                        .parallel()
                        .forEach(copy -> engine.generate(
                                large.toBuilder().seed("" + round).build())),
                round -> engine.world(chunks).chunk(round, 0),
                round -> walked.chunk(round, 0));
        double[][] millis = new double[cases.size()][ROUNDS + 1];
        for (int round = 0; round <= ROUNDS; round++) {
            for (int index = 0; index < cases.size(); index++) {
                long start = System.nanoTime();
                cases.get(index).accept(round);
                millis[index][round] = (System.nanoTime() - start) / 1e6;
            }
        }
        double[] medians = Arrays.stream(millis)
                .mapToDouble(times -> Bench.median(times, 1))
                .toArray();
        Bench.row(
                "| %s | %,.0f | %,.0f | %,.0f | %.2f× | %.2f× | %.0f | %.0f |",
                large.biome().name(),
                medians[0],
                medians[1],
                medians[2],
                medians[1] / medians[2],
                2 * medians[1] / medians[3],
                medians[4],
                medians[5]);
    }
}
