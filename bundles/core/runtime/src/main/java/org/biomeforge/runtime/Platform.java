package org.biomeforge.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Engine;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.runtime.internal.DaemonThreads;
import org.biomeforge.runtime.internal.Editions;
import org.biomeforge.runtime.internal.FelixHost;
import org.biomeforge.runtime.internal.FolderFiles;
import org.biomeforge.runtime.internal.PluginSwapper;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** The built-in bundles in an OSGi framework, and the plugins that it has been told to follow. Thread-safe. */
public final class Platform implements AutoCloseable {
    /** A change counts once two looks agree, so it is noticed within about twice this. */
    private static final long MILLISECONDS_BETWEEN_LOOKS = 120;

    private final Supplier<FelixHost> boot;
    private final Consumer<PluginFailure> failures;
    private final Editions editions = new Editions(this::sweepSoon);
    private final ScheduledExecutorService background =
            Executors.newSingleThreadScheduledExecutor(DaemonThreads.named("biomeforge-plugins"));
    private final List<Path> folders = new ArrayList<>();
    private final List<Path> guests = new ArrayList<>();
    private Map<Path, String> lastSeen = Map.of();
    private @Nullable PluginSwapper swapper;
    private volatile @Nullable Supplier<Engine> meanwhile;
    private boolean closed;

    private Platform(Supplier<FelixHost> boot, Consumer<PluginFailure> failures) {
        this.boot = boot;
        this.failures = failures;
    }

    /**
     * Starts a framework with a private cache, so that any number may run at once.
     *
     * @param builtIn the bundles that ship with the host
     * @param failures told once of each plugin that cannot be loaded
     */
    public static Platform start(List<Path> builtIn, Consumer<PluginFailure> failures) {
        return new Platform(() -> FelixHost.start(builtIn, false, temporaryFolder(), null), failures).started();
    }

    /**
     * For a host that has all of the built-in bundles on its own class path, and must start quickly. The framework
     * starts only when there is a plugin to load or a folder to watch. Plugins are loaded and swapped as ever.
     *
     * @param meanwhile makes an engine of the same bundles, if one is needed before then: {@code Biomeforge.load(builtIn)}
     */
    public static Platform onDemand(List<Path> builtIn, Supplier<Engine> meanwhile, Consumer<PluginFailure> failures) {
        Platform platform = new Platform(() -> FelixHost.start(builtIn, true, temporaryFolder(), null), failures);
        platform.meanwhile = meanwhile;
        return platform;
    }

    private static Path temporaryFolder() {
        return Paths.get(System.getProperty("java.io.tmpdir"));
    }

    /**
     * Starts a framework whose bundles' code the host loads, through OSGi Connect. Bundles see what Android has of Java.
     *
     * @param scratch an existing folder, in which the framework makes its own
     */
    public static Platform connect(
            List<Path> builtIn, Path scratch, CodeLoader code, Consumer<PluginFailure> failures) {
        return new Platform(() -> FelixHost.start(builtIn, false, scratch, code), failures).started();
    }

    private Platform started() {
        swapper();
        return this;
    }

    /** Starts the framework, unless it is running. */
    private synchronized PluginSwapper swapper() {
        if (closed) {
            throw new IllegalStateException("the platform is closed");
        }
        if (swapper == null) {
            swapper = new PluginSwapper(boot.get(), editions, failures);
            meanwhile = null;
            swapper.reconcile(lastSeen);
        }
        return swapper;
    }

    /** Loads the jars and biome folders in a folder, which need not exist yet. */
    public synchronized void follow(Path pluginsFolder) {
        folders.add(pluginsFolder);
        rescan();
    }

    /**
     * As {@link #follow(Path)}, for a host that already has an engine with that folder's plugins in it. The framework
     * starts only when they change, or something else needs it.
     */
    public synchronized void follow(Path pluginsFolder, Engine known) {
        if (swapper != null) {
            follow(pluginsFolder);
            return;
        }
        folders.add(pluginsFolder);
        lastSeen = look();
        editions.publish(known, Set.of());
        meanwhile = null;
        // Loading would have read them, and so kept outputs from replacing them.
        for (Path plugin : lastSeen.keySet()) {
            noteFiles(plugin);
        }
    }

    private static void noteFiles(Path plugin) {
        try {
            if (Files.isDirectory(plugin)) {
                FolderFiles.list(plugin).values().forEach(ReadLog::noteFile);
            }
        } catch (IOException failure) {
            throw InputException.of("cannot read " + plugin, failure);
        }
    }

    /**
     * Loads one jar or folder from anywhere, above all other plugins.
     *
     * @return what it adds
     * @throws InputException if it cannot be loaded
     */
    public synchronized List<Catalog.Entry> addGuest(Path source) {
        Path guest = source.toAbsolutePath().normalize();
        List<Catalog.Entry> added = swapper().addGuest(guest, Fingerprint.of(guest));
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
            return swapper().stage(source);
        } catch (IOException failure) {
            throw InputException.of("cannot read " + source, failure);
        }
    }

    /** Catches up with the files now, and says whether any had changed. */
    public synchronized boolean rescan() {
        Map<Path, String> seen = look();
        if (swapper == null && seen.equals(lastSeen)) {
            return false;
        }
        PluginSwapper running = swapper();
        lastSeen = seen;
        return running.reconcile(seen);
    }

    /** From now on swaps plugins as their files change, calling back on a background thread after each change. */
    public void watch(Runnable changed) {
        // Now, so that the first swap is as quick as any other.
        swapper();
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
        if (closed) {
            return false;
        }
        Map<Path, String> seen = look();
        Map<Path, String> steady = new HashMap<>(swapper().fingerprints());
        steady.keySet().removeIf(source -> !seen.containsKey(source) && !lastSeen.containsKey(source));
        seen.forEach((source, fingerprint) -> {
            if (fingerprint.equals(lastSeen.get(source))) {
                steady.put(source, fingerprint);
            }
        });
        // A renamed file is a removal and an addition, which become steady at the same look.
        lastSeen = seen;
        return swapper().reconcile(steady);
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
        if (meanwhile != null) {
            publishWithoutFramework();
        }
        return editions.lease();
    }

    private synchronized void publishWithoutFramework() {
        Supplier<Engine> engine = meanwhile;
        if (engine != null) {
            editions.publish(engine.get(), Set.of());
            meanwhile = null;
        }
    }

    /** The framework itself, for a host that starts bundles of its own beside the plugins. */
    public BundleContext framework() {
        return swapper().host().context();
    }

    /** The private jar from which each plugin runs, by the plugin's file name. A swap deletes it. */
    public synchronized Map<String, Path> runningJars() {
        return swapper == null ? Map.of() : swapper.runningJars();
    }

    public synchronized List<PluginFailure> failures() {
        return swapper == null ? List.of() : swapper.failures();
    }

    private void sweepSoon() {
        try {
            background.execute(this::sweep);
        } catch (RejectedExecutionException closing) {
            // The framework is stopping, and takes every bundle with it.
        }
    }

    private synchronized void sweep() {
        if (!closed && swapper != null) {
            swapper.sweep();
        }
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            background.shutdown();
            if (swapper != null) {
                swapper.host().stop();
            }
        }
    }
}
