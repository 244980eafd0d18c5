package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.biomeforge.testing.Tools;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditTest extends CliTestBase {
    /** A corridor of nine cells, in an installed biome with a kind of object of its own. */
    @BeforeEach
    void makeCorridor() throws IOException {
        cli.write(
                "plugins/hall/biome.yaml",
                """
                id: hall
                tiles:
                  floor: {glyph: "."}
                  wall: {passable: false, weight: 0, glyph: "#"}
                objects:
                  altar: {glyph: A, shapes: [{box: [0.4, 0.3]}]}
                """);
        cli.ok("generate --biome hall --size 9x1 --seed 1 -o @m.json");
    }

    private String edit(String... edits) {
        return Arrays.stream(edits)
                .map(edit -> cli.ok("edit @m.json " + edit))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    @Test
    void keysMustComeBeforeTheirDoors() {
        assertThat(edit("place spawn 2,0", "place exit 8,0")).contains("The exit can be reached");
        assertThat(edit("place door 4,0 --key brass", "place key 5,0 --key brass"))
                .contains("cannot be reached", "opens the door at 4,0");
        assertThat(edit("place key 0,0 --key iron")).contains("cannot be reached");
        assertThat(edit("remove 5,0", "place key 1,0 --label brass", "place door 6,0 --key iron"))
                .contains("The exit can be reached");
        assertThat(edit("remove 0,0")).contains("opens the door at 6,0");
        assertThat(edit("set 6,0 --open")).contains("The exit can be reached");
        assertThat(cli.ok("render @m.json")).isEqualTo(".k@.+./.>\n");
    }

    @Test
    void aBlockThatCutsIsDoneAndReportedAndAHiddenPassageOpensIt() {
        assertThat(edit("place spawn 0,0", "place exit 8,0", "block 4,0"))
                .contains("now form 2 separate regions", "cannot be reached");
        assertThat(edit("place passage 4,0")).contains("only by finding the passage at 4,0");
        assertThat(cli.ok("render @m.json --players")).isEqualTo("@...#...>\n");
        assertThat(edit("reveal 4,0", "remove 4,0")).contains("The exit can be reached from the spawn at 0,0.");
        assertThat(cli.ok("render @m.json --players")).isEqualTo("@.......>\n");
    }

    @Test
    void everyEditUndoesAndRedoesThroughTheFile() throws IOException {
        List<JsonObject> states = new ArrayList<>(List.of(cli.json("m.json")));
        List<String> edits = List.of(
                "place altar 1,0",
                "place trap 2,0",
                "block 8,0:2,0",
                "clear 5,0",
                "fog all",
                "unfog 0,0:3,0",
                "hide 2,0",
                "paint wall 0,0",
                "remove all");
        for (String edit : edits) {
            edit(edit);
            states.add(cli.json("m.json"));
        }
        for (int step = edits.size() - 1; step >= 0; step--) {
            edit("undo");
            for (String key : List.of("cells", "objects", "fog")) {
                assertThat(cli.json("m.json").get(key))
                        .isEqualTo(states.get(step).get(key));
            }
        }
        assertThat(cli.refused("edit @m.json undo")).contains("nothing to undo");
        edits.forEach(edit -> edit("redo"));
        assertThat(cli.json("m.json")).isEqualTo(states.get(edits.size()));
        edit("undo", "clear 0,0");
        assertThat(cli.refused("edit @m.json redo")).contains("nothing to redo");
    }

    @Test
    void aMapIsDrawnAndEditedWithItsBiomeChangedOrGone() throws IOException {
        edit("place altar 0,0", "block 4,0");
        Path biome = cli.write(
                "plugins/hall/biome.yaml", "id: hall\ntiles: {moss: {glyph: m}, rock: {passable: false, glyph: r}}");
        edit("block 1,0");
        Files.delete(biome);
        assertThat(cli.run("edit @m.json block 7,0").err()).contains("'hall' is not installed");
        assertThat(cli.ok("render @m.json")).matches("Ar\\.\\.#\\.\\.[r#]\\.\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            blok 1,0|did you mean 'block'?
            block|write that edit as: block AREA
            block -1,0|cells count from 0,0
            block 9,0|the nearest cell is 8,0
            block 3|is not a cell such as 3,4
            block 3,0|the chest at 3,0 keeps its cell
            place trap 3,0|the chest at 3,0 is in the way
            place alter 1,0|did you mean 'altar'?
            place trap 1,0 --locked|only a door can be locked
            remove 2,0|the nearest is the chest at 3,0
            paint wal 1,0|did you mean 'wall'?
            """)
    void aBadEditLeavesTheFileAlone(String edit, String message) throws IOException {
        edit("place chest 3,0");
        String before = cli.read("m.json");
        assertThat(cli.refused("edit @m.json " + edit)).hasLineCount(1).contains(message);
        assertThat(cli.read("m.json")).isEqualTo(before);
    }

    @Test
    void editsAtOnceAreAllKept() throws Exception {
        List<Process> editors = new ArrayList<>();
        for (int x = 0; x < 4; x++) {
            editors.add(cli.process("edit @m.json place trap " + x + ",0").start());
        }
        for (Process editor : editors) {
            Tools.finish(editor);
        }
        assertThat(cli.ok("render @m.json")).isEqualTo("^^^^.....\n");
    }

    @Test
    void aKillDuringASaveLeavesTheOldFileOrTheNew() throws Exception {
        cli.ok("generate --biome hall --size 1500x1500 --seed 1 -o @m.json");
        String before = cli.read("m.json");
        Process editor = cli.process("edit @m.json place trap 0,0").start();
        Tools.await(
                "it is saving",
                () -> !editor.isAlive() || folder.toFile().list((parent, name) -> name.endsWith(".tmp")).length > 0);
        editor.destroyForcibly().waitFor();
        assertThat(cli.read("m.json").equals(before) || cli.ok("render @m.json").startsWith("^."))
                .isTrue();
    }
}
