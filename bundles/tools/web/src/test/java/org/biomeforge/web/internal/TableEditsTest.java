package org.biomeforge.web.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.json.Fields;
import org.biomeforge.web.internal.table.ConflictException;
import org.biomeforge.web.internal.view.SceneJson;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Edits and scenes of a square map. */
class TableEditsTest extends TableTestBase {
    @BeforeEach
    void layTheTable() throws IOException {
        start(MOOR + "  gold: {weight: 0, edges: land, color: '#ffd700'}\n");
        generate("{'biome':'moor','seed':'peat-bog','width':8,'height':6}");
    }

    @Test
    void everyEditIsMadeAndCanBeUndone() throws IOException {
        String before = render(map(), "text");
        edit("{'edit':'reroll','area':[0,0,7,5],'seed':'again'}");
        assertThat(render(map(), "text")).isNotEqualTo(before);
        Stream.of(
                        "'clear','area':[7,5,0,0]",
                        "'block','area':[3,0,3,5]",
                        "'paint','area':[7,0],'tile':'gold','rotation':0",
                        "'place','area':[0,0],'kind':'spawn'",
                        "'place','area':[7,5],'kind':'exit'",
                        "'place','area':[3,2],'kind':'passage'",
                        "'place','area':[5,5],'kind':'door','key':'brass'",
                        "'place','area':[1,1],'kind':'trap'",
                        "'remove','area':[1,1]",
                        "'set','area':[5,5],'label':'Gate','note':'Rusty'",
                        "'hide','area':[5,5]",
                        "'fog','area':[0,0,7,1]",
                        "'unfog','area':[0,0,7,0]")
                .forEach(edit -> edit("{'edit':" + edit + "}"));
        assertThat(described().get("reach").toString()).contains("only by finding the passage");
        edit("{'edit':'reveal','area':[3,2]}");
        JsonObject described = described();
        String after = "@..#...g\n...#....\n...=....\n...#....\n...#....\n...#.+.>\n";
        assertThat(render(map(), "text")).isEqualTo(after);
        assertThat(described.get("fog").toString()).isEqualTo("[8,8]");
        assertThat(described.get("objects").toString().replace('"', '\''))
                .contains(
                        "{'kind':'door','x':5,'y':5,'label':'Gate','note':'Rusty','key':'brass','hidden':true,'locked':true,'door':'locked'}");
        assertThat(described.getAsJsonArray("measures").get(0).toString())
                .isEqualTo("{\"name\":\"passable\",\"value\":" + 43 / 48.0 + ",\"min\":0.5,\"met\":true}");

        IntStream.range(0, 15).forEach(step -> edit("{'edit':'undo'}"));
        assertThat(render(map(), "text")).isEqualTo(before);
        IntStream.range(0, 15).forEach(step -> edit("{'edit':'redo'}"));
        assertThat(render(engine.open(folder.resolve("state/table.json")), "text"))
                .isEqualTo(after);
    }

    @Test
    void aTextIsNotOverwrittenByAClientThatExpectsAnother() {
        edit("{'edit':'place','area':[1,1],'kind':'chest'}");
        edit("{'edit':'set','area':[1,1],'note':'Mine','expect':{'kind':'chest','note':''}}");
        String stale = "{'edit':'set','area':[1,1],'note':'Yours','expect':{'note':''}}";
        assertThatThrownBy(() -> edit(stale))
                .isInstanceOf(ConflictException.class)
                .hasMessageContaining("the note of the chest at 1,1");
        assertThat(each(described().get("objects"), "note")).containsExactly("Mine");

        edit("{'edit':'set','area':[1,1],'note':'From a client of 1.0'}");
        edit("{'edit':'remove','area':[1,1]}");
        assertThatThrownBy(() -> edit(stale))
                .isInstanceOf(ConflictException.class)
                .hasMessageContaining("removed");
    }

    @Test
    void theOrderOfTheCollapseHasEachCellOnceAndStartsWithAPin() {
        generate("{'biome':'moor','width':8,'height':6,'pins':[{'x':5,'y':3,'tile':'rock'}]}");
        assertThat(new Fields(scene(OptionalInt.empty()), "").wholes("order"))
                .startsWith(3 * 8 + 5)
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, 48).boxed().toList());
    }

    @Test
    void assetsThatAClientHasAreLeftOut() {
        SceneJson scene = scenes.master(table.now().current()).upTo(OptionalInt.empty());
        JsonObject whole = scene.json(List.of(), "");
        assertThat(whole.getAsJsonObject("assets").size()).isPositive();
        assertThat(scene.json(each(whole.get("batches"), "mesh"), "")
                        .getAsJsonObject("assets")
                        .size())
                .isZero();
    }
}
