package org.biomeforge.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Finds the files that tests read, from whichever module they run in. */
public final class TestFiles {
    private TestFiles() {}

    /** A file of the checkout, such as {@code biomes/city/biome.yaml}. */
    public static Path project(String path) {
        return Path.of(System.getProperty("project.root"), path);
    }

    /** Other people's files. Where they are absent the test is skipped, unless they are required. */
    public static Path data(String path) {
        Path file = Path.of(System.getProperty("test.data"), path);
        if (!Boolean.getBoolean("test.data.required")) {
            Assumptions.assumeTrue(Files.exists(file), "no test data");
        }
        assertThat(file).exists();
        return file;
    }
}
