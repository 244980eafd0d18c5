package org.biomeforge.yaml.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.biomeforge.api.look.Art;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SheetsTest {
    @TempDir
    @SuppressWarnings("NullAway.Init")
    Path path;

    private BufferedImage drawSheet(int type, boolean interlaced) throws IOException {
        BufferedImage sheet = new BufferedImage(19, 13, type);
        Random random = new Random(1);
        for (int pixel = 0; pixel < 19 * 13; pixel++) {
            sheet.setRGB(pixel % 19, pixel / 19, random.nextInt());
        }
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setProgressiveMode(interlaced ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        Files.deleteIfExists(path.resolve("s.png"));
        try (ImageOutputStream out =
                ImageIO.createImageOutputStream(path.resolve("s.png").toFile())) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(sheet, null, null), settings);
        }
        return sheet;
    }

    private static String biome(String image) {
        return "id: a\nsheets: {s.png: {tile: 5x4, margin: 1, spacing: 1}}\ntiles:\n  t:\n    image: " + image;
    }

    private int[] pixels(String image) throws IOException {
        Art art = new Folder(path)
                .read(biome(image))
                .variants()
                .get(0)
                .look()
                .image()
                .orElseThrow();
        return ImageIO.read(new ByteArrayInputStream(art.bytes()))
                .getRGB(0, 0, art.width(), art.height(), null, 0, art.width());
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                BufferedImage.TYPE_INT_ARGB,
                BufferedImage.TYPE_INT_RGB,
                BufferedImage.TYPE_BYTE_INDEXED,
                BufferedImage.TYPE_BYTE_BINARY
            })
    void aCellIsNamedByItsNumberOrItsPlace(int type) throws IOException {
        for (boolean interlaced : new boolean[] {false, true}) {
            int[] cell = drawSheet(type, interlaced).getRGB(13, 6, 5, 4, null, 0, 5);
            assertThat(pixels("s.png#5")).isEqualTo(cell);
            assertThat(pixels("s.png#2,1")).isEqualTo(cell);
        }
    }

    @Test
    void laterImagesLieOnEarlierOnes() throws IOException {
        BufferedImage sheet = drawSheet(BufferedImage.TYPE_INT_RGB, false);
        BufferedImage top = new BufferedImage(1, 2, BufferedImage.TYPE_INT_ARGB);
        top.setRGB(0, 1, 0xFFFF0000);
        ImageIO.write(top, "gif", path.resolve("top.gif").toFile());
        int[] expected = sheet.getRGB(1, 1, 5, 4, null, 0, 5);
        Arrays.fill(expected, 10, 20, 0xFFFF0000);
        assertThat(pixels("[s.png#0, top.gif]")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "s.png#6 | 3 columns and 2 rows",
                "s.png#3,0 | 3 columns and 2 rows",
                "other.png#1 | is not under",
                "[s.png#1,1] | put a cell in quotes"
            })
    void aWrongCellIsExplained(String image, String cause) throws IOException {
        drawSheet(BufferedImage.TYPE_INT_RGB, false);
        assertThat(new Folder(path).problems(biome(image)))
                .singleElement()
                .asString()
                .contains(cause);
    }
}
