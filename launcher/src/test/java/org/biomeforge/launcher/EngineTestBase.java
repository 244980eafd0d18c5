package org.biomeforge.launcher;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.biomeforge.api.Engine;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.launcher.cli.Home;
import org.biomeforge.wfc.Biomeforge;
import org.junit.jupiter.api.TestInstance;

/** One engine of the built-in bundles, for all the tests that add no plugin. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class EngineTestBase extends CliTestBase {
    static Engine engine = Biomeforge.load(Home.builtInBundles());

    Biome biome(String yaml) throws IOException {
        return engine.biome(cli.write("biome.yaml", yaml).toString());
    }

    static List<Piece> pieces(TileMap map) {
        return IntStream.range(0, map.width() * map.height()).mapToObj(map::at).toList();
    }

    static long cellsOf(TileMap map, String tile) {
        return pieces(map).stream().filter(piece -> piece.tile().equals(tile)).count();
    }

    String render(TileMap map, String format) throws IOException {
        return new String(bytes(map, format, 8), StandardCharsets.UTF_8);
    }

    byte[] bytes(TileMap map, String format, int cellPixels) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        engine.render(map, format, Output.to(out).withCellPixels(cellPixels).withCompanions((ending, bytes) -> ending));
        return out.toByteArray();
    }

    BufferedImage picture(TileMap map, int cellPixels) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(bytes(map, "png", cellPixels)));
    }

    TileMap reopened(TileMap map) throws IOException {
        return engine.open(cli.write("saved.json", render(map, "json")));
    }
}
