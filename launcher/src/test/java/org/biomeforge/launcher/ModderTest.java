package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.biomeforge.api.error.Problem;
import org.biomeforge.wfc.Biomeforge;
import org.junit.jupiter.api.Test;

class ModderTest extends CliTestBase {
    @Test
    void dropRareTakesANumberButLeavesASamplesName() throws IOException {
        cli.write("a.txt", "..#\n..#\n###\n".repeat(4));
        cli.ok("learn -o @once --pattern 1 --drop-rare @a.txt");
        assertThat(cli.read("once/biome.yaml")).contains("least: 2");
        cli.ok("learn -o @twice --pattern 1 --drop-rare 2 @a.txt");
        assertThat(cli.read("twice/biome.yaml")).contains("least: 3");
    }

    @Test
    void aNewBiomeMayJoinArtThatIsThereAndAModelIsJudgedByItsTile() throws IOException {
        cli.write(
                "farm/silo.gltf",
                Files.readString(Path.of("../fuzz/seeds/model/triangle.gltf")).replace("\"index\": 0, ", ""));
        cli.ok("new biome @farm");
        cli.write(
                "farm/biome.yaml",
                cli.read("farm/biome.yaml")
                        + """
                  silo: {edges: land, model: {file: silo.gltf, scale: 4}}
                  barn: {edges: land, size: 5x5, model: {file: silo.gltf, scale: 4}}
                """);
        assertThat(Biomeforge.load().inspect(folder.resolve("farm").toString()).problems())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("reaches 4 cells", "{file: silo.gltf, scale: 0.5}");
    }
}
