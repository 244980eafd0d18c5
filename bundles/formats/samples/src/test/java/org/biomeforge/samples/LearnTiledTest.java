package org.biomeforge.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.airlift.compress.zstd.ZstdOutputStream;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.biomeforge.api.Request;
import org.biomeforge.api.map.TileMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LearnTiledTest extends LearnTestBase {
    private static String packed(String compression, int... ids) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = compression.equals("gzip")
                ? new GZIPOutputStream(bytes)
                : compression.equals("zstd")
                        ? new ZstdOutputStream(bytes)
                        : compression.equals("zlib") ? new DeflaterOutputStream(bytes) : bytes) {
            for (int id : ids) {
                out.write(ByteBuffer.allocate(4)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(id)
                        .array());
            }
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    static Stream<Arguments> tiledLayers() throws IOException {
        int[] ids = {1, 2, 0xA0000002, 0};
        String csv = "1,2,\n2684354562,0";
        List<Arguments> layers = new ArrayList<>(List.of(
                Arguments.of("tmx", "<data encoding='csv'>\n" + csv + "\n</data>"),
                Arguments.of("tmx", "<data><tile gid='1'/><tile gid='2'/><tile gid='2684354562'/><tile/></data>"),
                Arguments.of(
                        "tmx",
                        "<data encoding='csv'><chunk x='-16' y='4' width='2' height='2'>" + csv + "</chunk></data>"),
                Arguments.of("tmj", "\"data\": [" + csv + "]"),
                Arguments.of(
                        "json",
                        "\"chunks\": [{\"x\": -16, \"y\": 4, \"width\": 2, \"height\": 2, \"data\": [" + csv + "]}]")));
        for (String compression : List.of("", "zlib", "gzip", "zstd")) {
            layers.add(Arguments.of(
                    "tmx",
                    "<data encoding='base64' compression='" + compression + "'>\n " + packed(compression, ids)
                            + "\n</data>"));
            layers.add(Arguments.of(
                    "tmj",
                    "\"encoding\": \"base64\", \"compression\": \"" + compression + "\", \"data\": \""
                            + packed(compression, ids) + "\""));
        }
        return layers.stream();
    }

    private Path tiled(String ending, String data) throws IOException {
        BufferedImage sheet = new BufferedImage(7, 4, BufferedImage.TYPE_INT_RGB);
        sheet.setRGB(4, 1, 0xFF0000);
        ImageIO.write(sheet, "png", folder.resolve("sheet.png").toFile());
        write(
                "set.tsx",
                """
                <tileset name="set" tilewidth="2" tileheight="2" margin="1" spacing="1"><image source="sheet.png"/>
                <tile id="1" type="wall"><properties><property name="passable" type="bool" value="false"/></properties></tile></tileset>""");
        return write(
                "map." + ending,
                ending.equals("tmx")
                        ? "<?xml version='1.0'?><map orientation='orthogonal' tilewidth='2'><tileset firstgid='1' source='set.tsx'/>"
                                + "<group><layer name='a' width='2' height='2'>" + data
                                + "</layer></group><objectgroup/></map>"
                        : "{\"tilewidth\": 2, \"tilesets\": [{\"firstgid\": 1, \"source\": \"set.tsx\"}], \"layers\": [{\"width\": 2, \"height\": 2, "
                                + data + "}]}");
    }

    @ParameterizedTest
    @MethodSource("tiledLayers")
    void tiledMapsAreReadInEveryUsualEncoding(String ending, String data) throws IOException {
        TileMap map = engine.generate(Request.of(learn(Map.of("size", 2), tiled(ending, data)))
                .size(2, 2)
                .build());
        assertThat(pieces(map))
                .map(piece -> piece.tile() + "@" + piece.orientation() + " " + piece.passable())
                .containsExactly("tile0@0 true", "wall@0 false", "wall@90 false", "empty@0 true");
        BufferedImage picture = picture(map, 2);
        assertThat(List.of(picture.getRGB(2, 0), picture.getRGB(1, 2), picture.getRGB(0, 2)))
                .containsExactly(0xFFFF0000, 0xFFFF0000, 0xFF000000);
    }

    @Test
    void onlyAnImageThatIsNamedCanBeMissing() throws IOException {
        String map =
                """
                {"width": 2, "height": 2, "layers": [{"width": 2, "height": 2, "data": [1, 1, 1, 1]}],
                 "tilesets": [{"firstgid": 1, "name": "ground"%s}]}""";
        Path bare = write("bare.tmj", map.formatted(""));
        Path lost = write("lost.tmj", map.formatted(", \"image\": \"lost.png\""));
        assertThat(warningsOf(() -> learner(Map.of(), bare))).isEmpty();
        assertThat(warningsOf(() -> learner(Map.of(), lost)))
                .anyMatch(warning -> warning.contains("'lost.png' is missing"));
    }

    @Test
    void halfOfAnEscapedCharacterIsReplacedAndAWholeOneIsKept() throws IOException {
        write(
                "cut.tmj",
                """
                {"width": 2, "height": 2, "layers": [{"width": 2, "height": 2, "data": [1, 1, 1, 1]}],
                 "tilesets": [{"firstgid": 1, "tiles": [{"id": 0, "type": "elm\\ud83c\\udf33\\ud83c"}]}]}""");
        assertThat(learn(Map.of("size", 1), folder.resolve("cut.tmj"))
                        .tiles()
                        .get(0)
                        .name())
                .isEqualTo("elm\uD83C\uDF33\uFFFD");
    }

    @Test
    void whatTiledSavesThatCannotBeReadIsExplained() {
        assertThatThrownBy(
                        () -> learn(Map.of(), tiled("tmx", "<data encoding='base64' compression='zstd'>AAAA</data>")))
                .hasMessageContaining("is damaged");
        assertThatThrownBy(() -> learn(Map.of(), tiled("tmx", "<data encoding='csv'>1,2,1</data>")))
                .hasMessageContaining("does not have the 4 cells");
        assertThatThrownBy(() -> learn(Map.of(), tiled("tmx", "<data encoding='csv'>1,2,1,9</data>")))
                .hasMessageContaining("has no tile 8");
    }
}
