package org.biomeforge.android.art;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.biomeforge.android.fixture.DesktopHosts;
import org.biomeforge.android.fixture.SampleBundles;
import org.biomeforge.android.fixture.SampleCodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The APK's dex joins a real table on loopback, in all but its HTTPS. */
@EnabledIfSystemProperty(named = ArtProcess.RUNTIME_PROPERTY, matches = ".+")
class JoinTest {
    @TempDir
    Path folder;

    @Test
    void itScansPlaysEditsAndTakesABiome() throws Exception {
        ArtProcess.dexPrograms();
        Files.write(
                Files.createDirectory(folder.resolve("plugins")).resolve("marsh.jar"),
                SampleBundles.marsh(SampleBundles.marshYaml("mud")));
        try (DesktopHosts desktop = new DesktopHosts(folder, "--lan")) {
            desktop.post(200, "/api/table/generate", "{'biome':'marsh','width':4,'height':4}");
            desktop.edit(
                    "'clear','area':[0,0,3,3]",
                    "'place','kind':'hero','id':'ada','area':[0,0]",
                    "'place','kind':'trap','area':[3,3],'hidden':true");
            Path image = Files.write(
                    folder.resolve("camera"),
                    SampleCodes.filmed(SampleCodes.rowsOf(desktop.heroLink("ada")), 10, false));

            try (ArtProcess art = new ArtProcess(
                    "join",
                    List.of(),
                    JoinRunner.class,
                    folder.resolve("art"),
                    image,
                    SampleCodes.STRIDE,
                    desktop.masterLink())) {
                assertThat(art.lines())
                        .containsExactly(
                                "The table no longer takes this link. Ask the game master for a new one.",
                                "PLAYER sees the hero at 0,0",
                                "PLAYER sees the hero at 2,0",
                                "GAME_MASTER sees the hero at 2,0 and the trap at 3,3",
                                "GAME_MASTER sees the hero 'Ада' at 2,0 and the trap at 3,3",
                                "biome 'marsh' 1.0.0",
                                "OWNER");
            }
        }
    }
}
