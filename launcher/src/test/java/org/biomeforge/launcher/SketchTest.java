package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import javax.imageio.ImageIO;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Terrain;
import org.biomeforge.scene.Scene;
import org.biomeforge.sketch.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SketchTest extends EngineTestBase {
    private static final String ISLE =
            """
            id: isle
            border: [sand]
            tiles:
              sand: {glyph: .}
              palm: {glyph: T, passable: false}
              rock: {glyph: "#", passable: false}
            """;

    private TileMap draw(Biome biome, Path file, int width, int height, int seed) {
        return engine.generate(Sketch.read(file, biome, engine)
                .applyTo(Request.of(biome), width, height)
                .seed("" + seed)
                .build());
    }

    @Test
    void marksPinLimitAndMaskAndTheBorderFollowsTheOutline() throws IOException {
        Biome biome = biome(ISLE);
        Path file = cli.write(
                "s.txt",
                "# an isle\r\nP = palm\r\nx = impassable, not palm\r\n---\r\n ???\r\n??P??\r\n?xT??\r\n??? ?\r\n\r\n");
        TileMap map = reopened(draw(biome, file, 5, 4, 1));
        assertThat(render(map, "text")).matches(" \\.{3} \n\\.[.T#]T[.T#]\\.\n\\.#T\\.\\.\n\\.{3} \\.\n");
        assertThat(List.of(map.at(2, 1).tile(), map.at(1, 2).tile())).containsExactly("palm", "rock");
        assertThat(map.grid().area()).isEqualTo(17);

        BufferedImage picture = picture(map, 4);
        assertThat(List.of(picture.getRGB(1, 1) >>> 24, picture.getRGB(5, 1) >>> 24))
                .containsExactly(0, 255);
        assertThat(render(map, "tmx")).containsPattern("\\s0,[1-9]\\d*,[1-9]\\d*,[1-9]\\d*,0,");
        assertThat(Scene.of(map).batches()).flatMap(Scene.Batch::instances).hasSize(17 + 1);

        Terrain terrain = new Terrain(engine, map, biome);
        assertThat(render(terrain.clear(new Area(0, 0, 4, 3)).map(), "text")).isEqualTo(" ... \n.....\n.....\n... .\n");
        assertThat(terrain.reroll(new Area(0, 0, 4, 3), "2").map().grid().area())
                .isEqualTo(17);
        assertThatThrownBy(() -> terrain.block(Area.of(0, 0))).hasMessage("0,0 is beyond the map's outline");
    }

    @Test
    void aMapsOwnTextIsASketchOfIt() throws IOException {
        Biome city = engine.biome("city");
        String text = render(engine.generate(Request.of(city).build()), "text");
        assertThat(render(draw(city, cli.write("s.txt", text), 15, 15, 9), "text"))
                .isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"weights", "heuristic", "rl"})
    void aPaintedPictureIsStretchedAndLeansByPlace(String policy) throws IOException {
        BufferedImage image = new BufferedImage(3, 1, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, 3, 1, new int[] {0xFF10E020, 0xFFFAFAFA, 0x10000000}, 0, 3);
        ImageIO.write(image, "png", folder.resolve("p.png").toFile());
        Biome desert = engine.biome("desert");
        Sketch sketch = Sketch.read(cli.write("s.txt", "#00ff00 = scrub * 1000\npicture: p.png\n"), desert, engine);
        TileMap map = engine.generate(
                sketch.applyTo(Request.of(desert).policy(policy), 30, 20).build());
        IntFunction<Long> scrub = west -> new Area(west, 0, west + 9, 19)
                .cells(30)
                .filter(cell -> map.at(cell).tile().equals("scrub"))
                .count();
        assertThat(scrub.apply(0)).isGreaterThan(140);
        assertThat(scrub.apply(10)).isLessThan(50);
        assertThat(cellsOf(map, "")).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(ints = {BufferedImage.TYPE_BYTE_GRAY, BufferedImage.TYPE_BYTE_INDEXED, BufferedImage.TYPE_INT_ARGB})
    void aPictureAloneIsAnOutline(int type) throws IOException {
        BufferedImage image = new BufferedImage(2, 1, type);
        image.setRGB(0, 0, 2, 1, new int[] {0xFF101010, type == BufferedImage.TYPE_INT_ARGB ? 0 : 0xFFFFFFFF}, 0, 2);
        ImageIO.write(image, "png", folder.resolve("p.png").toFile());
        assertThat(render(draw(biome(ISLE), folder.resolve("p.png"), 4, 1, 1), "text"))
                .isEqualTo("..  \n");
    }

    @Test
    void faultsAreNamedWithTheirPlace() throws IOException {
        cli.write("biome.yaml", ISLE);
        String command = "generate --seed 1 --biome @biome.yaml --sketch @s.txt";
        cli.write("s.txt", "P = plam\n---\nP");
        assertThat(cli.refused(command)).contains("s.txt:1:1", "did you mean 'palm'?");
        cli.write("s.txt", "...\n.Z.");
        assertThat(cli.refused(command)).contains("s.txt:2:2", "'Z' is not in the legend");
        cli.write("s.txt", "P = palm\n---\n?P?\n???");
        assertThat(cli.run(command).err())
                .contains("impossible", "because of: border", "because of: the sketch's P = palm");
    }
}
