package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class InstalledModelsTest extends ExportTestBase {
    @Test
    void theKenneyKitWorksAsABiomeAndTravelsInTheMap() throws IOException {
        cli.ok("install", kenneyBiome());
        cli.ok("generate --biome kenney --seed 1 --size 6x6 --pin 0,0=grass -o @m.json -o @first.png");
        cli.ok("uninstall kenney");
        cli.ok("render @m.json -o @second.png -o @m.glb");
        assertThat(difference(cli.image("first.png"), cli.image("second.png"))).isZero();
        int grass = cli.image("first.png").getRGB(32, 32);
        assertThat(grass >> 8 & 0xFF).isGreaterThan((grass >> 16 & 0xFF) + 30);
        assertThat(glbJson("m.glb").getAsJsonArray("images")).hasSize(1);
    }
}
