package org.biomeforge.launcher;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a command line with an empty folder. */
@Timeout(300)
abstract class CliTestBase {
    @TempDir
    Path folder;

    Cli cli;

    @BeforeEach
    void openCli() {
        cli = new Cli(folder);
    }
}
