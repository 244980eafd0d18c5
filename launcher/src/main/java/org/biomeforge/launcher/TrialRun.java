package org.biomeforge.launcher;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.biomeforge.launcher.cli.ExitCode;
import org.biomeforge.launcher.cli.Home;
import org.biomeforge.launcher.cli.Terminal;

/** Runs everyday commands in an empty folder, so that the launch script can archive the classes that they load. */
final class TrialRun {
    private static final List<String> COMMANDS = List.of(
            "generate --biome city --seed 1 --plugins none -o map.png -o map.json",
            "generate --biome city --seed 2 --plugins none --goal passable=0.4..0.5",
            // The first of these starts the framework, and the second finds its plugin remembered.
            "generate --biome desert --seed 1 --plugins plugins",
            "generate --biome desert --plugins plugins -o desert.txt",
            "generate --biome dungeon --seed 1 --plugins none",
            "edit map.json block 3,3 --plugins none");

    private TrialRun() {}

    public static void main(String[] arguments) throws IOException {
        Jvm.prepare();
        Path plugins = Files.createDirectory(Path.of("plugins"));
        Files.copy(Home.resolve("bundles/biomeforge-desert.jar"), plugins.resolve("desert.jar"));
        for (String command : COMMANDS) {
            int status = Main.run(command.split(" "), new Terminal(OutputStream.nullOutputStream(), System.err));
            if (status != ExitCode.DONE) {
                System.exit(status);
            }
        }
        System.exit(ExitCode.DONE);
    }
}
