package org.biomeforge.launcher.mods;

import java.nio.file.Path;
import java.util.List;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.error.InputException;
import org.biomeforge.launcher.cli.ExitCode;
import org.biomeforge.launcher.cli.Notation;
import org.biomeforge.launcher.cli.Session;
import org.biomeforge.launcher.cli.Subcommand;
import org.biomeforge.launcher.cli.Terminal;
import org.biomeforge.runtime.JarFacts;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;
import org.biomeforge.runtime.PluginFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code biomeforge install}. */
@Command(description = "Add a plugin to the plugins folder, having proved that it loads.")
public final class InstallCommand extends Subcommand {
    @Parameters(paramLabel = "PATH", description = "A jar, or a biome's or policy's folder, which may be zipped.")
    private String path = "";

    @Option(names = "--trust", description = "Agree to install code, which will run with your rights.")
    private boolean trust;

    @Override
    public int run(Session session) {
        Platform platform = platform(session);
        Path source = Notation.path(path);
        // All that follows is done to a private copy, so that what is installed is what the user was shown.
        Path copy = platform.stage(source);
        JarFacts facts;
        try {
            facts = JarFacts.of(copy);
        } catch (InputException bad) {
            throw new InputException(path + ": " + bad.getMessage());
        }
        if (facts.holdsCode()) {
            confirm(facts, session.terminal());
        }
        List<Catalog.Entry> added = platform.addGuest(copy);
        platform.removeGuest(copy);
        Path installed = new PluginFolder(pluginsFolder()).install(copy);
        platform.rescan();
        try (Lease lease = platform.lease()) {
            session.terminal().print("Installed " + installed);
            added.forEach(entry -> session.terminal()
                    .print("  " + describe(entry, installed, lease.engine().catalog())));
        }
        return ExitCode.DONE;
    }

    private void confirm(JarFacts facts, Terminal terminal) {
        terminal.note(path + " holds code. There is no sandbox: it will run with all of your rights.");
        terminal.note("  SHA-256: " + facts.sha256());
        terminal.note("  Signer:  "
                + (facts.signers().isEmpty()
                        ? "none (unsigned)"
                        : String.join("; ", facts.signers()) + " (as its certificate says; no authority was asked)"));
        if (!trust && !terminal.confirm("Install it?")) {
            throw new InputException("nothing was installed; add --trust if you trust its author");
        }
    }

    private static String describe(Catalog.Entry entry, Path installed, Catalog catalog) {
        String source = String.valueOf(installed.getFileName());
        String winner = catalog.winner(entry.kind(), entry.id())
                .map(found -> found.origin().source())
                .orElse(source);
        return entry.kind().describe(entry.id()) + " " + entry.origin().version()
                + (winner.equals(source) ? "" : ", not in use while " + winner + " outranks it");
    }
}
