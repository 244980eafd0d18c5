package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelTest extends ExportTestBase {
    /** A red triangle that points south-east, under nodes that shrink, turn and raise it. */
    private static String gltf() {
        ByteBuffer corners = ByteBuffer.allocate(36).order(ByteOrder.LITTLE_ENDIAN);
        corners.asFloatBuffer().put(new float[] {0, 0, 0, 0, 0, 2, 2, 0, 0});
        return """
                {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}],
                 "nodes": [{"children": [1], "translation": [0, 0.1, 0], "rotation": [0, 0.70710678, 0, 0.70710678]},
                           {"mesh": 0, "matrix": [0.25,0,0,0, 0,0.25,0,0, 0,0,0.25,0, 0,0,0,1]}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}],
                 "materials": [{"pbrMetallicRoughness": {"baseColorFactor": [1, 0, 0, 1]}}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
                 "bufferViews": [{"buffer": 0, "byteLength": 36}],
                 "buffers": [{"byteLength": 36, "uri": "data:application/octet-stream;base64,DATA"}]}"""
                .replace("DATA", Base64.getEncoder().encodeToString(corners.array()));
    }

    private void writeBiome(String gltf) throws IOException {
        cli.write("my models/a.gltf", gltf);
        cli.write("biome.yaml", "id: a\ntiles: {a: {color: '#0000ff', model: my models/a.gltf}}");
    }

    @Test
    void nodeTransformsAndColoursAreApplied() throws IOException {
        writeBiome(gltf());
        cli.ok("generate --biome @ --size 1x1 -o @m.png");
        BufferedImage picture = cli.image("m.png");
        // A quarter turn about glTF's y axis takes the south-east to the north-east.
        assertThat(picture.getRGB(40, 24) >> 16 & 0xFF).isGreaterThan(230);
        assertThat(IntStream.of(picture.getRGB(24, 24), picture.getRGB(24, 40), picture.getRGB(44, 44)))
                .allMatch(rgb -> (rgb >> 16 & 0xFF) == 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            "count": 3|"count": 2000000000|does not fit its buffer view
            "children": [1]|"children": [1, 0]|is its own ancestor
            "mesh": 0|"mesh": 4|meshes[4]
            "byteLength": 36}]|"byteLength": 99}]|cut short
            "scenes"|"extensionsRequired": ["KHR_draco_mesh_compression"], "scenes"|KHR_draco_mesh_compression
            "uri": "data|"uri": "../../x.bin", "was": "|leads outside the biome's folder
            "uri": "data|"uri": "x%20y.bin", "was": "|needs the file 'x y.bin'
            "asset"|"asset|JSON is damaged
            """)
    void aBadModelIsRefusedAtItsLine(String good, String bad, String message) throws IOException {
        writeBiome(gltf().replace(good, bad));
        assertThat(cli.refused("generate --biome @")).hasLineCount(1).contains("@biome.yaml:2:", message);
    }

    @Test
    void aFloorAtHeightZeroCoversTheGround() throws IOException {
        writeBiome(gltf().replace("[0, 0.1, 0]", "[0, 0, 0]"));
        cli.ok("generate --biome @ --size 1x1 -o @m.png");
        assertThat(cli.image("m.png").getRGB(40, 24) >> 16 & 0xFF).isGreaterThan(230);
    }

    @Test
    void anExportedSceneReadsBackAsTheSamePicture() throws IOException {
        cli.write(
                "biome.yaml",
                """
                id: a
                tiles: {a: {rotate: true, mirror: true, shapes: [{box: [0.5, 0.25, 0], at: [0.125, -0.25], color: "#c04000"}]}}""");
        cli.ok("generate --biome @ --size 1x1 --seed 1 --pin 0,0=a@90m -o @a.glb -o @first.png");
        cli.write("biome.yaml", "id: a\ntiles: {a: {model: {file: a.glb, at: [-0.5, -0.5]}}}");
        cli.ok("generate --biome @ --size 1x1 --seed 1 -o @second.png");
        assertThat(difference(cli.image("first.png"), cli.image("second.png"))).isLessThanOrEqualTo(1);
    }

    @Test
    void theKenneyKitWorksAsABiomeAndTravelsInTheMap() throws IOException {
        cli.ok("install", kenneyBiome());
        cli.ok("generate --biome kenney --seed 1 --size 6x6 --pin 0,0=grass -o @m.json -o @first.png");
        cli.ok("uninstall kenney");
        cli.ok("render @m.json -o @second.png -o @m.glb");
        assertThat(difference(cli.image("first.png"), cli.image("second.png"))).isZero();
        int grass = cli.image("first.png").getRGB(32, 32);
        assertThat(grass >> 8 & 0xFF).isGreaterThan((grass >> 16 & 0xFF) + 30);
        assertThat(glbJson("m.glb").getAsJsonArray("images")).hasSize(1);
    }
}
