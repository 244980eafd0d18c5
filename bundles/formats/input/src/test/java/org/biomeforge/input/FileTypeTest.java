package org.biomeforge.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class FileTypeTest {
    private static FileType typeOf(String text) {
        return FileType.of(text.getBytes(UTF_8));
    }

    @Test
    void picturesAreKnownByWhatEncodersWrite() throws IOException {
        for (FileType type : List.of(FileType.PNG, FileType.JPEG, FileType.GIF, FileType.BMP, FileType.TIFF)) {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            ImageIO.write(new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB), type.name(), file);
            assertThat(FileType.of(file.toByteArray())).isEqualTo(type);
        }
    }

    @Test
    void archivesAndNoiseAreNotText() throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        new ZipOutputStream(zip).close();
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        new GZIPOutputStream(gzip).close();
        byte[] noise = new byte[2000];
        new Random(1).nextBytes(noise);
        assertThat(FileType.of(zip.toByteArray())).isEqualTo(FileType.ZIP);
        assertThat(FileType.of(gzip.toByteArray())).isEqualTo(FileType.GZIP);
        assertThat(FileType.of(noise)).isEqualTo(FileType.BINARY);
        assertThat(FileType.of(new byte[100])).isEqualTo(FileType.BINARY);
    }

    @Test
    void drawingsAreTextWhateverTheyStartWith() {
        assertThat(List.of("", "BMMB\nBMMB\nBMMB\nBMMB\n", "<>--\n[]--\n", "[]..\n[]..\n", "{..}\n", "<a>.\n....\n"))
                .allMatch(drawing -> typeOf(drawing) == FileType.TEXT);
    }

    @Test
    void jsonAndXmlAreKnownInAnyEncodingAndWhenCutShort() {
        assertThat(List.of("{ \"width\": 3, \"hei", "\uFEFF\n[[1, 2], [3, 4]]\n", "{}"))
                .allMatch(json -> typeOf(json) == FileType.JSON);
        String tileset = "<?xml version=\"1.0\"?>\n<!-- not a <map> -->\n<tileset name=\"a\">";
        assertThat(FileType.xmlRoot(tileset.getBytes(UTF_16))).isEqualTo("tileset");
        assertThat(FileType.xmlRoot("<set>\n<tiles></tiles>".getBytes(UTF_8))).isEqualTo("set");
        assertThat(FileType.xmlRoot("plain".getBytes(UTF_8))).isEmpty();
    }

    @Test
    void aBiomeIsNotTakenForADrawing() {
        byte[] biome = "# A moor\r\nid: moor\r\ntiles:\r\n  heath: {}\r\n".getBytes(UTF_8);
        assertThatThrownBy(() -> Text.lines("moor.txt", biome))
                .hasMessage("moor.txt: this is a biome, not a drawing in characters");
        assertThat(Text.lines("a.txt", "id: x\n.....\n".getBytes(UTF_8))).startsWith("id: x", ".....");
    }

    @Test
    void aRefusalSaysWhatTheFileIsAndWhatToDo() {
        assertThat(FileType.refusal("a.png", "RIFF\0\0\0\0WEBPVP8 ".getBytes(ISO_8859_1), "a sketch"))
                .hasMessage("a.png: this is a WebP picture, not a sketch; to use it as a picture, export it as PNG");
    }
}
