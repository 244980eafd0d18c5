package org.biomeforge.launcher;

import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a command line on its empty folder. */
abstract class CliTestBase extends EngineTestBase {

    Cli cli;

    @BeforeEach
    void openCli() {
        cli = new Cli(folder);
    }
}
