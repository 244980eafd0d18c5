package org.biomeforge.yaml.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.biomeforge.api.io.ReadLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slips that could be read as something else in silence, or refused for the wrong reason. */
class MisreadingTest {
    private final Folder folder;

    MisreadingTest(@TempDir Path path) {
        folder = new Folder(path);
    }

    private Path picture(String name, String format) throws IOException {
        Path file = folder.path().resolve(name);
        Files.createDirectories(file.resolveSibling(""));
        ImageIO.write(new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB), format, file.toFile());
        return file;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            edges: a, b|edges: [a, b]
            edges: (a, b)|edges: [a, b]
            neighbors: t, u|neighbors: [t, u]
            avoid: t,u|avoid: [t, u]
            size: 2, 3|size: [2, 3]
            """)
    void aListWithoutItsBracketsIsAList(String slip, String meant) throws IOException {
        String start = "id: a\ntiles:\n  u:\n  t:\n    ";
        assertThat(Folder.meaning(folder.read(start + slip))).isEqualTo(Folder.meaning(folder.read(start + meant)));
    }

    @Test
    void aQuotedCommaIsPartOfALabel() throws IOException {
        assertThat(folder.read("id: a\ntiles: {t: {edges: 'a, b'}}")
                        .variants()
                        .get(0)
                        .edge(0))
                .containsExactly("a, b");
    }

    @ParameterizedTest
    @CsvSource({"4097,{}", "1025,{rotate: true}"})
    void tooManyTilesAreRefusedForThatAlone(int tiles, String keys) throws IOException {
        String yaml = IntStream.range(0, tiles)
                .mapToObj(tile -> "  t" + tile + ": " + keys + "\n")
                .collect(Collectors.joining("", "id: a\nborder: t0\ntiles:\n", ""));
        assertThat(folder.problems(yaml)).singleElement().asString().contains("from 1 to 4096 tiles");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFileThatDiffersInItsCapitalsIsNamed() throws IOException {
        picture("Art/Grass.PNG", "png");
        assertThatThrownBy(() -> folder.read("id: a\ntiles: {t: {image: art/grass.png}}"))
                .hasMessageContaining("did you mean 'Art/Grass.PNG'? Capitals matter.");
    }

    @Test
    void artIsKnownByItsContentAndLoggedAsRead() throws IOException {
        Path bitmap = picture("a.png", "bmp");
        Path gif = picture("b", "gif");
        try (ReadLog log = ReadLog.open()) {
            assertThat(folder.read("id: a\ntiles: {a: {image: a.png}, b: {image: b}}")
                            .variants())
                    .allMatch(tile ->
                            tile.look().image().orElseThrow().mediaType().equals("image/png"));
            assertThat(log.files()).contains(bitmap, gif, folder.path().resolve("biome.yaml"));
        }
    }

    @Test
    void anotherKindOfFileIsRefusedAsWhatItIs() throws IOException {
        assertThat(folder.inspect(Files.readAllBytes(picture("a", "gif"))).problems())
                .singleElement()
                .asString()
                .contains("this is a GIF picture, not a biome");
    }
}
