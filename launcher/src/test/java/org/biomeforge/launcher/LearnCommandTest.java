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
    void aTiledMapIsCompletedPackedEditedAndExportedInItsOwnTileset() throws IOException {
        drawNoise("sheet.png", "png", 4, 1 << 24);
        cli.write("set.tsx", "<tileset name='set' tilewidth='2' tileheight='2'><image source='sheet.png'/></tileset>");
        String map = "<map width='3' height='3' tilewidth='2' tileheight='2'><tileset firstgid='7' source='set.tsx'/>"
                + "<layer name='Floor' width='3' height='3'><data encoding='csv'>%s</data></layer>%s</map>";
        cli.write("in.tmx", map.formatted("7,7,7,7,8,7,7,7,7", ""));
        cli.write("half.tmx", map.formatted("8,0,0,0,0,0,0,0,0", "<objectgroup><object name='door'/></objectgroup>"));
        cli.ok("learn @in.tmx --pattern 1 -o @floors");
        assertThat(cli.read("floors/biome.yaml")).contains(": \"../set.tsx\"").doesNotContain(folder.toString());
        cli.ok("pack @floors -o @floors.jar");
        cli.ok("generate --biome @floors.jar --from @half.tmx --size 4x3 --seed 1 -o @m.json");
        cli.ok("edit @m.json --biome @floors.jar paint tile1 3,2");
        cli.write("out/.keep", "");
        cli.ok("render @m.json -o @out/m.tmx");
        assertThat(cli.read("out/m.tmx")).contains("source=\"../set.tsx\"", "name=\"door\"", "\n8,7,", ",7,8\n");
        assertThat(cli.refused("generate --biome @floors --from @half.tmx -o @half.tmx"))
                .contains("half.tmx");
    }

    @Test
    void degenerateMapsAreWarnedOf() throws IOException {
        cli.write("few.txt", "ab\ncd");
        assertThat(cli.run("learn @few.txt --pattern 2 -o @few").err()).containsOnlyOnce("warning: no 24x24 map fits");
    }
}
