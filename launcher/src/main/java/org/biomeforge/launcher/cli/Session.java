package org.biomeforge.launcher.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.operations.MapResult;
import org.biomeforge.operations.Warning;
import org.biomeforge.runtime.Platform;

/** One run of the command line, with its platform. The platform is prepared while the arguments are being parsed. */
public final class Session implements AutoCloseable {
    private final Terminal terminal;
    private final InputFiles inputs;
    private final CompletableFuture<Startup> startup = new CompletableFuture<>();
    private final Thread cleanUp = new Thread(this::stop);

    public Session(Terminal terminal, List<String> arguments) {
        this.terminal = terminal;
        inputs = new InputFiles(terminal);
        Thread boot = new Thread(() -> prepare(arguments), "biomeforge-boot");
        boot.setDaemon(true);
        boot.start();
        Runtime.getRuntime().addShutdownHook(cleanUp);
    }

    private void prepare(List<String> arguments) {
        try {
            Startup prepared = new Startup(arguments, failure -> terminal.complain(failure.toString()));
            startup.complete(prepared);
            prepared.readAhead();
        } catch (RuntimeException | Error failure) {
            // This does nothing after a failure to read ahead, which the command meets again for itself.
            startup.completeExceptionally(failure);
        }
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
        return startup().platform();
    }

    /** Loads the plugins of a folder. */
    void follow(Path pluginsFolder) {
        startup().follow(pluginsFolder);
    }

    private Startup startup() {
        try {
            return startup.join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    private void stop() {
        startup.thenAccept(started -> started.platform().close())
                .exceptionally(neverStarted -> null)
                .join();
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
