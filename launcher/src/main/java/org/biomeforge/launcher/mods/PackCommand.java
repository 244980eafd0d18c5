package org.biomeforge.launcher.mods;

import java.util.Locale;
import org.biomeforge.api.error.InputException;
import org.biomeforge.launcher.cli.ExitCode;
import org.biomeforge.launcher.cli.Notation;
import org.biomeforge.launcher.cli.Session;
import org.biomeforge.launcher.cli.Subcommand;
import org.biomeforge.runtime.AtomicFile;
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Packer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code biomeforge pack}. */
@Command(description = "Make a bundle of a biome's or a trained policy's folder, to share.")
public final class PackCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A folder with a biome.yaml or a policy.yaml.")
    private String folder = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE.jar",
            description = "The bundle to write.")
    private String jar = "";

    @Override
    public int run(Session session) {
        if (!jar.toLowerCase(Locale.ROOT).endsWith(".jar")) {
            throw new InputException(
                    "a bundle's name ends in .jar; did you mean " + jar.replaceFirst("\\.[^./]*$", "") + ".jar?");
        }
        try (Lease lease = platform(session).lease()) {
            Packer packer = Packer.of(Notation.path(folder), lease.engine());
            session.inputs().checkNotReplacedBy(Notation.path(jar));
            AtomicFile.write(Notation.path(jar), packer::writeTo);
            session.terminal().print("Packed " + packer + " into " + jar);
            return ExitCode.DONE;
        }
    }
}
