package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Hex and stacked maps on the command line, from the first draw to the last export. */
class GridCommandsTest extends CliTestBase {
    @BeforeEach
    void writeBiomes() throws IOException {
        cli.write(
                "terraces.yaml",
                """
                id: terraces
                grid: stacked
                bottom: [rock]
                tiles:
                  rock: {glyph: r, passable: false, edges: {up: solid, down: solid}}
                  lawn: {glyph: l, edges: {up: open, down: solid}}
                  air: {glyph: a, passable: false, edges: {up: open, down: open}}
                """);
        cli.write(
                "isles.yaml",
                """
                id: isles
                grid: hex
                tiles:
                  sea: {glyph: s, edges: any, passable: false}
                  land: {glyph: l, edges: any}
                  cape: {glyph: c, edges: any, rotate: true}
                """);
    }

    @Test
    void aStackedMapIsPinnedEditedAndCutAway() {
        assertThat(cli.ok("generate --biome @terraces.yaml --size 1x1x4 --pin 0,0,2=lawn -o @m.json -o -"))
                .isEqualToIgnoringWhitespace("r r l a");
        cli.ok("edit @m.json paint lawn 0,0,1 --biome @terraces.yaml");
        assertThat(cli.ok("render @m.json")).isEqualToIgnoringWhitespace("r l a a");
        assertThat(cli.ok("render @m.json --cut-above 1")).isEqualToIgnoringWhitespace("r l");
        assertThat(cli.refused("render @m.json --cut-above 1 -o @m.json")).contains("is an input of this command");
        cli.ok("edit @m.json undo");
        assertThat(cli.ok("render @m.json --cut-above 2")).isEqualToIgnoringWhitespace("r r l");
    }

    @Test
    void whatCannotBeDoneIsRefusedBeforeASeedIsChosen() {
        assertThat(cli.refused("generate --biome @terraces.yaml --size 3x3x2 --cut-above 2"))
                .isEqualTo("biomeforge: the map has no level 2; they run from 0 to 1\n");
        assertThat(cli.refused("generate --biome @isles.yaml -o @m.dd2vtt"))
                .hasLineCount(1)
                .contains("does not work on a hex grid");
        assertThat(cli.refused("generate --biome @isles.yaml --pin 1,1=cape@90"))
                .hasLineCount(1)
                .contains("on hexes");
    }

    @Test
    void theChunksOfAHexWorldJoin() {
        String world = "generate --biome @isles.yaml --seed 4 --size ";
        assertThat(cli.ok(world + "6x4 --chunk -1,0") + cli.ok(world + "6x4 --chunk -1,1"))
                .contains("s", "l")
                .isEqualTo(cli.ok(world + "6x8 --chunk -1,0"));
    }

    @Test
    void listShowsWhatWorksOnEachGrid() {
        List<String> rows = cli.ok("list --grids").replaceAll(" +", " ").lines().toList();
        assertThat(rows)
                .contains(
                        "biome city square",
                        "generator wfc square, hex, hex-flat, stacked",
                        "generator pcgrl-wide square",
                        "generator bsp square, stacked");
    }

    @Test
    @Tag("slow")
    void aLargeBiomesSheetIsSmallEnoughForViewersToOpen() throws Exception {
        cli.ok("check realm --count 1 -o @sheet.png");
        assertThat(cli.image("sheet.png").getHeight()).isBetween(4000, 16_000);
    }
}
