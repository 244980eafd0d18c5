package org.biomeforge.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.testing.reference.Checker;
import org.biomeforge.wfc.Biomeforge;

/** How many seeds of hard requests finish within the default budget. The tests' checker judges every map. */
final class HardSuite {
    private static final Path LIST = Path.of("bench", "hard-requests.txt");
    private static final int CHUNK_SIDE = 64;

    private final Engine engine = Biomeforge.load();
    private final HardRequests requests;

    HardSuite(Path data) throws IOException {
        requests = new HardRequests(engine, LIST, data);
    }

    /** @param names the requests to run; all of them if it is empty */
    void run(int firstSeed, int seeds, List<String> names) throws IOException {
        Bench.row("| Request | Seeds finished | Processor time for a seed, ms |%n|---|--:|--:|");
        List<String> chosen = names.isEmpty() ? requests.names() : names;
        int finished = 0;
        for (String name : chosen) {
            finished += countFinished(name, firstSeed, seeds);
        }
        Bench.row("%n%d of %d seeds finished.", finished, seeds * chosen.size());
    }

    private int countFinished(String name, int firstSeed, int seeds) throws IOException {
        Request.Builder unseeded = requests.request(name);
        int finished = 0;
        long nanos = 0;
        for (int seed = firstSeed; seed < firstSeed + seeds; seed++) {
            Request request = unseeded.seed(Integer.toString(seed)).build();
            long start = processorNanos();
            Optional<TileMap> map = generate(request);
            nanos += processorNanos() - start;
            if (map.isPresent()) {
                check(name, request, map.get());
                finished++;
            }
        }
        Bench.row("| %s | %d of %d | %,.0f |", name, finished, seeds, nanos / 1e6 / seeds);
        return finished;
    }

    /** Each seed's time includes making its world, and the first one's includes compiling the solver. */
    void timeFirstChunks(int seeds) throws IOException {
        Bench.row("| Biome | Chunk | Seeds | Median, ms | Slowest, ms |%n|---|---|--:|--:|--:|");
        timeFirstChunks("Summer", requests.request("summer-wrap"), 1, seeds);
        // Ten levels cost ten times as much, so they get a tenth of the seeds.
        timeFirstChunks("escheresque", requests.request("escher-wrap"), 10, Math.max(1, seeds / 10));
    }

    private void timeFirstChunks(String name, Request.Builder request, int levels, int seeds) {
        request.wrap(false).size(CHUNK_SIDE, CHUNK_SIDE, levels);
        double[] millis = new double[seeds];
        for (int seed = 1; seed <= seeds; seed++) {
            Request seeded = request.seed(Integer.toString(seed)).build();
            long start = System.nanoTime();
            TileMap chunk = engine.world(seeded).chunk(0, 0);
            millis[seed - 1] = (System.nanoTime() - start) / 1e6;
            check(name, seeded, chunk);
        }
        Bench.row(
                "| %s | %s | %d | %,.0f | %,.0f |",
                name,
                request.build().extent(),
                seeds,
                Bench.median(millis, 0),
                Arrays.stream(millis).max().orElse(0));
    }

    private static void check(String name, Request request, TileMap map) {
        List<String> violations = new Checker(request).violations(map);
        if (!violations.isEmpty()) {
            throw new IllegalStateException("seed " + request.seed() + " of " + name + " breaks " + violations);
        }
    }

    /** Empty if the budget runs out. Every request has a map, so a proof that it has none is a fault. */
    private Optional<TileMap> generate(Request request) {
        try {
            return Optional.of(engine.generate(request));
        } catch (NoMapException failure) {
            if (failure.isImpossible()) {
                throw failure;
            }
            return Optional.empty();
        }
    }

    private static long processorNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }
}
