package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.biomeforge.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateTest extends CliTestBase {
    private static final String CHESS =
            """
            id: chess
            fallback: grey
            tiles:
              black: {glyph: b, color: "#102030", neighbors: [white]}
              white: {glyph: w, color: "#f0e0d0", neighbors: [black]}
              grey: {glyph: g, neighbors: []}
            """;

    @Test
    void aRenderersWarningIsShownOnceForAllSeeds() {
        Cli.Result made = cli.run(
                "generate --biome city --size 3x3 --seed 1 --count 3 --cell-size 8 -o @{seed}.dd2vtt -o @{seed}.json");
        assertThat(made.status()).isZero();
        assertThat(made.err()).hasLineCount(1).contains("warning: Foundry takes no grid under 20 pixels");
        assertThat(cli.run("render @2.json --cell-size 8 -o @2.dd2vtt").err()).startsWith("warning: Foundry");
    }

    @Test
    void printsTextAndTheSeedThatRepeatsIt() {
        Cli.Result first = cli.run("generate --biome city");
        assertThat(first.out().lines()).hasSize(15).allMatch(row -> row.length() == 15);
        assertThat(first.err()).matches("seed \\d+\n");
        assertThat(cli.ok("generate --biome city --seed " + first.err().trim().substring(5)))
                .isEqualTo(first.out());
    }

    @Test
    void theEndingPicksTheFormat() throws IOException {
        cli.write("biome.yaml", CHESS);
        assertThat(cli.ok("generate --biome @ --size 3x2 --pin 0,0=white -o @m.txt -o @m.PNG -o @m.json"))
                .isEmpty();
        assertThat(cli.read("m.txt")).isEqualTo("wbw\nbwb\n");
        BufferedImage picture = cli.image("m.PNG");
        assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(192, 128);
        assertThat(picture.getRGB(64, 0)).isEqualTo(0xFF102030);
        assertThat(cli.json("m.json").get("cells")).hasToString("[1,0,1,0,1,0]");
        cli.ok("render @m.json -o @odd.png --format text");
        assertThat(cli.read("odd.png")).isEqualTo("wbw\nbwb\n");
    }

    @Test
    void aPinMayFixTheTurnAndGlyphsTurnToo() {
        assertThat(cli.ok("generate --biome city --size 1x1 --pin 0,0=junction@90"))
                .isEqualTo("┬\n");
    }

    @Test
    void countGivesEachSeedsOwnMapOnAnyNumberOfThreads() throws IOException {
        String one = cli.ok("generate --biome forest --seed 7 --count 40 --threads 1");
        assertThat(cli.ok("generate --biome forest --seed 7 --count 40 --threads 5 -o - -o @{seed}.txt"))
                .isEqualTo(one);
        assertThat(cli.read("46.txt")).isEqualTo(cli.ok("generate --biome forest --seed 46"));
        assertThat(one).endsWith("\n\n" + cli.read("46.txt"));
    }

    @Test
    void aSeedCannotNameAnotherFolder() {
        cli.ok("generate --biome desert --seed ../up -o @{seed}.txt");
        assertThat(folder.resolve(".._up.txt")).exists();
    }

    @Test
    void noMapIsExitThreeAndLeavesTheOldFile() throws IOException {
        cli.write("biome.yaml", CHESS);
        cli.write("m.txt", "old");
        Cli.Result impossible = cli.run("generate --biome @ --size 3x3 --wrap -o @m.txt");
        assertThat(impossible.status()).isEqualTo(3);
        assertThat(impossible.err()).contains("impossible", "under 'neighbors'");
        Cli.Result spent = cli.run("generate --biome city --budget 10 -o @m.txt");
        assertThat(spent.status()).isEqualTo(3);
        assertThat(spent.err()).contains("budget").doesNotContain("impossible");
        assertThat(cli.read("m.txt")).isEqualTo("old");
    }

    @Test
    void fallbackListsTheForcedCells() throws IOException {
        cli.write("biome.yaml", CHESS);
        Cli.Result result = cli.run(
                "generate --biome @ --seed 1 --size 3x1 --pin 0,0=black --pin 2,0=white --fallback -o - -o @m.json");
        assertThat(result).isEqualTo(new Cli.Result(0, "bgw\n", "the fallback tile grey was forced at 1,0\n"));
        assertThat(cli.json("m.json").get("fallbacks")).hasToString("[1]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            generate --biome cty|did you mean 'city'?
            generate --biome city --policy heuristc|did you mean 'heuristic'?
            generate --biome city --generator wcf|did you mean 'wfc'?
            generate --biome city --size 20|did you mean 20x20?
            generate --biome city --size 0x5|the nearest size is 1x5
            generate --biome city --size 99999999999999999999x9|the nearest size is 4096x9
            generate --biome city --pin 3=park|write it like 3,4=street
            generate --biome city --pin 15,3=park|the nearest cell is 14,3
            generate --biome city --pin 1,1=prak|did you mean 'park'?
            generate --biome city --pin 1,1=park@90|stands only as @0
            generate --biome city -o @m.pgn|did you mean '.png'?
            generate --biome city --format jsn|did you mean 'json'?
            generate --biome city -o @no/m.png|there is no folder @no
            generate --biome city --seed 1 -o @m.txt -o @m.png --cell-size 999|from 1 to 512 pixels
            generate --biome city --count 2 -o @m.png|did you mean @m-{seed}.png?
            generate --biome city --count 2 --seed dragon|needs a whole number
            generate --biome city --sise 3x3|did you mean '--size'?
            generate --biome @no/biome.yaml|no such file or folder
            generate --biome @|holds no biome.yaml
            generate|missing required option
            genrate|did you mean 'generate'?
            render @none.json|no such file or folder
            """)
    void badInputIsOneLineAndWritesNothing(String command, String message) {
        assertThat(cli.refused(command)).hasLineCount(1).contains(message);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aStackTraceNeedsDebug() {
        assertThat(cli.refused("generate --biome cty --debug")).contains("\tat org.biomeforge");
    }

    @Test
    void commandsRunSideBySideAndInAnyLocale() throws Exception {
        // A plugin, so that each starts a framework.
        cli.write("plugins/bare/biome.yaml", "{id: bare, tiles: {floor: {}}}");
        Path scratch = Files.createDirectory(folder.resolve("scratch"));
        List<Process> processes = new ArrayList<>();
        for (String language : List.of("en", "tr", "ar")) {
            ProcessBuilder command = cli.process("generate --biome city --seed İı --format json");
            command.command().add(1, "-Duser.language=" + language);
            command.command().add(1, "-Djava.io.tmpdir=" + scratch);
            processes.add(command.start());
        }
        String expected = cli.ok("generate --biome city --seed İı --format json");
        for (Process process : processes) {
            assertThat(Tools.finish(process)).isEqualTo(expected);
        }
        assertThat(scratch).isEmptyDirectory();
    }
}
