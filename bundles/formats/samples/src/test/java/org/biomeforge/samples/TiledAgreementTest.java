package org.biomeforge.samples;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.testing.TestFiles;
import org.biomeforge.testing.TestPictures;
import org.biomeforge.testing.Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Has Tiled itself judge our pictures and exports. .ci/run installs it. */
@EnabledIfSystemProperty(named = "test.exports", matches = "true")
class TiledAgreementTest extends TiledTestBase {
    /** Each blend of a translucent layer may round the other way. */
    private static final int ROUNDING = 3;

    private static void runTiled(String... command) throws Exception {
        ProcessBuilder tiled = new ProcessBuilder(command).redirectErrorStream(true);
        tiled.environment().put("QT_QPA_PLATFORM", "offscreen");
        Tools.finish(tiled.start());
    }

    private BufferedImage drawnByTiled(Path map) throws Exception {
        Path png = folder.resolve("tiled.png");
        runTiled("tmxrasterizer", "--no-smoothing", map.toString(), png.toString());
        return ImageIO.read(png.toFile());
    }

    private void assertAgrees(TileMap map) throws Exception {
        BufferedImage ours = ImageIO.read(export(map, "m.png").toFile());
        for (String name : List.of("m.tmx", "m.tmj")) {
            assertThat(TestPictures.difference(ours, drawnByTiled(export(map, name))))
                    .as(name)
                    .isLessThanOrEqualTo(ROUNDING);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "desert",
                "hexagonal-mini",
                "isometric_grass_and_water",
                "orthogonal-outside",
                "perspective_walls"
            })
    void onTiledsOwnExamples(String name) throws Exception {
        assertAgrees(generate(learnPairs(TestFiles.data("tiled/" + name + ".tmx"))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "orientation='orthogonal' renderorder='left-up' tilewidth='6' tileheight='8'",
                "orientation='orthogonal' renderorder='right-up' tilewidth='8' tileheight='5'",
                "orientation='isometric' tilewidth='8' tileheight='4'",
                "orientation='staggered' staggeraxis='x' staggerindex='even' tilewidth='8' tileheight='4'",
                "orientation='staggered' staggeraxis='y' staggerindex='odd' tilewidth='8' tileheight='4'",
                "orientation='hexagonal' staggeraxis='x' staggerindex='odd' hexsidelength='4' tilewidth='8' tileheight='6'",
                "orientation='hexagonal' staggeraxis='y' staggerindex='even' hexsidelength='2' tilewidth='8' tileheight='8'"
            })
    void withFlipsTallTilesOffsetsTintsImagesAndTokens(String layout) throws Exception {
        Path sample = withTallTilesAndTints(layout);
        TileMap map = complete(sample, learnPairs(sample));
        assertThat(TestPictures.difference(ImageIO.read(export(map, "m.png").toFile()), drawnByTiled(sample)))
                .isLessThanOrEqualTo(ROUNDING);
        Story story = new Story(
                List.of(new MapObject("chest", 1, 2)), Map.of(), CellSet.of(IntStream.of(7)), List.of(), List.of());
        assertAgrees(map.toBuilder().story(story).build());
    }

    /** What Tiled writes as JSON we read, and what we write as JSON it reads, with nothing lost either way. */
    @Test
    void jsonKeepsAllThatXmlHas() throws Exception {
        // We name files by their real paths, and Tiled by the path that it was given.
        Path sample = TestFiles.data("tiled/orthogonal-outside.tmx").toRealPath();
        Biome biome = learnPairs(sample);
        runTiled(
                "tiled",
                "--export-map",
                "json",
                sample.toString(),
                folder.resolve("theirs.json").toString());
        Path ours = export(complete(folder.resolve("theirs.json"), biome), "ours.tmj");
        runTiled(
                "tiled",
                "--export-map",
                "json",
                ours.toString(),
                folder.resolve("back.json").toString());
        List<JsonObject> both = new ArrayList<>();
        for (String name : List.of("theirs.json", "back.json")) {
            JsonObject json = JsonParser.parseString(Files.readString(folder.resolve(name)))
                    .getAsJsonObject();
            json.getAsJsonArray("layers").forEach(layer -> List.of("data", "encoding", "compression")
                    .forEach(layer.getAsJsonObject()::remove));
            both.add(json);
        }
        assertThat(both.get(1)).isEqualTo(both.get(0));
        assertThat(TestPictures.difference(drawnByTiled(ours), drawnByTiled(sample)))
                .isZero();
    }
}
