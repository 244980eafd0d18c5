package org.biomeforge.android.work;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Engine;
import org.biomeforge.api.error.InputException;
import org.biomeforge.runtime.CodeLoader;
import org.biomeforge.runtime.JarFacts;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;
import org.biomeforge.runtime.PluginFailure;
import org.biomeforge.runtime.PluginFolder;

/** The running framework, and the bundles that the user has added to it. */
final class Library implements AutoCloseable {
    private static final String NO_CODE = "it holds code, and this edition of the app takes only bundles of data";

    private final Platform platform;
    private final PluginFolder folder;
    private final Path pluginsPath;
    private final boolean allowsCode;

    Library(Device device, Path pluginsPath) throws Exception {
        this.pluginsPath = pluginsPath;
        allowsCode = device.allowsCode();
        folder = new PluginFolder(pluginsPath);
        List<Path> builtIn = device.builtIn().call();
        // The folder may hold code that another edition of the app let in.
        CodeLoader code = (jar, imports) -> {
            if (!allowsCode && !builtIn.contains(jar)) {
                throw new InputException(NO_CODE);
            }
            return device.code().open(jar, imports);
        };
        platform = Platform.connect(builtIn, device.scratch(), code, failure -> {});
        platform.follow(pluginsPath);
    }

    <T> T with(Function<Engine, T> use) {
        try (Lease lease = platform.lease()) {
            return use.apply(lease.engine());
        }
    }

    /** Looks at a jar or a biome's file, and runs none of it. */
    Screen.Offer examine(String name, Path file) throws IOException {
        Path jar = platform.stage(file);
        try {
            JarFacts facts = JarFacts.of(jar);
            if (facts.holdsCode() && !allowsCode) {
                throw new InputException(NO_CODE);
            }
            checkDex(jar);
            return new Screen.Offer(name, jar, facts);
        } catch (InputException bad) {
            throw new InputException("cannot add " + name + ": " + bad.getMessage());
        }
    }

    private static void checkDex(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            if (zip.getEntry("classes.dex") == null
                    && zip.stream().anyMatch(entry -> entry.getName().endsWith(".class"))) {
                throw new InputException(
                        "its code is for the desktop only; its author can make it ready with android-host/dex");
            }
        }
    }

    /**
     * Adds a bundle, in place of any with its symbolic name. It enters the folder only once it has been seen to work.
     *
     * @return what it adds
     */
    String install(Screen.Offer offer) throws IOException {
        Path named = offer.jar().resolveSibling(keptName(offer.jar()));
        Path kept = pluginsPath.resolve(named.getFileName());
        String added = describe(platform.addGuest(offer.jar()));
        platform.removeGuest(offer.jar());
        Optional<Path> earlier = Optional.of(kept).filter(Files::exists).map(platform::stage);
        folder.install(Files.move(offer.jar(), named));
        platform.rescan();
        Optional<PluginFailure> failure = failureOf(kept);
        if (failure.isPresent()) {
            if (earlier.isPresent()) {
                folder.install(earlier.get());
            } else {
                folder.uninstall(kept);
            }
            platform.rescan();
            throw new InputException(
                    "cannot add " + offer.name() + ": " + failure.get().reason());
        }
        return (earlier.isPresent() ? "Updated " : "Added ") + (added.isEmpty() ? offer.name() : added) + ".";
    }

    /** A second download is called "marsh (1).jar", but is still the same bundle. */
    private static String keptName(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            String header = file.getManifest().getMainAttributes().getValue("Bundle-SymbolicName");
            return Disk.fileName(header.split(";")[0].trim() + ".jar");
        }
    }

    void remove(String file) {
        folder.uninstall(pluginsPath.resolve(file));
        platform.rescan();
    }

    List<Screen.Plugin> plugins() {
        List<Catalog.Entry> entries = with(engine -> engine.catalog().entries());
        List<Screen.Plugin> plugins = new ArrayList<>();
        for (Path jar : folder.plugins()) {
            String file = String.valueOf(jar.getFileName());
            String adds = describe(entries.stream()
                    .filter(entry -> entry.origin().source().equals(file))
                    .collect(Collectors.toList()));
            plugins.add(new Screen.Plugin(
                    file,
                    failureOf(jar)
                            .map(failure -> "not loaded: " + failure.reason())
                            .orElse(adds)));
        }
        return plugins;
    }

    List<PluginFailure> failures() {
        return platform.failures();
    }

    private Optional<PluginFailure> failureOf(Path jar) {
        return failures().stream()
                .filter(failure -> jar.endsWith(failure.source()))
                .findFirst();
    }

    private static String describe(List<Catalog.Entry> entries) {
        return entries.stream()
                .map(entry ->
                        entry.kind().describe(entry.id()) + " " + entry.origin().version())
                .collect(Collectors.joining(", "));
    }

    @Override
    public void close() {
        platform.close();
    }
}
