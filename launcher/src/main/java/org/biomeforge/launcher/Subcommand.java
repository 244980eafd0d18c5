package org.biomeforge.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import org.biomeforge.api.error.InputException;
import org.biomeforge.runtime.Platform;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command takes. */
@Command(sortOptions = false, abbreviateSynopsis = true)
abstract class Subcommand {
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            order = 97,
            description = "The plugins folder; in the user's data folder if not given.")
    private @Nullable Path plugins;

    @Option(names = "--debug", order = 98, description = "Show a stack trace with any failure.")
    private boolean debug;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 99,
            description = "Show this help.")
    private boolean help;

    /** Returns the exit code, or throws what {@link Main#report} knows. */
    abstract int run(Session session);

    /** The platform, with the user's plugins loaded. Call it once. */
    final Platform platform(Session session) {
        Path folder = pluginsFolder();
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException("--plugins needs a folder, and " + folder + " is a file");
        }
        session.platform().follow(folder);
        return session.platform();
    }

    final Path pluginsFolder() {
        return plugins != null ? plugins : DataFolder.plugins();
    }
}
