package org.biomeforge.bench;

import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;

/** Times several jobs in one JVM in short turns, so that a drift in the machine's speed falls on all of them alike. */
final class AlternatingTimer {
    private static final long NANOS_A_TURN = 100_000_000;
    private static final int WARM_UPS = 12;
    private static final int MEASURED = 15;

    /** One job, which goes on from turn to turn with ever new seeds. */
    static final class Turns {
        private final LongUnaryOperator job;
        private long seed;

        Turns(LongUnaryOperator job) {
            this.job = job;
        }

        /** Runs it for at least so long, and returns the microseconds a call. */
        double micros(long nanos) {
            long start = System.nanoTime();
            long firstSeed = seed;
            do {
                job.applyAsLong(seed++);
            } while (System.nanoTime() - start < nanos);
            return (System.nanoTime() - start) / 1e3 / (seed - firstSeed);
        }
    }

    private AlternatingTimer() {}

    /** The median of each job's turns, in microseconds a call. Each call is given a new seed. */
    static double[] micros(List<? extends LongUnaryOperator> jobs) {
        double[][] rounds = new double[jobs.size()][WARM_UPS + MEASURED];
        List<Turns> timed = jobs.stream().map(Turns::new).toList();
        for (int round = 0; round < WARM_UPS + MEASURED; round++) {
            for (int job = 0; job < jobs.size(); job++) {
                rounds[job][round] = timed.get(job).micros(NANOS_A_TURN);
            }
        }
        return Stream.of(rounds)
                .mapToDouble(times -> Bench.median(times, WARM_UPS))
                .toArray();
    }
}
