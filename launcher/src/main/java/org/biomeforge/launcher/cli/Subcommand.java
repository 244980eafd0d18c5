package org.biomeforge.launcher.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Origin;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.runtime.Platform;
import org.biomeforge.runtime.PluginFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command takes. */
@Command(sortOptions = false, abbreviateSynopsis = true)
public abstract class Subcommand {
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

    /** Returns the exit code, or throws what {@link ExitCode#report} knows. */
    public abstract int run(Session session);

    /** The platform, with the user's plugins loaded. Call it once. */
    protected final Platform platform(Session session) {
        Path folder = pluginsFolder();
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException("--plugins needs a folder, and " + folder + " is a file");
        }
        // Loading reads every plugin, and the warnings about one are for the commands that use it.
        ReadLog dropped = ReadLog.open();
        try (dropped) {
            session.follow(folder);
        }
        return session.platform();
    }

    /** Reads a biome by its id or path, so that its files count as the command's inputs even if it is a plugin. */
    protected final Biome biome(String idOrPath, Engine engine) {
        notePlugin(Kind.BIOME, idOrPath, engine);
        return engine.biome(idOrPath);
    }

    /** Counts a plugin's jar among the inputs. The platform reads only a copy of it, but notes a folder's files itself. */
    protected final void notePlugin(Kind<?> kind, String id, Engine engine) {
        Optional<String> source =
                engine.catalog().winner(kind, id).map(entry -> entry.origin().source());
        if (source.isEmpty() || source.get().equals(Origin.BUILT_IN)) {
            return;
        }
        for (Path plugin : new PluginFolder(pluginsFolder()).plugins()) {
            if (plugin.endsWith(source.get())) {
                ReadLog.noteFile(plugin);
            }
        }
    }

    protected final Path pluginsFolder() {
        return plugins != null ? plugins : DataFolder.plugins();
    }
}
