package org.biomeforge.android.tools;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.runtime.AtomicFile;
import org.biomeforge.runtime.JarFacts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code android-host/dex}. */
@Command(name = "dex", description = "Add dex to a code bundle, so that one jar works on Android and on the desktop.")
final class DexCommand implements Callable<Integer> {
    private static final int MOST_LINKS_SHOWN = 20;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "PLUGIN.jar", description = "The bundle.")
    private Path source = Path.of("");

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "READY.jar",
            description = "Where to write it.")
    private Path output = Path.of("");

    @Option(names = "--force", description = "Write it even if it refers to what Android 8.0 lacks.")
    private boolean force;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    @Override
    public Integer call() throws IOException {
        AtomicFile.checkWritable(output);
        Archive jar;
        try {
            jar = ready();
        } catch (InputException bad) {
            throw new InputException(source + ": " + bad.getMessage());
        }
        AtomicFile.write(output, jar::writeTo);
        spec.commandLine()
                .getOut()
                .println("Wrote " + output + "\nSHA-256: " + JarFacts.of(output).sha256());
        return 0;
    }

    private Archive ready() throws IOException {
        JarFacts facts = JarFacts.of(source);
        Archive jar = Archive.of(source);
        if (jar.matching(Dexer.CLASS_FILES).isEmpty()) {
            throw new InputException("it holds no classes, so it needs no dex: add it to the app as it is");
        }
        Dexer.addDex(jar, List.of());
        Set<LinkChecker.Broken> broken = LinkChecker.ofLoneBundle(jar, ClassIndex.ofApi26());
        if (!broken.isEmpty() && !force) {
            throw new InputException("it refers to what Android 8.0 lacks, or to what it does not import:\n"
                    + broken.stream()
                            .limit(MOST_LINKS_SHOWN)
                            .map(link -> "  " + link + "\n")
                            .collect(Collectors.joining())
                    + (broken.size() > MOST_LINKS_SHOWN
                            ? "  and " + (broken.size() - MOST_LINKS_SHOWN) + " more\n"
                            : "")
                    + "If that code never runs on a phone, add --force.");
        }
        if (!facts.signers().isEmpty()) {
            spec.commandLine().getErr().println("Its signature does not cover the dex: sign " + output + " again.");
        }
        return jar;
    }
}
