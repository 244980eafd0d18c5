package org.biomeforge.web.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.json.Fields;
import org.biomeforge.web.internal.view.Icons;
import org.biomeforge.web.internal.view.MapScenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hex and stacked maps on the table. */
class TableGridsTest extends TableTestBase {
    private static final String TOWERS =
            """
            id: towers
            grid: stacked
            size: 4x3x3
            tiles:
              floor: {weight: 1, edges: any, color: "#00c000"}
              stone: {weight: 0, edges: any, passable: false, color: "#808080"}
              spire: {weight: 0, edges: any, passable: false, size: 1x1x2}
            """;

    private static String hexes(String grid) {
        return MOOR + "  fort: {weight: 0, edges: land, size: 2x2, rotate: true}\ngrid: " + grid;
    }

    @ParameterizedTest
    @ValueSource(strings = {"square", "hex", "hex-flat"})
    void theLatticeGivesTheMiddleOfEveryCell(String grid) throws IOException {
        start(hexes(grid));
        Fields lattice = new Fields(scene(OptionalInt.empty()), "").object("lattice");
        double[] origin = lattice.numbers("origin");
        double[] pitch = lattice.numbers("pitch");
        double[] shift = lattice.numbers("shift");
        for (int y = 0; y < 4; y++) {
            for (int x = 0; x < 4; x++) {
                assertThat(new double[] {
                            origin[0] + x * pitch[0] + y % 2 * shift[0], origin[1] + y * pitch[1] + x % 2 * shift[1]
                        })
                        .containsExactly(
                                new double[] {
                                    map().topology().centerX(x, y),
                                    map().topology().centerY(x, y)
                                },
                                within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hex", "hex-flat"})
    void aHexIsPaintedAtASixthOfATurnAndKept(String grid) throws IOException {
        start(hexes(grid));
        assertThat(described().get("rotations").toString()).isEqualTo("[0,60,120,180,240,300]");
        generate("{'biome':'moor','width':8,'height':8,'pins':[{'x':3,'y':3,'tile':'fort','rotation':60}]}");
        edit("{'edit':'fog','area':[3,3]}");
        stop();
        start(hexes(grid));
        assertThat(map().at(3, 3).turn().degrees()).isEqualTo(60);
        assertThat(table.now().current().outdated()).isFalse();
        assertThat(each(scene(OptionalInt.empty()).get("palette"), "rotation")).contains("60");
        assertThat(icon("{'tile':'fort'}")).endsWith(".png");
    }

    private String icon(String query) {
        return plugins.use(operations -> Icons.of(json(query), map(), operations))
                .name();
    }

    @Test
    void aStackedMapIsEditedByLevelAndKept() throws IOException {
        start(TOWERS);
        generate("{'biome':'towers','levels':4,'pins':[{'x':0,'y':0,'z':3,'tile':'stone'}]}");
        edit("{'edit':'block','area':[3,2,1,3,2,2]}");
        edit("{'edit':'place','area':[1,1,0],'kind':'chest','note':'Below'}");
        edit("{'edit':'place','area':[1,1,2],'kind':'chest'}");
        edit("{'edit':'set','area':[1,1,2],'note':'Above','expect':{'note':''}}");
        assertThat(edit("{'edit':'fog','area':[1,1]}").warnings())
                .singleElement()
                .asString()
                .contains("level");
        stop();
        start(TOWERS);
        Extent extent = map().extent();
        assertThat(IntStream.range(0, extent.size())
                        .filter(cell -> !map().at(cell).passable())
                        .mapToObj(extent::name))
                .containsExactly("3,2,1", "3,2,2", "0,0,3");
        assertThat(each(described().get("objects"), "z")).containsExactly("0", "2");
        assertThat(each(described().get("objects"), "note")).containsExactly("Below", "Above");
        assertThat(icon("{'tile':'spire'}")).endsWith(".png");
        assertThat(icon("{'kind':'chest'}")).endsWith(".png");
    }

    @Test
    void aCutSceneHasNothingAboveItsLevel() throws IOException {
        start(TOWERS);
        edit("{'edit':'place','area':[1,1,2],'kind':'chest'}");
        edit("{'edit':'fog','area':[0,0,1,0,0,2]}");
        Fields cut = new Fields(scene(OptionalInt.of(1)), "");
        assertThat(List.of(cut.whole("level"), cut.whole("levels"))).containsExactly(1, 3);
        assertThat(cut.wholes("cells")).hasSize(24);
        assertThat(cut.wholes("order")).hasSize(24);
        assertThat(cut.wholes("fog")).containsExactly(12, 1);
        assertThat(cut.objects("objects")).isEmpty();
        assertThat(cut.objects("batches").stream().flatMap(batch -> batch.wholes("levels").stream()))
                .containsOnly(0, 1);
        assertThat(scene(OptionalInt.of(9))).isEqualTo(scene(OptionalInt.empty()));
        assertThatThrownBy(() -> scene(OptionalInt.of(-1))).hasMessageContaining("no level -1");
    }

    @Test
    void noCutShowsPlayersASecret() throws IOException {
        start(TOWERS);
        edit("{'edit':'fog','area':[0,0,0,1,2,2]}");
        List<JsonObject> before = playersCuts();
        edit("{'edit':'block','area':[0,0,0,1,2,1]}");
        edit("{'edit':'place','area':[1,1,2],'kind':'boss'}");
        edit("{'edit':'place','area':[3,1,1],'kind':'trap','hidden':true}");
        assertThat(playersCuts()).isEqualTo(before);
        edit("{'edit':'reveal','area':[3,1,1]}");
        assertThat(playersCuts()).startsWith(before.get(0)).doesNotContain(before.get(1));
    }

    private List<JsonObject> playersCuts() {
        MapScenes seen = scenes.players(table.now()).scenes();
        return IntStream.range(0, 3)
                .mapToObj(level -> seen.upTo(OptionalInt.of(level)).json(List.of(), ""))
                .toList();
    }

    @Test
    void tooManyLevelsAreRefusedBeforeAFileIsRead() throws IOException {
        start(TOWERS);
        byte[] head = "{\"format\":2,\"width\":128,\"height\":128,\"levels\":64,".getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> table.open("a.json", head)).hasMessageContaining("at most 4 levels");
    }

    @Test
    void anEditedMapOutlivesItsBiomeChangingToAnotherGrid() throws IOException {
        start(hexes("hex"));
        edit("{'edit':'fog','area':[0,0]}");
        TileMap before = map();
        write("biome.yaml", hexes("square"));
        reloader.reload();
        assertThat(map()).isSameAs(before);
        assertThat(table.now().current().outdated()).isTrue();
        assertThat(icon("{'tile':'" + map().at(0).tile() + "'}")).endsWith(".png");
    }
}
