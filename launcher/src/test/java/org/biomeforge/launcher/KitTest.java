package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.TimeZone;
import org.biomeforge.testing.Jars;
import org.biomeforge.testing.Tools;
import org.junit.jupiter.api.Test;

class KitTest extends CliTestBase {
    @Test
    void aNewBiomeChecksPacksAndDrawsAlikeFromItsJar() throws IOException {
        cli.ok("new biome @bog");
        assertThat(cli.ok("check @bog -o @sheet.png"))
                .contains("No problems.", "100% (100 of 100 seeds)")
                .containsPattern("tree +\\d+\\.\\d% +\\d+\\.\\d%");
        assertThat(cli.image("sheet.png").getHeight()).isGreaterThan(14 * 100);
        cli.ok("pack @bog -o @bog.jar");
        assertThat(cli.ok("generate --biome @bog.jar --seed 1")).isEqualTo(cli.ok("generate --biome @bog --seed 1"));
        assertThat(cli.refused("new biome @bog")).contains("exists already");
    }

    @Test
    void packingIsReproducibleAndLeavesOutWhatIsNotTheBiome() throws IOException {
        Path biome = cli.write("bog/biome.yaml", "id: bog\ntiles: {mud: {}}");
        cli.ok("pack @bog -o @bog/first.jar");
        cli.write("bog/.git/config", "private");
        cli.write("bog/Evil.class", "code");
        Files.createSymbolicLink(folder.resolve("bog/link.txt"), cli.write("outside.txt", "private"));
        Files.setLastModifiedTime(biome, FileTime.fromMillis(0));
        TimeZone zone = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Auckland"));
        try {
            cli.ok("pack @bog -o @second.jar");
        } finally {
            TimeZone.setDefault(zone);
        }
        assertThat(folder.resolve("second.jar")).hasSameBinaryContentAs(folder.resolve("bog/first.jar"));
    }

    @Test
    void aDerivedBiomeChangesAddsAndRemovesTiles() throws IOException {
        cli.write(
                "biome.yaml",
                """
                id: burnt
                extends: forest
                remove: [oaks, old_oak, lone_oak, birches]
                tiles:
                  pines: {glyph: P}
                  ash: {edges: wood, glyph: A, weight: 30}
                """);
        assertThat(cli.ok("generate --biome @ --seed 1 --size 30x30"))
                .contains("P", "A", "│")
                .doesNotContain("♣", "♠");
        cli.write("biome.yaml", "id: burnt\nextends: forrest");
        assertThat(cli.refused("check @"))
                .contains("@biome.yaml:2:10: unknown biome 'forrest'; did you mean 'forest'?");
    }

    @Test
    void aPluginMayPatchTheBuiltInOfItsOwnId() throws IOException {
        cli.write(
                "plugins/patch/biome.yaml", "id: desert\nextends: desert\nremove: [bones]\ntiles: {sand: {glyph: S}}");
        assertThat(cli.ok("generate --biome desert --seed 1")).contains("S", "~");
    }

    @Test
    void checkFindsMistakesOfWritingAndOfRulesInOnePass() throws IOException {
        cli.write(
                "biome.yaml",
                """
                id: bad
                tiles:
                  land: {edges: land, colr: "#fff"}
                  shore:
                    edges: {north: land, east: [land, water], south: land, west: [land, water]}
                  typo:
                    edges: {north: lnad, east: land, south: land, west: land}
                  pier:
                    edges: {north: land, east: plank, south: land, west: land}
                  hermit: {edges: land, neighbors: []}
                  cliff: {edges: land, neighbors: {north: []}}
                  spare: {edges: land, weight: 0}
                """);
        assertThat(cli.refused("check @"))
                .contains("@biome.yaml:3:23: unknown tile key 'colr'; did you mean 'color'?")
                .containsPattern(":4:3: nothing fits the east edge of shore.*opposite orders")
                .containsPattern(":6:3: nothing fits the north edge of typo.*did you mean 'land'")
                .containsPattern(":8:3: nothing fits the east edge of pier.*'rotate: true'")
                .contains(":10:3: hermit can never be placed", ":11:3: warning: cliff cannot stand in the middle")
                .contains(":12:3: warning: spare has weight 0");
    }

    @Test
    void watchRedrawsOnEachChangeAndKeepsTheLastGoodMap() throws Exception {
        cli.write("bog/biome.yaml", "id: bog\ntiles: {a: {}}");
        Path log = folder.resolve("bog/log.txt");
        Process watcher = cli.process("generate --biome @bog --size 1x1 --watch -o @bog/m.txt -o @bog/m.png")
                .redirectOutput(log.toFile())
                .start();
        try {
            Tools.await("it watches", () -> Files.readString(log).contains("watching"));
            cli.write("bog/biome.yaml", "id: bog\ntiles: {b: {wieght: 1}}");
            Tools.await("the mistake is shown", () -> Files.readString(log).contains("did you mean 'weight'?"));
            assertThat(cli.read("bog/m.txt")).isEqualTo("a\n");
            cli.write("bog/biome.yaml", "id: bog\ntiles: {b: {}, c: {weight: 0}}");
            Tools.await("it redraws", () -> cli.read("bog/m.txt").equals("b\n"));
            Files.write(
                    Files.createDirectory(folder.resolve("plugins")).resolve("w.jar"),
                    Jars.policy("weights", "1", Jars.choosing("1")).bytes());
            Tools.await("it uses the new policy", () -> cli.read("bog/m.txt").equals("c\n"));
        } finally {
            watcher.destroy();
            watcher.waitFor();
        }
    }

    @Test
    void theCodeExamplesBuildWithMavenAndLoad() throws Exception {
        cli.ok("new policy @open-middle");
        cli.ok("new renderer @csv");
        cli.ok("new paths @ring");
        Path all = cli.write(
                "pom.xml",
                """
                <project><modelVersion>4.0.0</modelVersion><groupId>a</groupId><artifactId>a</artifactId><version>1</version>
                <packaging>pom</packaging><modules><module>open-middle</module><module>csv</module><module>ring</module></modules></project>""");
        String maven = Path.of(System.getProperty("maven.home"), "bin", File.separatorChar == '/' ? "mvn" : "mvn.cmd")
                .toString();
        Tools.run(
                maven,
                "-q",
                "-B",
                "-Dmaven.repo.local=" + System.getProperty("maven.repository"),
                "-f",
                all.toString(),
                "package");
        for (String example : List.of("open-middle", "csv", "ring")) {
            cli.ok("install --trust @" + example + "/target/" + example + ".jar");
        }
        cli.ok("generate --biome ring --policy open-middle --seed 1 -o @m.csv");
        List<String> rows = cli.read("m.csv").lines().toList();
        assertThat(rows)
                .hasSize(15)
                .allMatch(row -> row.matches("0(,[01]){13},0"))
                .anyMatch(row -> row.contains("1"));
        assertThat(rows.get(7)).contains("0,0,0");
    }
}
