package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class LearnCommandTest extends CliTestBase {
    private static final String ROOMS = "..........\n.####..##.\n.#~~#..##.\n.####.....\n..........\n..........\n";

    private void drawNoise(String name, String format, int side, int colors) throws IOException {
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
        image.setRGB(
                0, 0, side, side, new Random(1).ints(side * side, 0, colors).toArray(), 0, side);
        ImageIO.write(image, format, folder.resolve(name).toFile());
    }

    @Test
    void theCommandWritesABiomeThatPacksAndRefusesWhatItCannotLearn() throws IOException {
        cli.write("rooms.txt", ROOMS);
        assertThat(cli.ok("learn @rooms.txt -o @keep --symmetry 8 --wrap-input"))
                .startsWith("Learned 3 tiles in ");
        cli.ok("pack @keep -o @keep.jar");
        assertThat(cli.ok("generate --biome @keep.jar --seed 1 --size 12x7")).matches("([.#~]{12}\n){7}");
        assertThat(cli.refused("learn @rooms.txt -o @keep")).contains("exists already");

        drawNoise("photo.jpg", "jpg", 300, 1 << 24);
        assertThat(cli.refused("learn @photo.jpg -o @no")).contains("colours", "reduce it to a few colours");
        assertThat(cli.refused("learn @photo.jpg -o @no --tile big")).contains("such as 16x16");
        assertThat(cli.refused("learn @rooms.txt -o @no --symmetry 9")).contains("from 1 to 8");
        assertThat(folder.toFile().list()).noneMatch(name -> name.equals("no") || name.endsWith(".tmp"));
    }

    @Test
    void neitherTheHintNorTheBiomeReplacesASample() throws IOException {
        drawNoise("Cave.png", "png", 12, 2);
        assertThat(cli.ok("learn @Cave.png -o @cave")).endsWith(" -o cave-1.png\n");

        cli.write("mine/samples/rooms.txt", ROOMS);
        assertThat(cli.refused("learn @mine/samples/rooms.txt -o @mine/../mine"))
                .contains("exists already");
        assertThat(cli.refused("learn @mine/samples/rooms.txt -o @mine/samples/rooms.txt"))
                .contains("exists already");
        assertThat(cli.read("mine/samples/rooms.txt")).isEqualTo(ROOMS);
    }

    @Test
    void degenerateMapsAreWarnedOf() throws IOException {
        cli.write("few.txt", "ab\ncd");
        assertThat(cli.run("learn @few.txt --pattern 2 -o @few").err()).containsOnlyOnce("warning: no 24x24 map fits");
    }
}
