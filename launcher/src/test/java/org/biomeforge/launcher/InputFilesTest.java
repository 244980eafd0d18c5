package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.biomeforge.testing.TestFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No command loses a file that it read, or keeps quiet about one that it may have misread or passed over. */
class InputFilesTest extends CliTestBase {
    private static final String MEADOW =
            """
            id: meadow
            tiles:
              grass: {edges: land, glyph: ".", image: m.tiles.png}
              rock: {edges: land, glyph: "#", color: "#808080"}
            """;

    @BeforeEach
    void writeInputs() throws IOException {
        cli.write("meadow/biome.yaml", MEADOW);
        cli.ok("generate --biome forest --size 4x4 --seed 1 -o @meadow/m.tiles.png -o @map.json --cell-size 4");
    }

    private void assertSpares(String input, String command) throws IOException {
        byte[] before = Files.readAllBytes(folder.resolve(input));
        assertThat(cli.refused(command)).contains("is an input of this command");
        assertThat(folder.resolve(input)).hasBinaryContent(before);
        assertThat(folder.resolve("other.png")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    meadow/m.tiles.png | generate --biome @meadow -o @other.png -o @meadow/m.tiles.png
                    meadow/m.tiles.png | generate --biome @meadow -o @meadow/../meadow/./m.tiles.png
                    meadow/m.tiles.png | generate --biome @meadow -o @other.png -o @meadow/m.tmx
                    meadow/m.tiles.png | generate --biome @meadow --seed tiles -o @meadow/m.{seed}.png
                    meadow/m.tiles.png | generate --biome city --sketch @meadow/m.tiles.png -o @meadow/m.tiles.png
                    meadow/m.tiles.png | check @meadow -o @meadow/m.tiles.png
                    meadow/biome.yaml  | generate --biome @meadow --format text -o @meadow/biome.yaml
                    map.json           | render @map.json --players -o @map.json
                    map.json           | render @map.json --format png -o @map.json
                    """)
    void anOutputDoesNotReplaceAnInput(String input, String command) throws IOException {
        assertSpares(input, command);
    }

    @Test
    void norDoesItThroughALink() throws IOException {
        Path art = folder.resolve("meadow/m.tiles.png");
        Files.createSymbolicLink(folder.resolve("soft.png"), art);
        Files.createLink(folder.resolve("hard.png"), art);
        Files.createSymbolicLink(folder.resolve("alias"), art.getParent());
        Files.createSymbolicLink(folder.resolve("seed-3.png"), art);
        assertSpares("meadow/m.tiles.png", "generate --biome @meadow -o @soft.png");
        assertSpares("meadow/m.tiles.png", "generate --biome @meadow -o @hard.png");
        assertSpares("meadow/m.tiles.png", "generate --biome @alias -o @meadow/m.tiles.png");
        assertSpares("meadow/m.tiles.png", "generate --biome @meadow --seed 1 --count 4 -o @seed-{seed}.png");
    }

    @Test
    void theArtOfAnInstalledFolderIsAnInputButAnEarlierMapBesideItIsNot() throws IOException {
        Files.move(
                folder.resolve("meadow"),
                Files.createDirectory(folder.resolve("plugins")).resolve("meadow"));
        assertSpares("plugins/meadow/m.tiles.png", "generate --biome meadow -o @plugins/meadow/m.tiles.png");
        cli.write("plugins/meadow/map.txt", "earlier");
        cli.ok("generate --biome meadow --size 3x1 -o @plugins/meadow/map.txt");
        assertThat(cli.read("plugins/meadow/map.txt")).matches("[.#]{3}\n");
    }

    @Test
    void theArtThatATiledExportNamesIsAnInput() throws IOException {
        Files.copy(folder.resolve("meadow/m.tiles.png"), folder.resolve("art-2.png"));
        cli.write(
                "in.tmx",
                """
                <map orientation="orthogonal" width="2" height="2" tilewidth="8" tileheight="8">
                 <tileset firstgid="1" name="art" tilewidth="8" tileheight="8" tilecount="4" columns="2">
                  <image source="art-2.png" width="16" height="16"/>
                 </tileset>
                 <layer name="Ground" width="2" height="2"><data encoding="csv">1,2,2,1</data></layer>
                </map>
                """);
        cli.ok("learn @in.tmx --pattern 1 -o @learned");
        String generate = "generate --biome @learned --size 2x2 --seed 1 ";
        assertSpares("art-2.png", generate + "-o @art-2.png -o @out.tmx");
        assertSpares("art-2.png", generate + "--count 2 -o @out-{seed}.tmx -o @art-{seed}.png");
    }

    @Test
    void aMapToImproveIsKnownByItsContent() throws IOException {
        String level = cli.ok("generate --biome zelda --seed 1 --format json -o @saved.txt -o -");
        cli.write("saved.json", level);
        String glyphs = cli.ok("render @saved.json");
        cli.write("typed.level", "\uFEFF" + glyphs.replace("\n", "\r\n"));
        String keepAll = "generate --biome zelda --seed 2 --pin all --from ";
        assertThat(cli.ok(keepAll + "@saved.txt")).isEqualTo(glyphs);
        assertThat(cli.ok(keepAll + "@typed.level")).isEqualTo(glyphs);
        assertThat(cli.refused(keepAll + "@meadow/m.tiles.png")).contains("a PNG picture");
    }

    @Test
    void aBiomesWarningsComeWithANewMapAndNotWithEveryEdit() throws IOException {
        cli.write("plugins/open/biome.yaml", "id: open\ntiles: {grass: {edges: {north: a}}}");
        assertThat(cli.run("generate --biome open -o @open.json").err()).containsOnlyOnce("the others fit anything");
        assertThat(cli.run("edit @open.json fog 0,0").err()).isEmpty();
        assertThat(cli.run("generate --biome city --seed 1").err()).isEmpty();
    }

    @Test
    void aPolicyThatIsGivenByItsPathIsAnInput() throws IOException {
        Path policy = Files.createDirectory(folder.resolve("policy"));
        for (String name : List.of("policy.yaml", "weights.safetensors")) {
            Files.copy(TestFiles.project("policies/rl-city/" + name), policy.resolve(name));
        }
        cli.ok("pack @policy -o @policy.jar");
        String generate = "generate --biome city --format text --policy ";
        assertSpares("policy/weights.safetensors", generate + "@policy -o @policy/weights.safetensors");
        assertSpares("policy.jar", generate + "@policy.jar -o @policy.jar");
    }

    @Test
    void anEditKeepsAMisnamedMapAMap() throws IOException {
        Files.move(folder.resolve("map.json"), folder.resolve("map.txt"));
        cli.ok("edit @map.txt fog 1,1");
        assertThat(cli.json("map.txt").get("biome").getAsString()).isEqualTo("forest");
    }

    @Test
    void aGuessedEncodingIsReportedOnceAndLosesNoText() throws IOException {
        cli.ok("edit @map.json paint meadow 1,1");
        cli.ok("edit @map.json place chest 1,1 --label LABEL");
        Path map = folder.resolve("map.json");
        String bytes = Files.readString(map, StandardCharsets.ISO_8859_1);
        Files.writeString(map, bytes.replace("LABEL", "Trésor"), StandardCharsets.ISO_8859_1);
        assertThat(cli.run("render @map.json").err()).hasLineCount(1).contains("warning", "UTF-8");
        assertSpares("map.json", "render @map.json -o @map.json");

        byte[] original = Files.readAllBytes(map);
        assertThat(cli.run("edit @map.json fog 0,0").err()).contains("kept as @map.json.bak");
        assertThat(folder.resolve("map.json.bak")).hasBinaryContent(original);
        assertThat(cli.run("edit @map.json undo").err()).isEmpty();
    }

    @Test
    void aNewFolderClearsTheDraftsOfKilledRunsButNotOfRunningOnes() throws IOException {
        Path abandoned = cli.write(".biomeforge-1a.tmp/biome.yaml", "").getParent();
        Path recent = cli.write(".biomeforge-2b.tmp/biome.yaml", "").getParent();
        Files.setLastModifiedTime(abandoned, FileTime.fromMillis(0));
        cli.ok("new biome @fresh");
        assertThat(abandoned).doesNotExist();
        assertThat(recent).isNotEmptyDirectory();
    }

    @Test
    void listNamesWhatItSkips() throws IOException {
        cli.write("plugins/notes.txt", "");
        cli.write("plugins/.DS_Store", "");
        cli.write("plugins/unpacked/meadow/biome.yaml", MEADOW);
        cli.write("plugins/saved/biome.yaml.txt", MEADOW);
        assertThat(cli.ok("list").lines().filter(line -> line.contains("skipped")))
                .satisfiesExactly(
                        line -> assertThat(line).contains("notes.txt", "a plugin is a .jar"),
                        line -> assertThat(line).contains("saved", "rename its biome.yaml.txt"),
                        line -> assertThat(line).contains("unpacked", "meadow is one folder too deep"));
    }
}
