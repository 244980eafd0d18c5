package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.biomeforge.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TilesetTest extends CliTestBase {
    private static final int RED = 0xFFFF0000;

    /** Writes a set whose tile "f" has a red pixel in the middle of its top row and in its top right corner. */
    private void writeSet(String symmetry, String rules) throws IOException {
        cli.write(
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
        String pin = "1,0=f@" + rotation + (mirrored ? "m" : "");
        cli.ok("generate --biome @Set.xml --size 2x1 --pin 0,0=f@0 --cell-size 3 -o @m.png --pin " + pin);
        assertThat(List.of(
                        cli.image("m.png").getRGB(3 + x1, y1),
                        cli.image("m.png").getRGB(3 + x2, y2)))
                .containsOnly(RED);
    }

    @ParameterizedTest
    @CsvSource({"X, 1", "I, 2", "\\, 2", "T, 4", "L, 4", "F, 8"})
    void eachSymmetryClassHasItsVariants(String symmetry, int variants) throws IOException {
        writeSet(symmetry, "");
        assertThat(cli.ok("check @Set.xml --size 1x1")).contains("1 tile in " + variants + " variant");
    }

    @Test
    void problemsHaveLinesAndEntitiesAreRefused() throws IOException {
        writeSet("L", "\n<neighbor left='g 1' right='f'/>");
        assertThat(cli.refused("generate --biome @Set.xml")).contains("@Set.xml:2:", "unknown tile 'g'");
        Path secret = cli.write("secret.txt", "hunter2");
        cli.write("Set.xml", "<!DOCTYPE set [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><set>&e;</set>");
        assertThat(cli.refused("generate --biome @Set.xml")).contains("DOCTYPE").doesNotContain("hunter2");
    }

    @Test
    void aSubsetKeepsItsTilesAndAMistypedOneIsNamed() throws IOException {
        String knots = TestFiles.data("mxgmn/tilesets/Knots.xml").toString();
        cli.ok("generate --seed 1 -o @m.json --biome", knots + "#Standard");
        assertThat(cli.json("m.json").getAsJsonArray("palette"))
                .extracting(piece -> piece.getAsJsonObject().get("tile").getAsString())
                .containsOnly("corner", "cross", "empty", "line");
        assertThat(cli.refused("generate --biome", knots + "#standard")).contains("did you mean 'Standard'?");
    }

    /** Rules and images are read apart, so pipes join only if both have been understood. */
    @ParameterizedTest
    @ValueSource(strings = {"Standard", "TE", "Dense"})
    void knotsJoinAtEverySeam(String subset) throws IOException {
        cli.ok(
                "generate --seed 1 --wrap --size 12x12 --cell-size 10 -o @m.png --biome",
                TestFiles.data("mxgmn/tilesets/Knots.xml") + "#" + subset);
        BufferedImage picture = cli.image("m.png");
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
        cli.ok(
                "generate --size 1x1 --pin 0,0=cliff@270 -o @m.json --biome",
                sets.resolve("Summer.xml").toString());
        cli.ok("render @m.json -o @m.png");
        BufferedImage expected = ImageIO.read(sets.resolve("Summer/cliff 1.png").toFile());
        assertThat(cli.image("m.png").getRGB(0, 0, 48, 48, null, 0, 48))
                .isEqualTo(expected.getRGB(0, 0, 48, 48, null, 0, 48));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Summer.xml", "Castle.xml", "Circuit.xml"})
    void largeMapsFinish(String set) {
        String rows = cli.ok(
                "generate --seed 1 --count 3 --size 256x256 --biome",
                TestFiles.data("mxgmn/tilesets/" + set).toString());
        assertThat(rows.lines().filter(row -> row.length() == 256)).hasSize(3 * 256);
    }
}
