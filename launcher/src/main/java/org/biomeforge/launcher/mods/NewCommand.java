package org.biomeforge.launcher.mods;

import java.io.IOException;
import java.nio.file.Path;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.Topology;
import org.biomeforge.kit.Example;
import org.biomeforge.launcher.cli.ExitCode;
import org.biomeforge.launcher.cli.Home;
import org.biomeforge.launcher.cli.NewFolder;
import org.biomeforge.launcher.cli.Notation;
import org.biomeforge.launcher.cli.Session;
import org.biomeforge.launcher.cli.Subcommand;
import org.biomeforge.launcher.cli.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code biomeforge new}. */
@Command(description = "Write a small working biome or plugin to start from.")
public final class NewCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "KIND",
            description = "biome, policy, renderer, or paths for a biome with a path strategy of its own.")
    private String kind = "";

    @Parameters(index = "1", paramLabel = "DIR", description = "The folder to write. Its name becomes the id.")
    private String folder = "";

    @Option(
            names = "--grid",
            paramLabel = "GRID",
            description = "The biome's grid: square, hex, hex-flat or stacked; square if not given.")
    private String grid = Topology.SQUARE.id();

    @Override
    public int run(Session session) {
        Path target = Notation.path(folder);
        Example example;
        try (NewFolder draft = new NewFolder(target)) {
            example = new Example(
                    kind, draft.name(), Topology.named(grid), Home.resolve("lib/biomeforge-api.jar"), Home.version());
            draft.write(example.files());
            draft.commit();
        } catch (IOException failure) {
            throw InputException.of("cannot write " + folder, failure);
        }
        Terminal terminal = session.terminal();
        String id = example.id();
        terminal.print("Wrote " + kind + " '" + id + "' to " + folder + ". Next:");
        if (example.hasCode()) {
            terminal.print("  mvn -q -f " + Notation.quoted(target.resolve("pom.xml")) + " package");
            terminal.print("  biomeforge install " + Notation.quoted(target.resolve("target/" + id + ".jar")));
            terminal.print("  biomeforge generate "
                    + switch (kind) {
                        case "policy" -> "--biome forest --policy " + id;
                        case "renderer" -> "--biome forest --format " + id;
                        default -> "--biome " + id;
                    });
        } else {
            terminal.print("  biomeforge generate --biome " + Notation.asFolder(target) + " --seed 1 -o "
                    + session.inputs().unusedPicture(id) + " --watch");
        }
        return ExitCode.DONE;
    }
}
