package org.biomeforge.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.input.Colors;
import org.biomeforge.png.Picture;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Short files that ask for a great deal, which a fuzzer is unlikely to stumble on. The heap is the fuzzer's. */
@Tag("slow")
class LimitsTest {
    private static final String CELL = "{\"format\": 1, \"width\": 1, \"height\": 1, \"cells\": [0], ";
    private static final String PLAIN_CELL = CELL + "\"palette\": [{\"tile\": \"a\"}], ";
    private static Sandbox sandbox;

    @BeforeAll
    static void open(@TempDir Path folder) throws IOException {
        sandbox = new Sandbox(folder);
    }

    /** Copies of a text, each with its number in place of every §. */
    private static String many(int copies, String text, String between) {
        return IntStream.range(0, copies)
                .mapToObj(copy -> text.replace("§", Integer.toString(copy)))
                .collect(Collectors.joining(between));
    }

    private static void use(String target, String text) throws IOException {
        Target.named(target, sandbox).get(0).use(text.getBytes(StandardCharsets.UTF_8));
    }

    static Stream<Arguments> biomes() {
        String biome = "id: a\ntiles:\n";
        return Stream.of(
                arguments(
                        "biome",
                        "200,000 shapes",
                        biome + many(4000, " t§: {shapes: {box: [1, 1], repeat: 1000}}", "\n")),
                arguments("biome", "256 kinds of object", biome + " a:\nobjects:\n" + many(300, " o§:", "\n")),
                arguments(
                        "biome",
                        "too many errors",
                        biome + many(500, " t§:", "\n") + "\nborder: [" + many(50_000, "u§", ",\n ") + "]"),
                arguments("biome", "1,024 characters", biome + " a:\nrules: count a" + " ".repeat(90_000) + "b"),
                arguments("biome", "100,000 characters", biome + " a:\n#" + "x".repeat(2_000_000)),
                arguments("biome", "256 rules", biome + " a:\nrules: {" + many(300, "r§: a", ", ") + "}"),
                arguments("biome", "64 labels", biome + " a: {size: 8x8, edges: [" + many(65, "e§", ",") + "]}"),
                arguments(
                        "biome",
                        "1,024 samples",
                        biome + " a:\npatterns: {samples: [" + many(1025, "sample.txt", ",") + "]}"),
                arguments(
                        "biome",
                        "20,000 texts",
                        biome + " a:\ndefine: [&t " + "x".repeat(1000) + ", &l [" + many(900, "*t", ",")
                                + "]]\ntables:\n" + many(900, " t§: *l", "\n")),
                arguments(
                        "biome",
                        "16 deep",
                        biome + " a:\ntables:\n t: end\n"
                                + IntStream.range(0, 17)
                                        .mapToObj(depth ->
                                                " tt" + "t".repeat(depth) + ": '{t" + "t".repeat(depth) + "}'\n")
                                        .collect(Collectors.joining())),
                arguments(
                        "biome",
                        "4,096 entries",
                        biome + " a:\ndefine: [&l [" + many(400, "a", ",") + "], &z {"
                                + many(32, "z§: {tiles: *l}", ",") + "}]\npresets:\n"
                                + many(64, " p§: {zones: *z}", "\n")),
                arguments("biome", "512 rows", biome + " a:\nzones: {z: {sketch: [" + many(513, "x", ",") + "]}}"),
                arguments(
                        "biome",
                        "100,000 cells",
                        biome + " a: {edges: g}\ndefine: [&p \"" + many(24, "a".repeat(24), "\\n") + "\", &l ["
                                + many(64, "*p", ",") + "]]\nsettlement:\n ground: g\n prefabs:\n"
                                + many(64, "  p§: {legend: {a: a}, plans: *l}", "\n")));
    }

