package org.biomeforge.web.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.json.Fields;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A client that applies each patch has the scene that a new client is sent. */
class ScenePatchTest extends TableTestBase {
    private static final int SIDE = 12;

    @ParameterizedTest
    @ValueSource(strings = {"square", "hex", "hex-flat", "stacked"})
    void aMoveThatLiftsFogSendsOnlyTheCellsThatDiffer(String grid) throws IOException {
        start("id: moor\ngrid: " + grid + "\ntiles:\n  heath: {edges: land, color: '#00c000'}\n");
        generate("{'biome':'moor','levels':1,'width':" + SIDE + ",'height':" + SIDE + "}");
        edit("{'edit':'place','kind':'hero','id':'ada','area':[0,0]}");
        edit("{'edit':'sight','on':true,'range':2}");
        edit("{'edit':'explore'}");
        Fields first = sceneSince("");
        Map<Integer, List<String>> client = contents(first, IntStream.range(0, SIDE * SIDE));
        String digest = first.text("digest");
        for (int step = 1; step < 6; step++) {
            edit("{'edit':'move','figure':'ada','to':[" + step + "," + step + "]}");
            Fields patch = sceneSince(digest);
            CellSet changed = CellSet.ofRuns(patch.wholes("changed"), SIDE * SIDE);
            assertThat(patch.text("since")).isEqualTo(digest);
            assertThat(changed.size()).isBetween(3, 24);
            client.putAll(contents(patch, changed.stream()));
            assertThat(client).isEqualTo(contents(sceneSince("forgotten"), IntStream.range(0, SIDE * SIDE)));
            digest = patch.text("digest");
        }
        assertThat(CellSet.ofRuns(sceneSince("").wholes("dim"), SIDE * SIDE).contains(0))
                .isTrue();
    }

    private Fields sceneSince(String digest) {
        return new Fields(
                scenes.players(table.now()).scenes().upTo(OptionalInt.empty()).json(List.of(), digest), "");
    }

    /** The piece and the places that a scene has on each of its cells. */
    private static Map<Integer, List<String>> contents(Fields scene, IntStream cells) {
        Map<Integer, List<String>> contents = new TreeMap<>();
        List<Integer> indices = scene.wholes("cells");
        List<Fields> palette = scene.objects("palette");
        cells.forEach(cell -> contents.put(
                cell,
                new ArrayList<>(
                        List.of(palette.get(indices.get(contents.size())).json().toString()))));
        for (Fields batch : scene.objects("batches")) {
            double[] places = batch.numbers("places");
            for (int start = 0; start < places.length; start += 6) {
                String place = Arrays.toString(Arrays.copyOfRange(places, start, start + 6));
                contents.get((int) places[start + 1] * SIDE + (int) places[start])
                        .add(batch.text("mesh") + place);
            }
        }
        contents.values().forEach(drawn -> drawn.sort(Comparator.naturalOrder()));
        return contents;
    }
}
