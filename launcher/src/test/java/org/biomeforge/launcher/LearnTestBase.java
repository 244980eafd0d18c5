package org.biomeforge.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.samples.Study;

/** Learns biomes into the test's folder. */
abstract class LearnTestBase extends EngineTestBase {
    private int learned;

    /** What the command does, less its start-up. */
    Biome learn(Map<String, Object> settings, Path... samples) throws IOException {
        Study study = new Study(engine, note -> {});
        new TreeMap<>(settings).forEach(study::with);
        Stream.of(samples).forEach(study::add);
        Path target = folder.resolve("learned-" + learned++);
        try (NewFolder draft = new NewFolder(target)) {
            draft.write(study.files("learned"));
            draft.commit();
        }
        return engine.biome(target.toString());
    }
}
