package org.biomeforge.gltf.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.api.look.LinearColor;
import org.biomeforge.api.look.Material;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Sampler;
import org.biomeforge.api.look.Texture;
import org.biomeforge.api.look.UvTransform;
import org.biomeforge.api.map.TileMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaterialTest extends ModelTestBase {
    private static final String RICH =
            """
            {"name": "leaf", "alphaMode": "MASK", "alphaCutoff": 0.25, "emissiveFactor": [1, 0.5, 0],
             "extensions": {"KHR_materials_emissive_strength": {"emissiveStrength": 4}},
             "normalTexture": {"index": 0, "scale": 2, "extensions": {"KHR_texture_transform": {"scale": [8, 8]}}},
             "pbrMetallicRoughness": {"baseColorFactor": [0.5, 1, 1, 0.75], "metallicFactor": 1, "roughnessFactor": 0.1,
               "baseColorTexture": {"index": 1, "extensions": {"KHR_texture_transform": {"scale": [2, 2], "offset": [1, 0]}}}}}""";

    private static Mesh meshOf(TileMap map) {
        List<Mesh> meshes = map.at(0).lookOrPlain().model();
        return meshes.get(meshes.size() - 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            "alphaMode": "MASK", "pbrMetallicRoughness": {"baseColorTexture": {"index": 0}}|r b r b
            "alphaMode": "MASK", "pbrMetallicRoughness": {"baseColorTexture": {"index": 1}}|r b b b
            "alphaMode": "BLEND", "pbrMetallicRoughness": {"baseColorFactor": [1, 0, 0, 0.5]}|rb rb rb rb
            "pbrMetallicRoughness": {"baseColorFactor": [1, 0, 0, 0.5]}|r r r r
            "emissiveFactor": [0, 1, 0], "pbrMetallicRoughness": {"baseColorFactor": [0, 0, 0, 1]}|g g g g
            "emissiveFactor": [1, 1, 1], "emissiveTexture": {"index": 1}, "pbrMetallicRoughness": {"baseColorFactor": [0, 1, 0, 1]}|rg g g g
            "extensions": {"KHR_materials_pbrSpecularGlossiness": {"diffuseFactor": [1, 0, 0, 1]}}|r r r r
            """)
    void bothViewsOfAPictureShowAMaterial(String material, String westToEast) throws IOException {
        BufferedImage above = picture(cellWith(square("{" + material + "}"), "square"), 64);
        assertThat(IntStream.of(8, 24, 40, 56)
                        .mapToObj(x -> channels(above.getRGB(x, 32)))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(westToEast);
        BufferedImage oblique = picture(cellWith(square("{" + material + "}"), "stacked"), 64);
        Set<String> seen = new HashSet<>();
        for (int pixel : oblique.getRGB(0, 0, oblique.getWidth(), oblique.getHeight(), null, 0, oblique.getWidth())) {
            seen.add(channels(pixel));
        }
        assertThat(seen).contains(westToEast.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"square, 1", "hex, 2"})
    void aMaterialSurvivesTheMapFileAndTheExport(String grid, int format) throws IOException {
        TileMap map = cellWith(square(RICH), grid);
        assertThat(render(map, "json")).contains("\"format\": " + format);
        assertThat(reopened(map).at(0).look()).isEqualTo(map.at(0).look());
        Files.write(folder.resolve("out.glb"), bytes(reopened(map), "glb", 64));
        Material material = generate("size: 1x1\ntiles: {a: {model: out.glb}}").at(0).lookOrPlain().model().stream()
                .map(Mesh::material)
                .filter(found -> found.name().equals("leaf"))
                .findFirst()
                .orElseThrow();
        assertThat(material.alpha()).isEqualTo(Material.Alpha.MASK);
        assertThat(List.of(material.opacity(), material.cutoff(), material.metal(), material.roughness()))
                .containsExactly(0.75, 0.25, 1.0, 0.1);
        assertThat(material.color()).isEqualTo(new LinearColor(0.5, 1, 1));
        assertThat(material.emission()).isEqualTo(new LinearColor(4, 2, 0));
        assertThat(material.isDoubleSided()).isFalse();
        assertThat(material.texture(Texture.Role.COLOR).orElseThrow().sampler())
                .isEqualTo(new Sampler(Sampler.CLAMP, Sampler.MIRROR, Sampler.NEAREST, Sampler.ANY_FILTER));
        Texture normal = material.texture(Texture.Role.NORMAL).orElseThrow();
        // The mesh's coordinates are 2u + 1, so 8u is four times those, less 4.
        assertThat(normal.transform()).isEqualTo(new UvTransform(-4, 0, 0, 4, 4));
        assertThat(normal.strength()).isEqualTo(2);
    }

    @Test
    void aSparseAccessorMovesItsVertex() throws IOException {
        String sparse = square("{}")
                .replace(
                        "\"VEC3\"",
                        """
                "VEC3", "sparse": {"count": 1, "values": {"bufferView": 0, "byteOffset": 80},
                 "indices": {"bufferView": 0, "byteOffset": 92, "componentType": 5125}}""");
        Mesh mesh = meshOf(cellWith(sparse, "square"));
        assertThat(IntStream.range(0, 6).mapToObj(vertex -> mesh.get(vertex, 1)))
                .containsExactlyInAnyOrder(0.1f, 0.1f, 0.1f, 0.1f, 0.1f, 0.7f);
        assertThat(meshOf(cellWith(sparse.replace("[{\"bufferView\": 0, ", "[{"), "square"))
                        .get(0, 0))
                .isCloseTo(0, within(0f));
        assertThatThrownBy(() -> cellWith(sparse.replace("\"byteOffset\": 92", "\"byteOffset\": 88"), "square"))
                .hasMessageContaining("sparse indices of accessors[0]");
    }

    @Test
    void aRequiredExtensionOfMaterialsThatIsNotHonouredIsRefusedByName() {
        String glass = square("{}")
                .replace("\"scenes\"", "\"extensionsRequired\": [\"KHR_materials_transmission\"], \"scenes\"");
        assertThatThrownBy(() -> cellWith(glass, "square")).hasMessageContaining("KHR_materials_transmission");
    }

    @Test
    void aMissingNormalMapIsOnlyAWarning() throws IOException {
        try (ReadLog log = ReadLog.open()) {
            assertThat(meshOf(cellWith(square("{\"normalTexture\": {\"index\": 2}}"), "square"))
                            .material()
                            .textures())
                    .isEmpty();
            assertThat(log.warnings().toString()).contains("normalTexture", "missing.png");
        }
    }
}
