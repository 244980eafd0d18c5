package org.biomeforge.uvtt.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.imageio.ImageIO;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.look.Light;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UvttRendererTest {
    private static final List<Piece> PALETTE = List.of(
            new Piece("floor", Orientation.UPRIGHT, true, false, Optional.empty()),
            new Piece("wall", Orientation.UPRIGHT, false, true, Optional.empty()),
            new Piece("water", Orientation.UPRIGHT, false, false, Optional.empty()));

    private final List<String> warnings = new ArrayList<>();

    private JsonObject export(TileMap map, UnaryOperator<Output> wishes) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        new UvttRenderer().render(map, wishes.apply(Output.to(file).withWarningsTo(warnings::add)));
        return JsonParser.parseString(file.toString(StandardCharsets.UTF_8)).getAsJsonObject();
    }

    private static TileMap floor(int width, int height) {
        return TileMap.builder(width, height, PALETTE, cell -> 0).build();
    }

    private static int cellPixels(JsonObject file) {
        return file.getAsJsonObject("resolution").get("pixels_per_grid").getAsInt();
    }

    @Test
    void wallsAreMergedRoundWhatBlocksSightAndDoorsAreClosed() throws IOException {
        TileMap map = TileMap.builder(5, 3, PALETTE, new int[] {1, 1, 1, 0, 2, 1, 0, 1, 0, 1, 1, 1, 1, 0, 0})
                .story(new Story(List.of(new MapObject("door", 3, 1)), Map.of(), CellSet.EMPTY, List.of(), List.of()))
                .build();
        JsonObject vtt = export(map, output -> output);
        assertThat(vtt.get("format")).hasToString("0.3");
        assertThat(vtt.get("resolution"))
                .isEqualTo(JsonParser.parseString(
                        "{map_origin: {x: 0, y: 0}, map_size: {x: 5, y: 3}, pixels_per_grid: 100}"));
        assertThat(vtt.getAsJsonArray("line_of_sight").asList().stream()
                        .map(wall -> wall.toString().replaceAll("[^0-9}]", "").replace('}', ' ')))
                .containsExactly("30 33 03 00 30 ", "51 52 42 41 51 ", "22 21 11 12 22 ");
        JsonObject door = vtt.getAsJsonArray("portals").get(0).getAsJsonObject();
        assertThat(door.get("bounds")).isEqualTo(JsonParser.parseString("[{x: 3, y: 1.5}, {x: 4, y: 1.5}]"));
        assertThat(door.get("closed").getAsBoolean()).isTrue();
        assertThat(vtt.getAsJsonArray("lights")).isEmpty();
        byte[] image = Base64.getDecoder().decode(vtt.get("image").getAsString());
        assertThat(ImageIO.read(new ByteArrayInputStream(image)).getWidth()).isEqualTo(500);
    }

    @Test
    void secretWaysArePortalsThatThePictureDoesNotShow() throws IOException {
        int[] wall = {0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0};
        int[] doorway = {0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0};
        JsonObject plain = export(TileMap.builder(5, 3, PALETTE, wall).build(), output -> output);
        for (String kind : List.of("door", "passage")) {
            List<MapObject> objects = List.of(
                    new MapObject(kind, 2, 1).withHidden(true),
                    new MapObject("monster", 4, 1),
                    new MapObject("trap", 0, 0));
            JsonObject vtt = export(
                    TileMap.builder(5, 3, PALETTE, kind.equals("door") ? doorway : wall)
                            .story(Story.NONE.withObjects(objects))
                            .build(),
                    output -> output);
            assertThat(vtt.get("image")).isEqualTo(plain.get("image"));
            assertThat(vtt.getAsJsonArray("line_of_sight")).hasSize(2);
            assertThat(vtt.getAsJsonArray("portals"))
                    .singleElement()
                    .extracting(portal -> portal.getAsJsonObject().get("bounds"))
                    .isEqualTo(JsonParser.parseString("[{x: 2.5, y: 1}, {x: 2.5, y: 2}]"));
        }
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.endsWith("at 2,1"));
    }

    @Test
    void eachFloorIsAFileWithItsOwnLights() throws IOException {
        Piece brazier = PALETTE.get(0)
                .withLook(Look.plain("brazier", true).withLight(new Light(0xFFB060, 5, new Vec3(0, 0, 0.5))));
        TileMap map = TileMap.builder(
                        new Extent(Topology.STACKED, 3, 2, 2),
                        List.of(PALETTE.get(0), brazier),
                        cell -> cell == 8 ? 1 : 0)
                .build();
        Map<String, String> others = new HashMap<>();
        JsonObject lowest = export(
                map,
                output -> output.withCompanions((ending, bytes) -> {
                    others.put(ending, new String(bytes, StandardCharsets.UTF_8));
                    return ending;
                }));
        assertThat(lowest.getAsJsonArray("lights")).isEmpty();
        assertThat(others).containsOnlyKeys("1-level.dd2vtt");
        assertThat(JsonParser.parseString(others.get("1-level.dd2vtt"))
                        .getAsJsonObject()
                        .get("lights"))
                .isEqualTo(JsonParser.parseString(
                        "[{position: {x: 2.5, y: 0.5}, range: 5, intensity: 1, color: ffffb060, shadows: true}]"));
    }

    @ParameterizedTest
    @CsvSource({"256, 1, 63", "150, 150, 27", "819, 1, 20"})
    void aLargeMapHasSmallerSquares(int width, int height, int pixels) throws IOException {
        assertThat(cellPixels(export(floor(width, height), output -> output))).isEqualTo(pixels);
        assertThat(warnings).isEmpty();
    }

    @Test
    void noGridIsFinerThanFoundryTakes() throws IOException {
        assertThat(cellPixels(export(floor(2, 2), output -> output.withCellPixels(8))))
                .isEqualTo(20);
        assertThat(warnings).singleElement().asString().contains("20 a square and not 8");
        assertThatThrownBy(() -> export(floor(820, 1), output -> output))
                .hasMessageContaining("too large for Universal VTT");
    }
}
