package org.biomeforge.android.work;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.operations.HostLimits;
import org.biomeforge.operations.Operations;
import org.biomeforge.operations.Warning;
import org.biomeforge.runtime.AtomicFile;
import org.biomeforge.runtime.CodeLoader;
import org.biomeforge.runtime.JarFacts;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;
import org.biomeforge.runtime.PluginFailure;
import org.biomeforge.runtime.PluginFolder;

/** The running framework, and the bundles that the user has added to it. */
final class BundleManager implements AutoCloseable {
    private static final String NO_CODE = "it holds code, and this edition of the app takes only bundles of data";

    private final Platform platform;
    private final PluginFolder folder;
    private final Path pluginsPath;
    private final boolean allowsCode;

    BundleManager(Device device, Path pluginsPath) throws Exception {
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

    /** The bundles stay as they are until it returns. */
    <T> T with(Function<Operations, T> use) {
        try (Lease lease = platform.lease()) {
            return use.apply(new Operations(lease.engine(), HostLimits.TABLE));
        }
    }

    /** Looks at a jar, a zipped biome or a biome's file, and runs none of it. */
    StagedBundle examine(String name, Path file) throws IOException {
        Path jar = platform.stage(file);
        try {
            JarFacts facts = JarFacts.of(jar);
            if (facts.holdsCode() && !allowsCode) {
                throw new InputException(NO_CODE);
            }
            checkDex(jar);
            return new StagedBundle(name, jar, facts);
        } catch (InputException bad) {
            LocalFiles.delete(jar);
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
     * Adds a bundle, in place of any earlier version of it. It enters the folder only once it has been seen to work.
     *
     * @return what it adds, and the warnings that reading it gave
     */
    String install(StagedBundle staged) throws IOException {
        try {
            List<String> warnings = new ArrayList<>();
            String added = tryOut(staged, warnings);
            // A second download is "marsh (1).jar", but is the same bundle.
            Optional<Path> earlier = folder.versionOf(staged.jar());
            swapIn(staged, earlier.orElseGet(() -> folder.placeFor(staged.jar(), staged.fileName())));
            String news = (earlier.isPresent() ? "Updated " : "Added ") + (added.isEmpty() ? staged.name() : added);
            return (news + ". " + String.join(" ", warnings)).trim();
        } finally {
            LocalFiles.delete(staged.jar());
        }
    }

    boolean hasSame(StagedBundle staged) throws IOException {
        Optional<Path> installed = folder.versionOf(staged.jar());
        return installed.isPresent()
                && Arrays.equals(Files.readAllBytes(installed.get()), Files.readAllBytes(staged.jar()));
    }

    private String tryOut(StagedBundle staged, List<String> warnings) {
        try (ReadLog log = ReadLog.open()) {
            String added = describe(platform.addGuest(staged.jar()));
            platform.removeGuest(staged.jar());
            log.warnings()
                    .forEach(problem -> warnings.add(
                            staged.withKnownName(Warning.of(problem).sentence())));
            return added;
        }
    }

    private void swapIn(StagedBundle staged, Path kept) {
        Optional<Path> backup = Optional.of(kept).filter(Files::exists).map(platform::stage);
        try {
            write(staged.jar(), kept);
            Optional<PluginFailure> failure = failureOf(kept);
            if (failure.isPresent()) {
                if (backup.isPresent()) {
                    write(backup.get(), kept);
                } else {
                    uninstall(kept);
                }
                throw new InputException(
                        "cannot add " + staged.name() + ": " + failure.get().reason());
            }
        } finally {
            backup.ifPresent(LocalFiles::delete);
        }
    }

    private void write(Path jar, Path kept) {
        AtomicFile.write(kept, out -> Files.copy(jar, out));
        platform.rescan();
    }

    /** @return what to tell the user */
    String remove(AddedBundle bundle) {
        uninstall(pluginsPath.resolve(bundle.file()));
        return "Removed " + bundle.file() + ".";
    }

    private void uninstall(Path jar) {
        folder.uninstall(jar);
        platform.rescan();
    }

    List<AddedBundle> added() {
        List<Catalog.Entry> entries =
                with(operations -> operations.engine().catalog().entries());
        List<AddedBundle> bundles = new ArrayList<>();
        for (Path jar : folder.plugins()) {
            String file = String.valueOf(jar.getFileName());
            String adds = describe(entries.stream()
                    .filter(entry -> entry.origin().source().equals(file))
                    .collect(Collectors.toList()));
            bundles.add(new AddedBundle(
                    file,
                    failureOf(jar)
                            .map(failure -> "not loaded: " + failure.reason())
                            .orElse(adds)));
        }
        return bundles;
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
