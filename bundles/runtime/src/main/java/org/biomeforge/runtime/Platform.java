package org.biomeforge.runtime;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.error.InputException;
import org.biomeforge.runtime.internal.Editions;
import org.biomeforge.runtime.internal.FelixHost;
import org.biomeforge.runtime.internal.Swapper;
import org.osgi.framework.BundleContext;

/** A running framework with the built-in bundles, and the plugins that it has been told to follow. Thread-safe. */
public final class Platform implements AutoCloseable {
    /** A change counts once two looks agree, so it is noticed within about twice this. */
    private static final long MILLISECONDS_BETWEEN_LOOKS = 120;

    private final FelixHost host;
    private final Editions editions;
    private final Swapper swapper;
    private final ScheduledExecutorService background;
    private final List<Path> folders = new ArrayList<>();
    private final List<Path> guests = new ArrayList<>();
    private Map<Path, String> lastSeen = Map.of();
    private boolean closed;

    private Platform(FelixHost host, Consumer<PluginFailure> failures) {
        this.host = host;
        background = Executors.newSingleThreadScheduledExecutor(FelixHost.daemons("biomeforge-plugins"));
        editions = new Editions(this::sweepSoon);
        swapper = new Swapper(host, editions, failures);
    }

    /**
     * Starts a framework with a private cache, so that any number may run at once.
     *
     * @param builtIn the bundles that ship with the host
     * @param failures told once of each plugin that cannot be loaded
     */
    public static Platform start(List<Path> builtIn, Consumer<PluginFailure> failures) {
        return new Platform(FelixHost.start(builtIn, Paths.get(System.getProperty("java.io.tmpdir")), null), failures);
    }

    /**
     * Starts a framework whose bundles' code the host loads, through OSGi Connect. Bundles see what Android has of Java.
     *
     * @param scratch an existing folder, in which the framework makes its own
     */
    public static Platform connect(
            List<Path> builtIn, Path scratch, CodeLoader code, Consumer<PluginFailure> failures) {
        return new Platform(FelixHost.start(builtIn, scratch, code), failures);
    }

    /** Loads the jars and biome folders in a folder, which need not exist yet. */
    public synchronized void follow(Path pluginsFolder) {
        folders.add(pluginsFolder);
        rescan();
    }

    /**
     * Loads one jar or folder from anywhere, above all other plugins.
     *
     * @return what it adds
     * @throws InputException if it cannot be loaded
     */
    public synchronized List<Catalog.Entry> addGuest(Path source) {
        Path guest = source.toAbsolutePath().normalize();
        List<Catalog.Entry> added = swapper.addGuest(guest, Fingerprint.of(guest));
        guests.add(guest);
        return added;
    }

    /** Unloads what {@link #addGuest} loaded. */
    public synchronized void removeGuest(Path source) {
        guests.remove(source.toAbsolutePath().normalize());
        rescan();
    }

    /** A private copy of a jar, or a jar packed from a folder, that lasts as long as the platform. Nothing is loaded. */
    public synchronized Path stage(Path source) {
        try {
            return swapper.stage(source);
        } catch (IOException failure) {
            throw InputException.of("cannot read " + source, failure);
        }
    }

    /** Catches up with the files now, and says whether any had changed. */
    public synchronized boolean rescan() {
        lastSeen = look();
        return swapper.reconcile(lastSeen);
    }

    /** From now on swaps plugins as their files change, calling back on a background thread after each change. */
    public void watch(Runnable changed) {
        background.scheduleWithFixedDelay(
                () -> {
                    if (reconcileWhatIsSteady()) {
                        changed.run();
                    }
                },
                0,
                MILLISECONDS_BETWEEN_LOOKS,
                TimeUnit.MILLISECONDS);
    }

    /** A file that is still being copied, or that an editor has removed for an instant, is left for later. */
    private synchronized boolean reconcileWhatIsSteady() {
        Map<Path, String> seen = look();
        Map<Path, String> steady = new HashMap<>(swapper.fingerprints());
        steady.keySet().removeIf(source -> !seen.containsKey(source) && !lastSeen.containsKey(source));
        seen.forEach((source, fingerprint) -> {
            if (fingerprint.equals(lastSeen.get(source))) {
                steady.put(source, fingerprint);
            }
        });
        // A renamed file is a removal and an addition, which become steady at the same look.
        lastSeen = seen;
        return !closed && swapper.reconcile(steady);
    }

    private Map<Path, String> look() {
        List<Path> sources = new ArrayList<>(guests);
        folders.forEach(folder -> sources.addAll(new PluginFolder(folder).plugins()));
        Map<Path, String> seen = new HashMap<>();
        sources.forEach(source -> seen.put(source, Fingerprint.of(source)));
        return seen;
    }

    /** Takes hold of the plugins as they are now. It never waits for a swap. */
    public Lease lease() {
        return editions.lease();
    }

    /** The framework itself, for a host that starts bundles of its own beside the plugins. */
    public BundleContext framework() {
        return host.context();
    }

    public synchronized List<PluginFailure> failures() {
        return swapper.failures();
    }

    private void sweepSoon() {
        try {
            background.execute(this::sweep);
        } catch (RejectedExecutionException closing) {
            // The framework is stopping, and takes every bundle with it.
        }
    }

    private synchronized void sweep() {
        if (!closed) {
            swapper.sweep();
        }
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            background.shutdown();
            host.stop();
        }
    }
}
