package org.biomeforge.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.biomeforge.samples.BiomeLearner;

/** Biomes that are learned into a scratch folder, for one run. */
final class Learned {
    private Learned() {}

    static Path folder(BiomeLearner learner) throws IOException {
        Path folder = scratch();
        for (Map.Entry<String, byte[]> file : learner.files("learned").entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.resolveSibling(""));
            Files.write(path, file.getValue());
        }
        return folder;
    }

    static Path scratch() throws IOException {
        return Files.createTempDirectory(Path.of("bench", "target"), "learned");
    }
}
