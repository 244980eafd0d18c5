package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.biomeforge.launcher.ManualPage.Block;

/**
 * Does what pages of the manual tell their reader to do. It is a program of its own because the commands name files in
 * the working folder, which a JVM cannot change.
 */
final class ManualFollower {
    private final Cli cli;
    private final boolean runsSlowBlocks;
    private Cli.Result latest = new Cli.Result(0, "", "");

    private ManualFollower(Path folder, boolean runsSlowBlocks) {
        cli = new Cli(folder);
        this.runsSlowBlocks = runsSlowBlocks;
    }

    /** Takes the folder to work in, the examples' folder, whether to run slow blocks, and then the pages. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        int failures = 0;
        for (String page : List.of(arguments).subList(3, arguments.length)) {
            replaceContents(folder, Path.of(arguments[1]));
            ManualFollower follower = new ManualFollower(folder, Boolean.parseBoolean(arguments[2]));
            try {
                for (Block block : ManualPage.read(Path.of(page)).blocks()) {
                    follower.follow(block);
                }
            } catch (AssertionError failure) {
                System.out.println(page + ": " + failure.getMessage());
                failures++;
            }
        }
        System.exit(failures);
    }

    private static void replaceContents(Path folder, Path examples) throws IOException {
        try (Stream<Path> old = Files.walk(folder).skip(1)) {
            for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
        for (Path example : ManualPage.filesUnder(examples)) {
            Path copy = folder.resolve(examples.relativize(example));
            Files.createDirectories(copy.getParent());
            Files.copy(example, copy);
        }
    }

    private void follow(Block block) throws IOException {
        Optional<String> saved = block.valueOf("save");
        Optional<String> appended = block.valueOf("append");
        if (saved.isPresent()) {
            cli.write(saved.get(), block.text());
        } else if (appended.isPresent()) {
            cli.write(appended.get(), cli.read(appended.get()) + block.text());
        } else if (block.has("biome")) {
            cli.write("example.yaml", block.text());
            cli.ok("check example.yaml --count 1");
        } else if (block.has("output")) {
            compareOutput(block);
        } else if (!block.has("external") && (runsSlowBlocks || !block.has("slow"))) {
            int status = block.valueOf("exit").map(Integer::parseInt).orElse(0);
            block.commands().forEach(command -> run(command, status));
        }
    }

    /** Serving and watching never end, and have tests of their own. A watched map is drawn once. */
    private void run(List<String> command, int status) {
        if (command.get(0).equals("serve")) {
            return;
        }
        List<String> arguments = new ArrayList<>(command.subList(1, command.size()));
        arguments.remove("--watch");
        boolean drawsAtRandom = command.get(0).equals("generate") || command.contains("reroll");
        if (drawsAtRandom && !arguments.contains("--seed")) {
            // The test must end the same way every time.
            arguments.add("--seed=1");
        }
        latest = cli.run(command.get(0), arguments.toArray(String[]::new));
        assertThat(latest.status())
                .as("the exit code of %s, which said: %s", command, latest.err())
                .isEqualTo(status);
    }

    private void compareOutput(Block block) {
        List<String> shown =
                block.text().lines().filter(line -> !line.strip().equals("...")).toList();
        assertThat((latest.out() + latest.err()).lines()).containsSubsequence(shown);
    }
}
