package org.biomeforge.tileset.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Turn;
import org.biomeforge.testing.EngineTestBase;
import org.biomeforge.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TilesetTest extends EngineTestBase {
    private static final int RED = 0xFFFF0000;

    private Biome ownSet() {
        return engine.biome(folder.resolve("Set.xml").toString());
    }

    private static Biome peersSet(String file, String subset) {
        return engine.biome(TestFiles.data("mxgmn/tilesets/" + file) + subset);
    }

    /** Writes a set whose tile "f" has a red pixel in the middle of its top row and in its top right corner. */
    private void writeSet(String symmetry, String rules) throws IOException {
        write(
                "Set.xml",
                "<set><tiles><tile name='f' symmetry='" + symmetry + "' weight='2'/></tiles><neighbors>" + rules
                        + "</neighbors></set>");
        BufferedImage image = new BufferedImage(3, 3, BufferedImage.TYPE_INT_RGB);
        image.setRGB(1, 0, RED);
        image.setRGB(2, 0, RED);
        ImageIO.write(
                image,
                "png",
                Files.createDirectories(folder.resolve("Set")).resolve("f.png").toFile());
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, false, 1, 0, 2, 0", "1, 270, false, 0, 1, 0, 0", "2, 180, false, 1, 2, 0, 2", "3, 90, false, 2, 1, 2, 2",
        "4, 0, true, 1, 0, 0, 0", "5, 90, true, 2, 1, 2, 0", "6, 180, true, 1, 2, 2, 2", "7, 270, true, 0, 1, 0, 2"
    })
    void variantsTurnCounterClockwiseAndThenFlip(
            int variant, int rotation, boolean mirrored, int x1, int y1, int x2, int y2) throws IOException {
        writeSet("F", "<neighbor left='f' right='f " + variant + "'/>");
        Biome biome = ownSet();
        List<Pin> pins = List.of(Pin.of(0, 0, "f@0", biome), Pin.of(1, 0, "f@" + new Turn(rotation, mirrored), biome));
        BufferedImage picture =
                picture(engine.generate(Request.of(biome).size(2, 1).pins(pins).build()), 3);
        assertThat(List.of(picture.getRGB(3 + x1, y1), picture.getRGB(3 + x2, y2)))
                .containsOnly(RED);
    }

    @ParameterizedTest
    @CsvSource({"X, 1", "I, 2", "\\, 2", "T, 4", "L, 4", "F, 8"})
    void eachSymmetryClassHasItsVariants(String symmetry, int variants) throws IOException {
        writeSet(symmetry, "");
        assertThat(ownSet().variants()).hasSize(variants);
    }

    @Test
    void problemsHaveLinesAndEntitiesAreRefused() throws IOException {
        writeSet("L", "\n<neighbor left='g 1' right='f'/>");
        assertThatThrownBy(this::ownSet).hasMessageContainingAll("Set.xml:2:", "unknown tile 'g'");
        Path secret = write("secret.txt", "hunter2");
        write("Set.xml", "<!DOCTYPE set [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><set>&e;</set>");
        assertThatThrownBy(this::ownSet).hasMessageContaining("DOCTYPE").hasMessageNotContaining("hunter2");
    }

    @Test
    void aSubsetKeepsItsTilesAndAMistypedOneIsNamed() throws IOException {
        assertThat(peersSet("Knots.xml", "#Standard").tiles())
                .map(Tile::name)
                .containsOnly("corner", "cross", "empty", "line");
        assertThatThrownBy(() -> peersSet("Knots.xml", "#standard")).hasMessageContaining("did you mean 'Standard'?");
    }

    @Test
    void aNearlyNamedImageIsNamedAndATiledTilesetIsRefusedAsOne() throws IOException {
        writeSet("X", "");
        write("Set.xml", "<set><tiles><tile name='ff'/></tiles></set>");
        Files.move(folder.resolve("Set/f.png"), folder.resolve("Set/FF.jpeg"));
        assertThatThrownBy(this::ownSet).hasMessageContaining("did you mean 'Set/FF.jpeg'?");
        write("Set.xml", "<tileset name='a' tilewidth='8'/>");
        assertThatThrownBy(this::ownSet).hasMessageContaining("this is a Tiled tileset");
    }

    /** Rules and images are read apart, so pipes join only if both have been understood. */
    @ParameterizedTest
    @ValueSource(strings = {"Standard", "TE", "Dense"})
    void knotsJoinAtEverySeam(String subset) throws IOException {
        Request request = Request.of(peersSet("Knots.xml", "#" + subset))
                .seed("1")
                .wrap(true)
                .size(12, 12)
                .build();
        BufferedImage picture = picture(engine.generate(request), 10);
        for (int seam = 0; seam < 120; seam += 10) {
            for (int along = 4; along < 120; along += 10) {
                assertThat(picture.getRGB(seam, along)).isEqualTo(picture.getRGB((seam + 119) % 120, along));
                assertThat(picture.getRGB(along, seam)).isEqualTo(picture.getRGB(along, (seam + 119) % 120));
            }
        }
    }

    @Test
    void uniqueTilesAreDrawnWithTheirOwnImages() throws IOException {
        Path sets = TestFiles.data("mxgmn/tilesets");
        Biome summer = peersSet("Summer.xml", "");
        TileMap map = engine.generate(Request.of(summer)
                .size(1, 1)
                .pins(List.of(Pin.of(0, 0, "cliff@270", summer)))
                .build());
        BufferedImage expected = ImageIO.read(sets.resolve("Summer/cliff 1.png").toFile());
        assertThat(picture(reopened(map), 48).getRGB(0, 0, 48, 48, null, 0, 48))
                .isEqualTo(expected.getRGB(0, 0, 48, 48, null, 0, 48));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Summer.xml", "Castle.xml", "Circuit.xml"})
    void largeMapsFinish(String set) {
        Request.Builder request = Request.of(peersSet(set, "")).size(256, 256);
        for (String seed : List.of("1", "2", "3")) {
            assertThat(engine.generate(request.seed(seed).build()).fallbacks()).isEmpty();
        }
    }
}
