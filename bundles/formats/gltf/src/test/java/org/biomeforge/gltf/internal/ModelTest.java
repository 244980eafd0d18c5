package org.biomeforge.gltf.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Turn;
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelTest extends EngineTestBase {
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

    private Biome withModel(String gltf) throws IOException {
        write("my models/a.gltf", gltf);
        return biome("id: a\ntiles: {a: {color: '#0000ff', model: my models/a.gltf}}");
    }

    private static Request.Builder oneCell(Biome biome) {
        return Request.of(biome).size(1, 1).seed("1");
    }

    private static BufferedImage draw(Biome biome) throws IOException {
        return picture(engine.generate(oneCell(biome).build()), 64);
    }

    @Test
    void nodeTransformsAndColoursAreApplied() throws IOException {
        BufferedImage picture = draw(withModel(gltf()));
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
    void aBadModelIsRefusedAtItsLine(String good, String bad, String message) {
        assertThatThrownBy(() -> withModel(gltf().replace(good, bad)))
                .hasMessageContainingAll("biome.yaml:2:", message);
    }

    @Test
    void aFloorAtHeightZeroCoversTheGround() throws IOException {
        BufferedImage picture = draw(withModel(gltf().replace("[0, 0.1, 0]", "[0, 0, 0]")));
        assertThat(picture.getRGB(40, 24) >> 16 & 0xFF).isGreaterThan(230);
    }

    @ParameterizedTest
    @CsvSource({"square, 90m, -0.5, -0.5", "hex, 60, -0.5, -0.57735", "hex-flat, 120m, -0.57735, -0.5"})
    void anExportedSceneReadsBackAsTheSamePicture(String grid, String turn, double east, double south)
            throws IOException {
        Biome first = biome(
                """
                id: a
                grid: %s
                tiles: {a: {rotate: true, mirror: true, shapes: [{box: [0.5, 0.25, 0], at: [0.125, -0.125], color: "#c04000"}]}}"""
                        .formatted(grid));
        int degrees = Integer.parseInt(turn.replace("m", ""));
        Piece turned = first.variants().stream()
                .map(Variant::toPiece)
                .filter(piece -> piece.turn().equals(new Turn(degrees, turn.endsWith("m"))))
                .findFirst()
                .orElseThrow();
        TileMap map = TileMap.builder(new Extent(first.topology(), 1, 1, 1), List.of(turned), cell -> 0)
                .seed("1")
                .build();
        Files.write(folder.resolve("a.glb"), bytes(map, "glb", 64));
        BufferedImage second = draw(biome(
                "id: a\ngrid: " + grid + "\ntiles: {a: {model: {file: a.glb, at: [" + east + ", " + south + "]}}}"));
        BufferedImage expected = picture(map, 64);
        // A model lies just above the ground, and a hex's ground reaches past it, where the step is shaded.
        int tolerance = first.topology().isHex() ? 3 : 1;
        for (int y = 0; y < expected.getHeight(); y++) {
            for (int x = 0; x < expected.getWidth(); x++) {
                assertThat(second.getRGB(x, y) >> 16 & 0xFF)
                        .isCloseTo(expected.getRGB(x, y) >> 16 & 0xFF, within(tolerance));
            }
        }
    }
}
