package org.biomeforge.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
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
                List<String> violations = new Checker(request).violations(map.get());
                if (!violations.isEmpty()) {
                    throw new IllegalStateException("seed " + seed + " of " + name + " breaks " + violations);
                }
                finished++;
            }
        }
        Bench.row("| %s | %d of %d | %,.0f |", name, finished, seeds, nanos / 1e6 / seeds);
        return finished;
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
