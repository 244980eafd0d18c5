package org.biomeforge.samples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.testing.EngineTestBase;

/** Learns biomes into the test's folder. */
abstract class LearnTestBase extends EngineTestBase {
    private int learned;

    static BiomeLearner learner(Map<String, Object> settings, Path... samples) {
        BiomeLearner learner = new BiomeLearner(engine);
        settings.forEach(learner::with);
        Stream.of(samples).forEach(learner::add);
        return learner;
    }

    /** With the settings as they are, and no trial. */
    Biome learn(Map<String, Object> settings, Path... samples) {
        return store(learner(settings, samples).files("learned"));
    }

    Biome store(Map<String, byte[]> files) {
        Path target = folder.resolve("learned-" + learned++);
        try {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Files.createDirectories(target.resolve(file.getKey()).getParent());
                Files.write(target.resolve(file.getKey()), file.getValue());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return engine.biome(target.toString());
    }

    static List<String> rows(Request.Builder request) throws IOException {
        return render(engine.generate(request.build()), "text").lines().toList();
    }

    static List<String> warningsOf(Runnable reading) {
        try (ReadLog log = ReadLog.open()) {
            reading.run();
            return log.warnings().stream().map(Problem::message).toList();
        }
    }
}
