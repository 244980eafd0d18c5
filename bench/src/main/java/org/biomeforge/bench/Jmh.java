package org.biomeforge.bench;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The one way in which every benchmark here is run: one thread, warmed up, in a fresh JVM with a 512 MB heap. */
final class Jmh {
    /** Microseconds an operation, and half the width of the 99.9% confidence interval. */
    record Timing(double micros, double error) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%,.1f ± %,.1f", micros, error);
        }
    }

    private Jmh() {}

    static Timing time(Class<?> benchmark, Map<String, String> parameters) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(benchmark.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(1)
                .jvmArgs("-Xms512m", "-Xmx512m", "-XX:+UseSerialGC", "--add-modules=jdk.incubator.vector")
                .warmupIterations(3)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(8)
                .measurementTime(TimeValue.milliseconds(500))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        parameters.forEach(options::param);
        Result<?> result = new Runner(options.build()).runSingle().getPrimaryResult();
        return new Timing(result.getScore(), result.getScoreError());
    }
}
