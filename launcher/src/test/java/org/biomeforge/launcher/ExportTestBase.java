package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.biomeforge.testing.TestFiles;

/** Maps with objects and awkward text, to export. */
abstract class ExportTestBase extends CliTestBase {
    static final String AWKWARD = "<b a=\"1\">&amp; 'x' \\ ]]> %s $HOME\n\t龍🐉";

    /** Writes m.json: fog, a hidden trap and a chest with awkward text. */
    void story(String biome) {
        cli.ok("generate --size 8x6 --seed 4 -o @m.json --biome", biome);
        cli.ok("edit @m.json place chest 1,1", "--label", AWKWARD, "--note", "SECRET " + AWKWARD);
        cli.ok("edit @m.json place trap 3,2 --hidden --label SECRET");
        cli.ok("edit @m.json fog 6,0:7,2");
    }

    /** A biome of one lopsided image in all eight orientations. */
    String imageBiome() throws IOException {
        BufferedImage image = new BufferedImage(4, 4, BufferedImage.TYPE_INT_ARGB);
        IntStream.range(1, 16).forEach(pixel -> image.setRGB(pixel % 4, pixel / 4, 0xFF000000 | pixel * 0x0F2B11));
        ImageIO.write(image, "png", folder.resolve("f.png").toFile());
        return cli.write("biome.yaml", "id: art\ntiles: {\"<f&>\": {image: f.png, rotate: true, mirror: true}}")
                .toString();
    }

    String kenneyBiome() throws IOException {
        Path kit = TestFiles.data("kenney-city");
        Files.createDirectories(folder.resolve("kit/Textures"));
        for (String file : List.of(
                "Textures/colormap.png",
                "grass.glb",
                "building-small-a.glb",
                "road-straight.glb",
                "road-intersection.glb")) {
            Files.copy(kit.resolve(file), folder.resolve("kit").resolve(file));
        }
        return cli.write(
                        "biome.yaml",
                        """
                id: kenney
                tiles:
                  grass: {edges: lot, model: kit/grass.glb}
                  house: {passable: false, edges: lot, model: kit/building-small-a.glb, vary: {rotate: true, mirror: true}}
                  road: {rotate: true, edges: {north: road, east: lot, south: road, west: lot}, model: kit/road-straight.glb}
                  cross: {edges: road, weight: 0.2, avoid: [cross], model: kit/road-intersection.glb}
                """)
                .toString();
    }

    JsonObject glbJson(String name) throws IOException {
        byte[] bytes = Files.readAllBytes(folder.resolve(name));
        int length = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(12);
        return JsonParser.parseString(new String(bytes, 20, length, StandardCharsets.UTF_8))
                .getAsJsonObject();
    }

    /** The largest difference in any channel of any pixel. */
    static int difference(BufferedImage one, BufferedImage other) {
        assertThat(List.of(one.getWidth(), one.getHeight())).containsExactly(other.getWidth(), other.getHeight());
        int most = 0;
        for (int pixel = 0; pixel < one.getWidth() * one.getHeight(); pixel++) {
            int a = one.getRGB(pixel % one.getWidth(), pixel / one.getWidth());
            int b = other.getRGB(pixel % one.getWidth(), pixel / one.getWidth());
            for (int shift = 0; shift < 32; shift += 8) {
                most = Math.max(most, Math.abs((a >> shift & 0xFF) - (b >> shift & 0xFF)));
            }
        }
        return most;
    }
}
