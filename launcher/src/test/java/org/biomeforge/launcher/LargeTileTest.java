package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.scene.Pose;
import org.biomeforge.scene.Scene;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LargeTileTest extends EngineTestBase {
    private static final String HAMLET =
            """
            id: hamlet
            tiles:
              grass: {glyph: ., color: "#00ff00"}
              inn:
                size: [2, 3]
                passable: false
                rotate: true
                mirror: true
                weight: 0
                glyph: I
                color: "#0000ff"
                shapes: [{box: [0.6, 0.6, 0], at: [0.5, -1], color: "#ff0000"}]
            """;

    private static TileMap withInn(Engine engine, Biome biome, Orientation orientation) {
        Clause one = Clause.parse("count inn max=1");
        return engine
                .generate(Request.of(biome)
                        .size(7, 7)
                        .rules(List.of(one))
                        .pins(List.of(new Pin(3, 3, "inn", Optional.of(orientation))))
                        .build())
                .toBuilder()
                .rules(List.of())
                .build();
    }

    static List<Orientation> orientations() {
        return Orientation.all(true, true);
    }

    @ParameterizedTest
    @MethodSource("orientations")
    void itIsOneThingInTheFileThePictureTheSceneAndTiled(Orientation orientation) throws IOException {
        TileMap map = reopened(withInn(engine, biome(HAMLET), orientation));
        Area inn = map.footprint(3 * 7 + 3);
        assertThat(List.of(inn.width(), inn.height()))
                .isEqualTo(orientation.rotation() % 180 == 0 ? List.of(2, 3) : List.of(3, 2));
        assertThat(cellsOf(map, "inn")).isEqualTo(6);

        // The red box is in the upright tile's north-east corner.
        double x = inn.west() + inn.width() / 2.0 + new Pose(orientation, 1).east(0.5f, -1);
        double y = inn.north() + inn.height() / 2.0 + new Pose(orientation, 1).south(0.5f, -1);
        BufferedImage picture = picture(map, 10);
        assertThat(IntStream.range(0, 49)
                        .filter(cell -> (picture.getRGB(cell % 7 * 10 + 5, cell / 7 * 10 + 5) >> 16 & 0xFF) > 200))
                .containsExactly((int) y * 7 + (int) x);

        Scene.Batch batch = Scene.of(map).batches().stream()
                .filter(one -> one.name().equals("inn"))
                .findFirst()
                .orElseThrow();
        assertThat(batch.instances()).hasSize(1);
        Scene.Instance at = batch.instances().get(0);
        Mesh mesh = batch.mesh();
        assertThat(IntStream.range(0, mesh.triangles() * 3).filter(vertex -> mesh.get(vertex, Mesh.COLOR) > 0.9))
                .isNotEmpty()
                .allMatch(vertex -> Math.abs(
                                        at.x() + 0.5 + at.pose().east(mesh.get(vertex, 0), mesh.get(vertex, 2)) - x)
                                < 0.31
                        && Math.abs(at.y() + 0.5 + at.pose().south(mesh.get(vertex, 0), mesh.get(vertex, 2)) - y)
                                < 0.31);

        assertThat(render(map, "tmx"))
                .containsOnlyOnce(String.format(
                        Locale.ROOT,
                        "type=\"inn\" x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\"",
                        inn.west() * 8,
                        inn.north() * 8,
                        inn.width() * 8,
                        inn.height() * 8));
    }

    @Test
    void itsImageSpansItsCells() throws IOException {
        BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 2, 1, new int[] {0xFF0000, 0x0000FF}, 0, 2);
        ImageIO.write(image, "png", folder.resolve("rug.png").toFile());
        Biome biome = biome("id: hall\ntiles: {rug: {size: 2x1, rotate: true, image: rug.png}}");
        BufferedImage turned = picture(
                engine.generate(Request.of(biome)
                        .size(1, 2)
                        .pins(List.of(Pin.of(0, 0, "rug@270", biome)))
                        .build()),
                4);
        assertThat(List.of(turned.getRGB(2, 2), turned.getRGB(2, 6))).containsExactly(0xFF0000FF, 0xFFFF0000);
    }

    @Test
    void aNetworkRunsThroughItsOwnGates() throws IOException {
        Biome biome = biome(
                """
                id: pass
                connected: [road]
                tiles:
                  grass: {edges: lot, glyph: .}
                  road: {edges: {north: road, east: lot, south: road, west: lot}, glyph: "|"}
                  gate: {size: [3, 2], count: 1, glyph: G, edges: {north: [[road], [lot], [lot]], east: lot, south: [[road], [lot], [lot]], west: lot}}
                """);
        TileMap map = engine.generate(Request.of(biome)
                .size(3, 4)
                .pins(List.of(new Pin(0, 1, "gate"), new Pin(0, 2, "gate")))
                .rules(List.of(Clause.parse("no-loops road")))
                .build());
        assertThat(render(map, "text")).isEqualTo("|..\nGGG\nGGG\n..|\n");
    }

    @Test
    void mistakesInItsSizeAreExplained() {
        assertThatThrownBy(() -> biome("id: a\ntiles: {hall: {size: [9, 2]}}"))
                .hasMessageContaining("from 1 to 8 cells a side");
        assertThatThrownBy(() -> biome("id: a\ntiles: {hall: {size: 4}}")).hasMessageContaining("[columns, rows]");
        assertThatThrownBy(() -> biome("id: a\ntiles: {hall: {size: [3, 2], edges: {east: [[a], [b], [c]]}}}"))
                .hasMessageContaining("the east side has 2 cells, but lists of labels for 3");
    }

    @ParameterizedTest
    @CsvSource({"city, inn", "desert, pyramid", "desert, caravanserai", "forest, elder_oak", "forest, watchtower"})
    void theShippedBiomesHaveSome(String id, String tile) {
        Request.Builder request = Request.of(engine.biome(id)).size(30, 30);
        assertThat(IntStream.range(0, 20))
                .anyMatch(
                        seed -> cellsOf(engine.generate(request.seed("" + seed).build()), tile) > 3);
    }
}
