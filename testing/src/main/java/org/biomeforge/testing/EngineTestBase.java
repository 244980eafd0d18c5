package org.biomeforge.testing;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.biomeforge.api.Engine;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.wfc.Biomeforge;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Gives a test an empty folder and a real engine. The engine has the extensions, biomes and policies on the test's class
 * path, so a module names those that it needs as test dependencies.
 */
@Timeout(300)
public abstract class EngineTestBase {
    protected static Engine engine = Biomeforge.load(projectJars());

    @TempDir
    @SuppressWarnings("NullAway.Init")
    protected Path folder;

    protected EngineTestBase() {}

    /** The project's own jars on the class path, among which are the biomes and the trained policies. */
    public static List<Path> projectJars() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(entry -> String.valueOf(entry.getFileName()).matches("biomeforge-.*\\.jar"))
                .toList();
    }

    protected Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    protected Biome biome(String yaml) throws IOException {
        return engine.biome(write("biome.yaml", yaml).toString());
    }

    protected static List<Piece> pieces(TileMap map) {
        return IntStream.range(0, map.grid().size()).mapToObj(map::at).toList();
    }

    protected static long cellsOf(TileMap map, String tile) {
        return pieces(map).stream().filter(piece -> piece.tile().equals(tile)).count();
    }

    /** The tiles' glyphs, row by row and level by level, for a module that has no renderer. */
    protected static String glyphs(TileMap map) {
        StringBuilder rows = new StringBuilder();
        for (int cell = 0; cell < map.extent().size(); cell++) {
            rows.append(map.at(cell).lookOrPlain().glyph()).append(map.extent().x(cell) == map.width() - 1 ? "\n" : "");
        }
        return rows.toString();
    }

    protected static String render(TileMap map, String format) throws IOException {
        return new String(bytes(map, format, 8), StandardCharsets.UTF_8);
    }

    /** The main file of a format. Its companions are dropped. */
    protected static byte[] bytes(TileMap map, String format, int cellPixels) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        engine.render(map, format, Output.to(out).withCellPixels(cellPixels).withCompanions((ending, bytes) -> ending));
        return out.toByteArray();
    }

    protected static BufferedImage picture(TileMap map, int cellPixels) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(bytes(map, "png", cellPixels)));
    }

    protected TileMap reopened(TileMap map) throws IOException {
        return engine.open(write("saved.json", render(map, "json")));
    }
}
