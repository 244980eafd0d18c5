package org.biomeforge.android.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import android.content.Intent;
import android.widget.EditText;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.android.fixture.Mesa;
import org.biomeforge.android.fixture.SampleBundles;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Topology;
import org.biomeforge.operations.Choices;
import org.junit.Test;

/** Hex and stacked maps, through the app's own controls. */
public class GridControlsTest extends AppTestBase {
    private void chooseBiomeOn(Topology grid) {
        launchOnTable();
        byte[] yaml = SampleBundles.biomeOn(grid).getBytes(UTF_8);
        lifecycle.newIntent(new Intent(Intent.ACTION_VIEW, offer("biome.yaml", yaml)));
        settle();
        press(R.id.new_map);
        choose(R.id.biome, grid.id());
        top().<EditText>findViewById(R.id.seed).setText("4");
    }

    private Cell placeAChest() {
        Cell cell = openCell();
        press(R.id.place);
        tap(pixelOf(cell));
        assertThat(map().story().objects()).as(text(R.id.notice)).contains(new MapObject("chest", cell));
        return cell;
    }

    @Test
    public void aHexMapHasNoLevelsAndIsEditedByTaps() {
        chooseBiomeOn(Topology.HEX);
        assertThat(top().findViewById(R.id.levels).isShown()).isFalse();
        press(R.id.generate);
        assertThat(map().topology()).as(text(R.id.notice)).isEqualTo(Topology.HEX);
        assertThat(top().findViewById(R.id.cutaway).isShown()).isFalse();
        placeAChest();
        menu(R.id.grid);
        screenshot("hex");
    }

    @Test
    public void theShippedBiomesOnOtherGridsAreMadeAndEdited() {
        launchOnTable();
        List<Choices.BiomeChoice> biomes = settle().choices().biomes().stream()
                .filter(biome -> biome.topology() != Topology.SQUARE)
                .toList();
        assertThat(biomes).extracting(Choices.BiomeChoice::id).contains("realm", "citadel");
        for (Choices.BiomeChoice biome : biomes) {
            press(R.id.new_map);
            choose(R.id.biome, biome.id());
            top().<EditText>findViewById(R.id.seed).setText("12");
            press(R.id.generate);
            assertThat(map().biome()).as(text(R.id.notice)).isEqualTo(biome.id());
            screenshot(biome.id());

            IntStream.range(0, map().extent().levels() / 2).forEach(cut -> press(R.id.level_down));
            spread(2);
            Cell cell = placeAChest();
            screenshot(biome.id() + "-chest");
            press(R.id.undo);
            press(R.id.block);
            tap(pixelOf(cell));
            assertThat(map().at(cell).passable()).as(text(R.id.notice)).isFalse();
            screenshot(biome.id() + "-blocked");
            menu(R.id.reset_view);
        }
    }

    @Test
    public void aVillagesRoofsAreLiftedAndPutBack() {
        launchOnTable();
        press(R.id.new_map);
        choose(R.id.biome, "village");
        top().<EditText>findViewById(R.id.seed).setText("12");
        press(R.id.generate);
        assertThat(text(R.id.level)).isEqualTo("Roofs");
        assertThat(top().findViewById(R.id.level_up).isEnabled()).isFalse();
        screenshot("village");
        press(R.id.level_down);
        assertThat(settle().displayed().orElseThrow().roofsLifted()).isTrue();
        screenshot("village-lifted");
        press(R.id.level_up);
        assertThat(settle().displayed().orElseThrow().roofsLifted()).isFalse();
    }

    @Test
    public void aStackedMapIsGivenItsLevelsCutAwayAndEdited() {
        chooseBiomeOn(Topology.STACKED);
        assertThat(text(R.id.levels)).isEqualTo("4");
        top().<EditText>findViewById(R.id.levels).setText("5");
        screenshot("new-map-stacked");
        press(R.id.generate);
        assertThat(text(R.id.facts)).isEqualTo("8 × 7 × 5 · seed 4");
        assertThat(top().findViewById(R.id.level_up).isEnabled()).isFalse();
        BufferedImage whole = frame();
        screenshot("stacked");

        IntStream.range(0, 3).forEach(cut -> press(R.id.level_down));
        assertThat(text(R.id.level)).isEqualTo("2 / 5");
        assertThat(Mesa.difference(frame(), whole)).isGreaterThan(0.05);
        press(R.id.level_up);
        placeAChest();
        screenshot("stacked-cut");
        rotate();
        screenshot("stacked-wide");
    }
}
