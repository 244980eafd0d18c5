package org.biomeforge.launcher;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.biomeforge.runtime.Platform;
import org.biomeforge.runtime.PluginFolder;

/** One run of the command line, with its platform. The framework starts while the arguments are being parsed. */
final class Session implements AutoCloseable {
    private final Terminal terminal;
    private final CompletableFuture<Platform> platform;
    private final Thread cleanUp = new Thread(this::stop);

    Session(Terminal terminal) {
        this.terminal = terminal;
        platform = CompletableFuture.supplyAsync(
                () -> Platform.start(builtInBundles(), failure -> terminal.complain(failure.toString())),
                task -> new Thread(task, "biomeforge-boot").start());
        Runtime.getRuntime().addShutdownHook(cleanUp);
    }

    private static List<Path> builtInBundles() {
        try {
            Path code = Path.of(Main.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return new PluginFolder(code.resolveSibling("bundles")).plugins();
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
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
