package org.biomeforge.bench;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** This build against an earlier one on square maps, each in a class loader of its own that is new for each case. */
final class ReleaseSuite {
    private static final int SEEDS_COMPARED = 50;

    /** Has the jars of one build, and a copy of {@link MapJob} that is linked against them. */
    private static final class Build extends URLClassLoader {
        Build(List<Path> jars) throws IOException {
            super(new URL[0], ClassLoader.getPlatformClassLoader());
            for (Path jar : jars) {
                addURL(jar.toUri().toURL());
            }
        }

        LongUnaryOperator job(String biome, int side) throws IOException, ReflectiveOperationException {
            ClassLoader before = Thread.currentThread().getContextClassLoader();
            Thread.currentThread().setContextClassLoader(this);
            try (InputStream in = Objects.requireNonNull(MapJob.class.getResourceAsStream("MapJob.class"))) {
                byte[] code = in.readAllBytes();
                Class<?> job = defineClass(MapJob.class.getName(), code, 0, code.length);
                return (LongUnaryOperator)
                        job.getMethod("of", String.class, int.class).invoke(null, biome, side);
            } finally {
                Thread.currentThread().setContextClassLoader(before);
            }
        }
    }

    private ReleaseSuite() {}

    /** @param library the folder bench/target/lib of the earlier build */
    static void run(Path library, int side, List<String> biomes) throws IOException, ReflectiveOperationException {
        List<Path> present = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .toList();
        List<Path> earlier;
        try (Stream<Path> files = Files.list(library)) {
            earlier = files.sorted().toList();
        }
        Bench.row("| Biome | Size | Earlier, µs | Now, µs | Ratio | Same maps |");
        Bench.row("|---|---|--:|--:|--:|---|");
        for (String biome : biomes) {
            try (Build then = new Build(earlier);
                    Build now = new Build(present)) {
                List<LongUnaryOperator> jobs = List.of(then.job(biome, side), now.job(biome, side));
                boolean same = LongStream.range(0, SEEDS_COMPARED)
                        .allMatch(seed ->
                                jobs.get(0).applyAsLong(seed) == jobs.get(1).applyAsLong(seed));
                double[] micros = AlternatingTimer.micros(jobs);
                Bench.row(
                        "| %s | %d×%d | %,.1f | %,.1f | %.2f | %s |",
                        Path.of(biome).getFileName(),
                        side,
                        side,
                        micros[0],
                        micros[1],
                        micros[1] / micros[0],
                        same ? "yes" : "no");
            }
        }
    }
}
