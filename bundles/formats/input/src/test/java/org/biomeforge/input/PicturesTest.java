package org.biomeforge.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.api.look.Art;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our decoders against Java's encoders. */
class PicturesTest {
    /** Noise with runs in it, of a width that needs padding, and large enough to fill a GIF's table of codes. */
    private static BufferedImage picture(int bits, int transparentIndex) {
        Random random = new Random(bits);
        BufferedImage image = new BufferedImage(131, 97, BufferedImage.TYPE_INT_RGB);
        if (bits <= 8) {
            int[] colors = random.ints(1 << bits).toArray();
            IndexColorModel palette = new IndexColorModel(bits, colors.length, colors, 0, false, transparentIndex, 0);
            int type = bits == 8 ? BufferedImage.TYPE_BYTE_INDEXED : BufferedImage.TYPE_BYTE_BINARY;
            image = new BufferedImage(131, 97, type, palette);
        } else if (bits == 16) {
            image = new BufferedImage(131, 97, BufferedImage.TYPE_USHORT_565_RGB);
        }
        int color = 0;
        for (int pixel = 0; pixel < 131 * 97; pixel++) {
            color = random.nextInt(3) == 0 ? color : random.nextInt() | (transparentIndex < 0 ? 0xFF000000 : 0);
            image.setRGB(pixel % 131, pixel / 131, color);
        }
        return image;
    }

    private static byte[] encode(BufferedImage image, String format, String variety) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        if (format.equals("bmp")) {
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionType(variety);
        } else {
            settings.setProgressiveMode(
                    variety.equals("interlaced") ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(file)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), settings);
        }
        return file.toByteArray();
    }

    private static int[] pixels(byte[] file) throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(file));
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .map(argb -> argb >>> 24 == 0 ? 0 : argb)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "bmp,1,BI_RGB,-1", "bmp,4,BI_RGB,-1", "bmp,8,BI_RGB,-1", "bmp,24,BI_RGB,-1", "bmp,16,BI_BITFIELDS,-1",
        "bmp,8,BI_RLE8,-1", "gif,1,plain,-1", "gif,4,interlaced,-1", "gif,8,plain,7", "gif,8,interlaced,-1"
    })
    void everyVarietyBecomesAPngOfTheSamePixels(String format, int bits, String variety, int transparentIndex)
            throws IOException {
        byte[] file = encode(picture(bits, transparentIndex), format, variety);
        Art art = Pictures.read("named.jpg", file);
        assertThat(art.mediaType()).isEqualTo("image/png");
        assertThat(pixels(art.bytes())).isEqualTo(pixels(file));
        assertThatThrownBy(() -> Pictures.read("half", Arrays.copyOf(file, file.length / 2)))
                .hasMessage("the image 'half' is damaged or cut short");
    }

    @ParameterizedTest
    @CsvSource({"bmp,BI_RLE8", "gif,plain"})
    void damageIsReadPastOrRefusedAsBadInput(String format, String variety) throws IOException {
        byte[] file = encode(picture(8, -1).getSubimage(0, 0, 9, 9), format, variety);
        Random random = new Random(1);
        int refused = 0;
        for (int attempt = 0; attempt < 300; attempt++) {
            byte[] damaged = file.clone();
            damaged[random.nextBoolean() ? random.nextInt(40) : file.length - 1 - random.nextInt(80)] ^=
                    (byte) (1 << random.nextInt(8));
            try {
                Pictures.read("a", damaged);
            } catch (InputException expected) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 299);
    }

    @Test
    void anAnimationIsWarnedOf() throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(file)) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            writer.writeToSequence(new IIOImage(picture(4, -1), null, null), null);
            writer.writeToSequence(new IIOImage(picture(1, -1), null, null), null);
            writer.endWriteSequence();
        }
        try (ReadLog log = ReadLog.open()) {
            assertThat(pixels(Pictures.read("a.gif", file.toByteArray()).bytes()))
                    .isEqualTo(pixels(file.toByteArray()));
            assertThat(log.warnings()).singleElement().asString().contains("only its first frame");
        }
    }

    @Test
    void conversionStopsAtTheSharedLimit() throws IOException {
        byte[] gif = encode(picture(1, -1), "gif", "plain");
        Allowance pixels = Pictures.newAllowance();
        pixels.spend((64 << 20) - 131 * 97);
        Pictures.read("a", gif, pixels);
        assertThatThrownBy(() -> Pictures.read("b", gif, pixels)).hasMessageContaining("67,108,864 pixels");
    }

    @Test
    void anotherTypeOfFileIsRefusedAsWhatItIs() {
        assertThatThrownBy(() -> Pictures.read(
                        "a.png", "version https://git-lfs.github.com/spec/v1".getBytes(StandardCharsets.UTF_8)))
                .hasMessageStartingWith("'a.png' is a Git LFS pointer, not a PNG");
    }
}
