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
import java.util.stream.Stream;

/**
 * The jars of one build, with a copy of {@link MapJob} that is linked against them. Java compiles them afresh for the one
 * job, as it would in a new JVM.
 */
final class Build extends URLClassLoader {
    private Build(List<Path> jars) throws IOException {
        super(new URL[0], ClassLoader.getPlatformClassLoader());
        for (Path jar : jars) {
            addURL(jar.toUri().toURL());
        }
    }

    static Build present() throws IOException {
        return new Build(Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .toList());
    }

    /** @param checkout the root of a repository that has been packaged */
    static Build of(Path checkout) throws IOException {
        try (Stream<Path> files = Files.list(checkout.resolve("bench/target/lib"))) {
            return new Build(files.sorted().toList());
        }
    }

    /** See {@link MapJob#of}. A build makes one job. */
    LongUnaryOperator job(Path biome, int side, List<Path> policies) throws IOException, ReflectiveOperationException {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(this);
        try (InputStream in = Objects.requireNonNull(MapJob.class.getResourceAsStream("MapJob.class"))) {
            byte[] code = in.readAllBytes();
            Class<?> job = defineClass(MapJob.class.getName(), code, 0, code.length);
            return (LongUnaryOperator)
                    job.getMethod("of", Path.class, int.class, List.class).invoke(null, biome, side, policies);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }
}
