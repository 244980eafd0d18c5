package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.biomeforge.testing.TestFiles;
import org.junit.jupiter.api.Test;

class SecondImportTest extends CliTestBase {
    private void download(String from, String to) throws IOException {
        Path file = folder.resolve("kit").resolve(to);
        Files.createDirectories(file.getParent());
        Files.write(file, Files.readAllBytes(TestFiles.data("kenney-city/" + from)));
    }

    @Test
    void aSecondImportAddsTheNewModelsAndKeepsWhatTheModderDid() throws IOException {
        for (String file : new String[] {"Textures/colormap.png", "pavement.glb", "road-straight.glb"}) {
            download(file, file);
        }
        cli.ok("import @kit -o @kit/town");
        Path yaml = folder.resolve("kit/town/biome.yaml");
        Path pavement = folder.resolve("kit/town/models/pavement.glb");
        String own = "  pond: {model: pond.glb, edges: pavement} # mine\n";
        String edited =
                Files.readString(yaml).replace("weight: 10", "weight: 77").replace(": road,", ": street,") + own;
        Files.writeString(yaml, edited);
        download("road-intersection.glb", "town/models/pavement.glb");
        Files.writeString(
                folder.resolve("kit/town/pond.glb"), Files.readString(TestFiles.project("fuzz/seeds/kit/slab.gltf")));
        byte[] ownPavement = Files.readAllBytes(pavement);

        cli.ok("import @kit -o @kit/town");
        assertThat(yaml).hasContent(edited);

        download("road-corner.glb", "road-corner.glb");
        assertThat(cli.ok("import @kit -o @kit/town")).startsWith("Imported 4 tiles");
        assertThat(yaml).content().contains("weight: 77", own, "south: street, west: street}");
        assertThat(pavement).hasBinaryContent(ownPavement);
        cli.ok("pack @kit/town -o @town.jar");
        assertThat(cli.ok("generate --biome @town.jar --seed 1 --format json")).contains("road-corner");

        Files.writeString(yaml, "tiles: {");
        download("grass.glb", "grass.glb");
        assertThat(cli.refused("import @kit -o @kit/town")).contains("nothing was changed");
        assertThat(folder.resolve("kit/town/models/grass.glb")).doesNotExist();

        cli.write("mine/biome.yaml", "id: mine");
        assertThat(cli.refused("import @kit -o @mine")).contains("exists already");
    }
}
