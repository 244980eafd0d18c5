package org.biomeforge.bench;

import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;

/** Times several jobs in one JVM in short turns, so that a drift in the machine's speed falls on all of them alike. */
final class AlternatingTimer {
    private static final long NANOS_A_TURN = 100_000_000;
    private static final int WARM_UPS = 12;
    private static final int MEASURED = 15;

    private AlternatingTimer() {}

    /** The median of each job's turns, in microseconds a call. Each call is given a new seed. */
    static double[] micros(List<? extends LongUnaryOperator> jobs) {
        double[][] rounds = new double[jobs.size()][WARM_UPS + MEASURED];
        long[] seeds = new long[jobs.size()];
        for (int round = 0; round < WARM_UPS + MEASURED; round++) {
            for (int job = 0; job < jobs.size(); job++) {
                long start = System.nanoTime();
                long firstSeed = seeds[job];
                do {
                    jobs.get(job).applyAsLong(seeds[job]++);
                } while (System.nanoTime() - start < NANOS_A_TURN);
                rounds[job][round] = (System.nanoTime() - start) / 1e3 / (seeds[job] - firstSeed);
            }
        }
        return Stream.of(rounds)
                .mapToDouble(times -> Bench.median(times, WARM_UPS))
                .toArray();
    }
}
