package org.biomeforge.launcher.cli;

import java.io.File;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.operations.MapResult;
import org.biomeforge.operations.Warning;
import org.biomeforge.runtime.Platform;
import org.biomeforge.runtime.PluginFolder;

/** One run of the command line, with its platform. The platform is prepared while the arguments are being parsed. */
public final class Session implements AutoCloseable {
    private final Terminal terminal;
    private final InputFiles inputs;
    private final CompletableFuture<Platform> platform;
    private final Thread cleanUp = new Thread(this::stop);

    public Session(Terminal terminal, List<String> arguments) {
        this.terminal = terminal;
        inputs = new InputFiles(terminal);
        platform = CompletableFuture.supplyAsync(
                () -> prepare(arguments), task -> new Thread(task, "biomeforge-boot").start());
        Runtime.getRuntime().addShutdownHook(cleanUp);
    }

    private Platform prepare(List<String> arguments) {
        Platform prepared = Home.platform(failure -> terminal.complain(failure.toString()));
        if (seemsToNeedFramework(arguments)) {
            prepared.framework();
        } else {
            prepared.lease().close();
        }
        return prepared;
    }

    /** A wrong guess costs only time. */
    private static boolean seemsToNeedFramework(List<String> arguments) {
        int option = arguments.indexOf("--plugins");
        File plugins = option >= 0 && option + 1 < arguments.size()
                ? new File(arguments.get(option + 1))
                : DataFolder.plugins().toFile();
        return arguments.stream().anyMatch(Set.of("serve", "list", "install", "--watch")::contains)
                || plugins.isDirectory()
                        && !new PluginFolder(plugins.toPath()).plugins().isEmpty();
    }

    public Terminal terminal() {
        return terminal;
    }

    /** All that the command has read so far. */
    public InputFiles inputs() {
        return inputs;
    }

    public void warn(Warning warning) {
        terminal.note(WarningText.line(warning));
    }

    /** Prints a result's warnings and notes, and returns its map. */
    public TileMap show(MapResult result) {
        result.warnings().forEach(this::warn);
        result.notes().forEach(terminal::print);
        return result.map();
    }

    public Platform platform() {
        try {
            return platform.join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    private void stop() {
        platform.thenAccept(Platform::close).exceptionally(neverStarted -> null).join();
    }

    @Override
    public void close() {
        inputs.close();
        stop();
        try {
            Runtime.getRuntime().removeShutdownHook(cleanUp);
        } catch (IllegalStateException alreadyExiting) {
            // The hook is running, and does the same.
        }
    }
}
