package org.biomeforge.android.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Cell;
import org.biomeforge.operations.MapSize;
import org.junit.jupiter.api.Test;

/** No work is lost when one map takes another's place. */
class EarlierMapsTest extends ControllerTestBase {
    private void generateSmall(int seed) {
        generate(form("desert").withSize(new MapSize(6, 6)).withSeed(Integer.toString(seed)));
    }

    @Test
    void aMapWithEditsIsKeptForEverAndOthersForTenMaps() {
        use(Tool.PLACE, Cell.of(6, 6));
        String edited = file();
        IntStream.range(0, 15).forEach(this::generateSmall);

        List<EarlierMap> earlier = start(true).earlierMaps();
        assertThat(earlier).hasSize(AppStorage.MOST_UNEDITED_MAPS + 1);
        assertThat(earlier.get(0).name()).isEqualTo("desert-13");
        EarlierMap oldest = earlier.get(earlier.size() - 1);
        assertThat(oldest.hasEdits()).isTrue();

        controller.reopen(oldest);
        assertThat(file()).isEqualTo(edited);
        assertThat(settle().earlierMaps())
                .extracting(EarlierMap::name)
                .startsWith("desert-14")
                .doesNotContain(oldest.name());
    }

    @Test
    void aDamagedLastMapIsReportedAndKept() throws IOException {
        Files.writeString(folder.resolve("files/map.json"), "{\"format\": 1, \"cel");
        ScreenState screen = start(true);
        assertThat(screen.message().text()).startsWith("The last map could not be brought back");
        assertThat(screen.displayed()).isPresent();
        assertThat(screen.earlierMaps().get(0).file()).content().endsWith("\"cel");
    }

    @Test
    void whatVersion10StoredIsTakenIn() throws IOException {
        String previous = file();
        generateSmall(1);
        controller.delete(settle().earlierMaps().get(0));
        assertThat(settle().earlierMaps()).isEmpty();
        Files.writeString(folder.resolve("files/previous.json"), previous);
        Files.writeString(
                folder.resolve("files/settings.properties"),
                "biome=forest\ngenerator=wfc\npolicy=heuristic\nwidth=20\nheight=9\nseed=a\ndifficulty=0.8\nforPlayers=false\n");
        ScreenState screen = start(true);
        assertThat(screen.form())
                .isEqualTo(new NewMapForm("forest", "wfc", "heuristic", Optional.of(new MapSize(20, 9)), "a", 0.8));

        controller.reopen(screen.earlierMaps().get(0));
        assertThat(file()).isEqualTo(previous);
    }
}
