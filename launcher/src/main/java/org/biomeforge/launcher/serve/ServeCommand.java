package org.biomeforge.launcher.serve;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.biomeforge.launcher.cli.DataFolder;
import org.biomeforge.launcher.cli.ExitCode;
import org.biomeforge.launcher.cli.Notation;
import org.biomeforge.launcher.cli.Session;
import org.biomeforge.launcher.cli.Subcommand;
import org.biomeforge.launcher.cli.Terminal;
import org.biomeforge.launcher.cli.WatchLoop;
import org.biomeforge.runtime.Platform;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code biomeforge serve}. */
@Command(description = "Open the table in a browser: see, edit and share a map, and redraw it as you mod.")
public final class ServeCommand extends Subcommand {
    @Option(
            names = "--port",
            paramLabel = "N",
            order = 1,
            description = "The port to listen on, or 0 for any free one; 8420 if not given.")
    private int port = 8420;

    @Option(
            names = "--biome",
            paramLabel = "ID|PATH",
            order = 2,
            description = "The biome to show first. A path is watched, and each save redraws the map.")
    private @Nullable String biome;

    @Option(
            names = "--lan",
            order = 3,
            description = "Let other devices on the local network in. Each link then carries a secret token.")
    private boolean lan;

    @Option(names = "--new-links", order = 4, description = "Replace the tokens, so that earlier links stop working.")
    private boolean newLinks;

    @Option(
            names = "--state",
            paramLabel = "DIR",
            order = 5,
            description = "Where the current map is kept; in the user's data folder if not given.")
    private @Nullable Path state;

    @Mixin
    private HttpsOptions https = new HttpsOptions();

    @Override
    public int run(Session session) {
        Notation.checkRange("--port", port, 0, 65_535);
        Terminal terminal = session.terminal();
        Path stateFolder = state != null ? state : DataFolder.find().resolve("table");
        Optional<HttpsOptions.Https> secure = https.resolve(lan, stateFolder, terminal);
        Platform platform = platform(session);
        Map<String, Object> settings = new HashMap<>();
        settings.put("state", stateFolder);
        settings.put("biome", biome != null ? biome : "");
        settings.put("newLinks", newLinks);
        settings.put("log", (Consumer<String>) terminal::complain);
        WebServer server = WebServer.start(platform, lan, port, secure, settings);
        terminal.print(server.greeting());
        terminal.flush();
        if (biome != null && server.isWatching()) {
            return new WatchLoop(platform, pluginsFolder(), biome, file -> false, terminal)
                    .run(() -> server.reload() ? ExitCode.DONE : ExitCode.BAD_INPUT);
        }
        terminal.note("watching " + pluginsFolder() + "; press Ctrl-C to stop");
        return followPlugins(platform, server);
    }

    /** Runs until the thread is interrupted or the process ends. */
    private static int followPlugins(Platform platform, WebServer server) {
        Semaphore changes = new Semaphore(0);
        platform.watch(changes::release);
        try {
            while (true) {
                changes.acquire();
                changes.drainPermits();
                server.reload();
            }
        } catch (InterruptedException stopped) {
            return ExitCode.DONE;
        }
    }
}
