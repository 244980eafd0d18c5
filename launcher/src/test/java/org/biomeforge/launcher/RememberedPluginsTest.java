package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.biomeforge.launcher.cli.Home;
import org.biomeforge.testing.Jars;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A command that finds its plugins remembered does without the framework, and nothing else about it differs. */
@Tag("slow")
class RememberedPluginsTest {
    private static final String MOOR = "id: moor\nextends: forest\npolicy: [missing, heuristic]\n";
    private static final String DRAW = "generate --biome moor --seed 1 --size 8x8";

    private record Run(int status, String printed, boolean startedFramework) {
        Run withoutFramework() {
            return new Run(status, printed, false);
        }
    }

    @TempDir
    private Path folder;

    private Cli cli;

    @BeforeEach
    void install() throws IOException {
        cli = new Cli(folder);
        cli.write("plugins/moor/biome.yaml", MOOR);
        Files.createDirectory(folder.resolve("cache"));
    }

    private Run run(String line) throws Exception {
        Path log = folder.resolve("classes.log");
        ProcessBuilder command = cli.process(line).redirectErrorStream(true);
        command.command()
                .addAll(
                        1,
                        List.of("-Dbiomeforge.cache=" + folder.resolve("cache/build"), "-Xlog:class+load:file=" + log));
        Process process = command.start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), printed, Files.readString(log).contains("framework.Felix source"));
    }

    /** Runs it twice, and returns what it printed. */
    private String assertThatOnlyTheFirstRunStartsTheFramework(String line) throws Exception {
        Run first = run(line);
        assertThat(first.status()).as(first.printed()).isZero();
        assertThat(first.startedFramework()).isTrue();
        assertThat(run(line)).isEqualTo(first.withoutFramework());
        return first.printed();
    }

    @Test
    void aFolderIsRememberedUntilItChangesAndItsFilesStayInputs() throws Exception {
        String before = assertThatOnlyTheFirstRunStartsTheFramework(DRAW);
        cli.write("plugins/moor/biome.yaml", "id: moor\nextends: desert\npolicy: missing\n");
        cli.write("plugins/moor/notes.txt", "mine");
        assertThat(assertThatOnlyTheFirstRunStartsTheFramework(DRAW + " --policy weights"))
                .isNotEqualTo(before)
                .contains("moor/biome.yaml:3");
        assertThat(run(DRAW + " --policy weights -o @plugins/moor/notes.txt").printed())
                .contains("is an input");
        assertThat(cli.read("plugins/moor/notes.txt")).isEqualTo("mine");
    }

    @Test
    void aJarOutranksWhatIsBuiltInAndADamagedMemoryIsMadeAgain() throws Exception {
        String city = "generate --biome city --seed 1 --size 8x8";
        cli.write("mine/biome.yaml", "id: city\ntiles:\n  plaza: {glyph: P}\n");
        cli.ok("pack @mine -o @plugins/mine.jar");
        assertThat(assertThatOnlyTheFirstRunStartsTheFramework(city)).contains("PPPPPPPP");
        try (Stream<Path> files = Files.list(folder.resolve("cache"))) {
            for (Path file : files.toList()) {
                byte[] bytes = Files.readAllBytes(file);
                bytes[bytes.length / 2] ^= 1;
                Files.write(file, bytes);
            }
        }
        assertThatOnlyTheFirstRunStartsTheFramework(city);
    }

    @Test
    void aPolicyNamedByItsPathJoinsThePluginsThatWereRemembered() throws Exception {
        run(DRAW);
        String steered = DRAW + " --policy " + Home.resolve("bundles/biomeforge-policy-steer.jar");
        assertThat(run(steered).printed()).endsWith(cli.ok(steered));
    }

    @Test
    void neitherCodeNorAFailureIsRemembered() throws Exception {
        Path code = Files.write(
                folder.resolve("plugins/code.jar"),
                Jars.policy("first", "1", Jars.choosing("0")).bytes());
        run(DRAW);
        assertThat(run(DRAW).startedFramework()).isTrue();
        Files.delete(code);
        cli.write("plugins/broken/biome.yaml", "id: broken\ntiles: 3\n");
        run(DRAW);
        assertThat(run(DRAW).printed()).contains("broken");
    }
}
