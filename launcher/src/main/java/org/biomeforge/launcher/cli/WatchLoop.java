package org.biomeforge.launcher.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.runtime.Fingerprint;
import org.biomeforge.runtime.Platform;

/** Redraws whenever a plugin, the biome's folder or a file that was read changes. A failure is reported, and the last good map stays. */
public final class WatchLoop {
    private static final long MILLISECONDS_BETWEEN_LOOKS = 120;
    /** Logs and notes beside a biome must not set it off, so text counts only where it may be a sample. */
    private static final Pattern BIOME_FILE = Pattern.compile(
            "(?is).*\\.(ya?ml|xml|png|jpe?g|gif|bmp|glb|gltf|bin)|.*[/\\\\]samples[/\\\\][^/\\\\]*\\.txt");

    private final Platform platform;
    private final Path pluginsFolder;
    private final String biome;
    private final Predicate<Path> isOutput;
    private final Terminal terminal;
    private final Set<Path> filesRead = new HashSet<>();

    public WatchLoop(Platform platform, Path pluginsFolder, String biome, Predicate<Path> isOutput, Terminal terminal) {
        this.platform = platform;
        this.pluginsFolder = Notation.absolute(pluginsFolder);
        this.biome = biome;
        this.isOutput = isOutput;
        this.terminal = terminal;
    }

    /** Runs until the thread is interrupted or the process ends. */
    public int run(IntSupplier draw) {
        AtomicBoolean pluginsChanged = new AtomicBoolean();
        platform.watch(() -> pluginsChanged.set(true));
        Map<String, String> drawn = attempt(draw, look(), "drawn");
        terminal.note("watching for changes; press Ctrl-C to stop");
        try {
            Map<String, String> previous = drawn;
            while (true) {
                Thread.sleep(MILLISECONDS_BETWEEN_LOOKS);
                Map<String, String> seen = look();
                // A file that is still being saved differs from one look to the next.
                boolean changedAndSettled = seen.equals(previous) && !seen.equals(drawn);
                if (pluginsChanged.getAndSet(false) || changedAndSettled) {
                    drawn = attempt(draw, seen, "redrawn");
                }
                previous = seen;
            }
        } catch (InterruptedException | CancellationException stopped) {
            return ExitCode.DONE;
        }
    }

    /** Returns the fingerprints from before the draw, with those of the files that it was the first to read. */
    private Map<String, String> attempt(IntSupplier draw, Map<String, String> before, String success) {
        Map<String, String> drawn = new HashMap<>(before);
        try (InputFiles inputs = new InputFiles(terminal)) {
            int status = drawOrReport(draw);
            // The platform follows the plugins itself, and says when it has loaded a change.
            inputs.files().stream()
                    .filter(file -> !Notation.absolute(file).startsWith(pluginsFolder))
                    .forEach(filesRead::add);
            look().forEach(drawn::putIfAbsent);
            inputs.showWarnings();
            if (status == ExitCode.DONE) {
                terminal.flush();
                terminal.note(success);
            }
        }
        return drawn;
    }

    private int drawOrReport(IntSupplier draw) {
        try {
            return draw.getAsInt();
        } catch (InputException | NoMapException | PluginException failure) {
            return ExitCode.report(failure, terminal);
        }
    }

    /** The fingerprint of all that is followed, by its path. */
    private Map<String, String> look() {
        Map<String, String> fingerprints = new HashMap<>();
        filesRead.forEach(file -> fingerprints.put(file.toString(), Fingerprint.of(file)));
        fingerprints.put(biome, lookAtBiome());
        return fingerprints;
    }

    private String lookAtBiome() {
        File named = new File(new File(biome).exists() ? biome : biome.replaceFirst("#[^#]*$", "")).getAbsoluteFile();
        if (!named.exists()) {
            return "";
        }
        Predicate<Path> relevant = file -> BIOME_FILE.matcher(file.toString()).matches() && !isOutput.test(file);
        return named.isDirectory()
                ? Fingerprint.of(named.toPath(), relevant)
                : Fingerprint.of(named.toPath()) + Fingerprint.of(named.toPath().resolveSibling(""), relevant);
    }
}