    static Stream<Arguments> others() throws IOException {
        String layer = "<layer width='512' height='512'><data encoding='base64' compression='zlib'>" + emptyLayer()
                + "</data></layer>";
        return Stream.of(
                arguments("map", "8,000,000 values", PLAIN_CELL + "\"mine\": [" + "null,".repeat(8_000_000) + "0]}"),
                arguments(
                        "map",
                        "1,024 kinds of object",
                        PLAIN_CELL + "\"objects\": [" + many(1025, "{\"kind\": \"k§\", \"x\": 0, \"y\": 0}", ",")
                                + "]}"),
                arguments("certificate", "1 MB", "-----BEGIN CERTIFICATE-----".repeat(40_000)),
                arguments(
                        "tileset",
                        "4096 tiles",
                        "<set><tiles>" + many(5000, "<tile name='t§'/>", "") + "</tiles></set>"),
                arguments(
                        "tileset",
                        "too many errors",
                        "<set><tiles><tile name='tile'/></tiles><neighbors>"
                                + many(300, "<neighbor left='§' right='a'/>", "") + "</neighbors></set>"),
                arguments("tileset", "1,000,000 elements", "<set>" + "<a/>".repeat(1_000_000) + "</set>"),
                arguments("sample", "4096 cells a side", "a\n".repeat(10_000_000)),
                arguments("sample", "4096 cells a side", "a" + "\r".repeat(1_000_000) + "a"),
                arguments("sample", "1,048,576 cells", "a ".repeat(2048) + "\na".repeat(4095)),
                arguments("sample", "cells in all", "<map>" + layer.repeat(200) + "</map>"),
                arguments("sample", "256 layers", "<map>" + layer.repeat(2000) + "</map>"),
                arguments("tiled", "from 1 to 512 cells", "<map width='9999999' height='9999999'><layer/></map>"),
                arguments("sample", "256 tilesets", "<map>" + "<tileset source='set.tsx'/>".repeat(257) + "</map>"),
                arguments("sample", "DOCTYPE", "<map version='1'>" + "<!DOCTYPE ".repeat(200_000)),
                arguments("sketch", "4096 cells a side", "picture:" + " ".repeat(1_000_000)),
                arguments("sketch", "1,024 characters", "a = tree" + " ".repeat(10_000) + "x\n---\na"),
                arguments(
                        "sketch",
                        "256 entries",
                        IntStream.range(0, 300)
                                        .mapToObj(rgb -> Colors.format(rgb) + " = tree\n")
                                        .collect(Collectors.joining())
                                + "picture: tile.png"));
    }

    private static String emptyLayer() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(new byte[512 * 512 * Integer.BYTES]);
        }
        return Base64.getEncoder().encodeToString(packed.toByteArray());
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource({"biomes", "others"})
    void tooMuch(String target, String reason, String file) {
        assertThatThrownBy(() -> use(target, file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aModelCannotCopyOneImageWithoutEnd() {
        byte[] png = Arrays.copyOf(Base64.getDecoder().decode("iVBORw0KGgoAAAANSUhEUgAAAAEAAAAB"), 1 << 20);
        String model = "{\"asset\": {\"version\": \"2.0\"}, \"nodes\": [{\"mesh\": 0}], \"meshes\": [{\"primitives\": ["
                + many(2000, "{\"attributes\": {\"POSITION\": 0, \"TEXCOORD_0\": 0}, \"material\": §}", ",")
                + "]}], \"materials\": ["
                + many(2000, "{\"pbrMetallicRoughness\": {\"baseColorTexture\": {\"index\": §}}}", ",")
                + "], \"textures\": ["
                + many(2000, "{\"source\": §}", ",") + "], \"images\": [" + many(2000, "{\"bufferView\": 0}", ",")
                + "], \"accessors\": [{\"bufferView\": 0, \"componentType\": 5121, \"count\": 3, \"type\": \"VEC3\"}],"
                + " \"bufferViews\": [{\"buffer\": 0, \"byteLength\": 1048576}], \"buffers\": [{\"uri\": \"data:,"
                + Base64.getEncoder().encodeToString(png) + "\"}]}";
        assertThatThrownBy(() -> use("model", model)).hasMessageContaining("its images have more than the limit");
    }

    @Test
    void looksThatAreNotInUseAreNotBuiltAndThoseThatAreHaveALimit() throws IOException {
        String ball = "{\"solid\": \"ball\", \"sides\": 64, \"size\": [1, 1, 1], \"color\": \"#123\"}";
        String file = CELL + "\"palette\": [{\"tile\": \"a\"}," + many(100, "{\"tile\": \"t§\", \"look\": 0}", ",")
                + "], \"looks\": [{\"color\": \"#123\", \"glyph\": \"a\", \"shapes\": [" + many(1000, ball, ",")
                + "]}]}";
        TileMap map = sandbox.open(file.getBytes(StandardCharsets.UTF_8));
        sandbox.render(map, "glb");
        TileMap all = TileMap.builder(101, 1, map.palette(), cell -> cell).build();
        assertThatThrownBy(() -> sandbox.render(all, "glb")).hasMessageContaining("2,000,000 triangles");
    }

    @Test
    void likeObjectsShareOneToken() throws IOException {
        String file = PLAIN_CELL + "\"objects\": [" + many(2, "{\"kind\": \"key\", \"x\": 0, \"y\": 0}", ",") + "]}";
        TileMap map = sandbox.open(file.getBytes(StandardCharsets.UTF_8));
        Picture picture = new Picture(map, 8);
        assertThat(picture.token(map.story().objects().get(1)))
                .isSameAs(picture.token(map.story().objects().get(0)));
    }
}
