package org.biomeforge.launcher.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

/** Redraws whenever a plugin or the biome's own files change. A failure is reported, and the last good map stays. */
public final class WatchLoop {
    private static final long MILLISECONDS_BETWEEN_LOOKS = 120;
    /** Logs and notes beside a biome must not set it off, so text counts only where it may be a sample. */
    private static final Pattern BIOME_FILE =
            Pattern.compile("(?is).*\\.(ya?ml|xml|png|jpe?g|glb|gltf|bin)|.*[/\\\\]samples[/\\\\][^/\\\\]*\\.txt");

    private final Platform platform;
    private final String biome;
    private final Predicate<Path> isOutput;
    private final Terminal terminal;
    private final List<Path> others = new ArrayList<>();

    public WatchLoop(Platform platform, String biome, Predicate<Path> isOutput, Terminal terminal) {
        this.platform = platform;
        this.biome = biome;
        this.isOutput = isOutput;
        this.terminal = terminal;
    }

    /** Follows one more file. */
    public void add(Path file) {
        others.add(file);
    }

    /** Runs until the thread is interrupted or the process ends. */
    public int run(IntSupplier draw) {
        AtomicBoolean pluginsChanged = new AtomicBoolean();
        platform.watch(() -> pluginsChanged.set(true));
        String drawn = look();
        attempt(draw, "drawn");
        terminal.note("watching for changes; press Ctrl-C to stop");
        try {
            for (String previous = drawn; ; ) {
                Thread.sleep(MILLISECONDS_BETWEEN_LOOKS);
                String seen = look();
                if (pluginsChanged.getAndSet(false) || seen.equals(previous) && !seen.equals(drawn)) {
                    drawn = seen;
                    attempt(draw, "redrawn");
                }
                previous = seen;
            }
        } catch (InterruptedException | CancellationException stopped) {
            return ExitCode.DONE;
        }
    }

    private void attempt(IntSupplier draw, String success) {
        try {
            if (draw.getAsInt() == ExitCode.DONE) {
                terminal.flush();
                terminal.note(success);
            }
        } catch (InputException | NoMapException | PluginException failure) {
            ExitCode.report(failure, terminal);
        }
    }

    private String look() {
        return lookAtBiome() + others.stream().map(Fingerprint::of).toList();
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
