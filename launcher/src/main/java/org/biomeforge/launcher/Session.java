package org.biomeforge.launcher;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.biomeforge.runtime.Platform;

/** One run of the command line, with its platform. The framework starts while the arguments are being parsed. */
final class Session implements AutoCloseable {
    private final Terminal terminal;
    private final CompletableFuture<Platform> platform;
    private final Thread cleanUp = new Thread(this::stop);

    Session(Terminal terminal) {
        this.terminal = terminal;
        platform = CompletableFuture.supplyAsync(
                () -> Platform.start(Home.builtInBundles(), failure -> terminal.complain(failure.toString())),
                task -> new Thread(task, "biomeforge-boot").start());
        Runtime.getRuntime().addShutdownHook(cleanUp);
    }

    Terminal terminal() {
        return terminal;
    }

    Platform platform() {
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
        stop();
        try {
            Runtime.getRuntime().removeShutdownHook(cleanUp);
        } catch (IllegalStateException alreadyExiting) {
            // The hook is running, and does the same.
        }
    }
}
