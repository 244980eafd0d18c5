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
import org.biomeforge.runtime.Lease;
import org.biomeforge.runtime.Platform;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;

/** One platform for all the tests of a class, as they leave it unchanged. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class EngineTestBase extends CliTestBase {
    Engine engine;
    private Platform platform;
    private Lease lease;

    @BeforeAll
    void startPlatform() {
        platform = Home.platform(failure -> {});
        lease = platform.lease();
        engine = lease.engine();
    }

    @AfterAll
    void stopPlatform() {
        lease.close();
        platform.close();
    }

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
