package org.biomeforge.gltf.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.json.Fields;
import org.biomeforge.scene.Pose;
import org.biomeforge.scene.Scene;
import org.biomeforge.scene.SceneGraph;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KitTest extends ModelTestBase {
    private static final String SEVERAL =
            """
            kit: {scale: 0.25, ground: false}
            tiles:
              a:
                rotate: true
                mirror: true
                vary: {rotate: true, scale: [0.5, 1]}
                model:
                  - {file: red.gltf, fixed: true}
                  - {oneOf: [red.gltf, {group: {file: green.gltf, at: [0.1, 0]}, turn: 20}], at: [0.25, 0.125, 0.5], turn: 15}
              wide: {size: [2, 1], rotate: true, model: {oneOf: [red.gltf, green.gltf], at: [0.5, 0]}}
              pin.cushion: {vary: {mirror: true}, shapes: [{box: [0.2, 0.2], at: [0.25, 0]}]}
            """;

    @BeforeEach
    void writeModels() throws IOException {
        write("red.gltf", square("{\"pbrMetallicRoughness\": {\"baseColorFactor\": [1, 0, 0, 1]}}"));
        write("green.gltf", square("{\"pbrMetallicRoughness\": {\"baseColorFactor\": [0, 1, 0, 1]}}"));
    }

    @Test
    void thePlayersSeeTheSameAlternativesWithoutTheSeedAndNoneUnderFog() throws IOException {
        TileMap open = generate("size: 8x8\ntiles: {a: {model: {oneOf: [red.gltf, green.gltf]}}}").toBuilder()
                .seed("sesame")
                .build();
        TileMap map = open.toBuilder()
                .story(open.story().withFog(CellSet.of(IntStream.range(32, 64))))
                .build();
        List<Integer> picks = Fields.parse(render(map, "json")).wholes("picks");

        String view = render(reopened(map.forPlayers()), "json");

        assertThat(view).doesNotContain("sesame");
        assertThat(Fields.parse(view).wholes("picks").subList(0, 32))
                .contains(0, 1)
                .isEqualTo(picks.subList(0, 32));
        assertThat(Fields.parse(view).wholes("picks").subList(32, 64)).containsOnly(0);
    }

    @Test
    void alternativesFollowTheirWeightsAndThePictureAndTheFileAgree() throws IOException {
        TileMap map = generate("size: 30x30\ntiles: {a: {color: '#00f', model: {oneOf: [{file: red.gltf, weight: 7}, "
                + "{file: green.gltf, weight: 2}, {weight: 1}]}}}");
        List<Integer> picks = Fields.parse(render(map, "json")).wholes("picks");
        BufferedImage picture = picture(reopened(map), 8);
        int[] counts = new int[3];
        for (int cell = 0; cell < 900; cell++) {
            counts[picks.get(cell)]++;
            assertThat(channels(picture.getRGB(cell % 30 * 8 + 4, cell / 30 * 8 + 4)))
                    .isEqualTo(List.of("r", "g", "b").get(picks.get(cell)));
        }
        assertThat(counts[0]).isBetween(580, 680);
        assertThat(counts[2]).isBetween(60, 120);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            model: [red.gltf, {file: green.gltf, turn: 30, scale: 0.3}]|1
            model: {file: red.gltf, fixed: true}|1
            model: {file: red.gltf, fixed: true}, vary: {rotate: true}|2
            model: red.gltf, ground: false|2
            model: {oneOf: [red.gltf, green.gltf]}|2
            """)
    void aMapIsOfFormatTwoOnlyIfItMustBe(String keys, int format) throws IOException {
        TileMap map = generate("size: 2x2\nkit: {scale: 0.5}\ntiles: {a: {" + keys + "}}");
        String json = render(map, "json");
        assertThat(json).contains("\"format\": " + format, "\"file\":\"red.gltf\",\"scale\":0.5", "\"unitsPerCell\":2");
        assertThat(reopened(map).at(0).look()).isEqualTo(map.at(0).look());
        assertThat(render(reopened(map), "json")).isEqualTo(json);
    }

    @Test
    void withNoGroundAModelIsSeenBelowHeightZero() throws IOException {
        String tile = "size: 1x1\ntiles: {a: {color: '#00f', model: {file: red.gltf, at: [0, 0, -0.4]}, ground: %s}}";
        assertThat(channels(picture(generate(tile.formatted(true)), 16).getRGB(8, 8)))
                .isEqualTo("b");
        assertThat(channels(picture(generate(tile.formatted(false)), 16).getRGB(8, 8)))
                .isEqualTo("r");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            {file: red.gltf, weight: 2}|only an alternative
            {oneOf: [{file: red.gltf, weight: 0}]}|a weight above 0
            {oneOf: [{file: red.gltf, weight: -1}]}|must be above 0
            {file: red.gltf, group: [green.gltf]}|only one of
            [red.gltf, {turn: 90}]|needs a 'file'
            {file: red.gltf, scale: 0}|scale above 0
            """)
    void aMistakeIsReportedAtItsLine(String model, String message) {
        assertThatThrownBy(() -> generate("tiles: {a: {model: " + model + "}}"))
                .hasMessageContainingAll("biome.yaml:2:", message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"size: 6x5", "size: 6x5\ngrid: hex", "size: 6x5\ngrid: hex-flat", "size: 4x4x2\ngrid: stacked"})
    void aLevelIsTheSceneInTheKitsUnits(String grid) throws IOException {
        TileMap map = reopened(generate(grid + "\n" + SEVERAL));
        List<Vec3> inLevel = new ArrayList<>();
        for (SceneGraph.Node node : SceneGraph.of(map, true).nodes()) {
            for (Mesh mesh : node.geometry().meshes()) {
                inLevel.add(middle(
                        (node.mirrored() ? mesh.mirrored() : mesh).placed(node.scale(), node.turn(), node.at())));
            }
        }
        for (Scene.Batch batch : Scene.of(map).batches()) {
            Vec3 own = middle(batch.mesh());
            for (Scene.Instance instance : batch.instances()) {
                Pose pose = instance.pose();
                Vec3 expected = new Vec3(
                                pose.east((float) own.x(), (float) own.y()),
                                pose.south((float) own.x(), (float) own.y()),
                                own.z())
                        .times(pose.scale())
                        .plus(new Vec3(instance.east(), instance.south(), instance.height()))
                        .times(4);
                inLevel.remove(inLevel.stream()
                        .filter(found -> Math.hypot(
                                        Math.hypot(found.x() - expected.x(), found.y() - expected.y()),
                                        found.z() - expected.z())
                                < 1e-3)
                        .findFirst()
                        .orElseThrow(() ->
                                new AssertionError(String.format(Locale.ROOT, "no %s at %s", batch.name(), expected))));
            }
        }
        assertThat(inLevel).isEmpty();
    }

    /** The mean of its vertices. */
    private static Vec3 middle(Mesh mesh) {
        Vec3 sum = Vec3.ZERO;
        for (int vertex = 0; vertex < mesh.triangles() * 3; vertex++) {
            sum = sum.plus(new Vec3(mesh.get(vertex, 0), mesh.get(vertex, 2), mesh.get(vertex, 1)));
        }
        return sum.times(1.0 / (mesh.triangles() * 3));
    }

    @Test
    void theExportHasUniqueNamesNoNegativeScaleAndAPlinthOnlyIfWanted() throws IOException {
        TileMap map = generate("size: 6x5\n" + SEVERAL);
        ByteArrayOutputStream bare = new ByteArrayOutputStream();
        engine.render(map, "glb", Output.to(bare).withPlinth(false));
        Fields glb = glbJson(bare.toByteArray());
        assertThat(glb.objects("nodes"))
                .map(node -> node.text("name"))
                .doesNotHaveDuplicates()
                .noneMatch(name -> name.contains("plinth") || name.contains("."));
        assertThat(glb.objects("nodes"))
                .allMatch(node -> Arrays.stream(node.numbers("scale", 1, 1, 1)).allMatch(scale -> scale > 0));
        assertThat(glb.objects("meshes"))
                .map(mesh -> mesh.text("name"))
                .containsOnlyOnce("red", "red mirrored", "green");
        assertThat(glbJson(bytes(map, "glb", 64)).objects("nodes"))
                .map(node -> node.text("name"))
                .contains("plinth 0,0");
    }
}
