package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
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
import org.biomeforge.testing.EngineTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What exports, edits and the shipped policies make of a sketch. */
class OutlinedMapTest extends EngineTestBase {
    @Test
    void anOutlineSurvivesExportsAndEdits() throws IOException {
        Biome biome = biome("id: isle\ntiles: {sand: {glyph: .}, rock: {passable: false}}");
        Sketch sketch = Sketch.read(write("s.txt", " ???\n?????\n?????\n??? ?"), biome, engine);
        TileMap map =
                reopened(engine.generate(sketch.applyTo(Request.of(biome), 5, 4).build()));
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

    @ParameterizedTest
    @ValueSource(strings = {"weights", "heuristic", "rl"})
    void aPaintedPictureIsStretchedAndLeansByPlace(String policy) throws IOException {
        BufferedImage image = new BufferedImage(3, 1, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, 3, 1, new int[] {0xFF10E020, 0xFFFAFAFA, 0x10000000}, 0, 3);
        ImageIO.write(image, "png", folder.resolve("p.png").toFile());
        Biome desert = engine.biome("desert");
        Sketch sketch = Sketch.read(write("s.txt", "#00ff00 = scrub * 1000\npicture: p.png\n"), desert, engine);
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
}
