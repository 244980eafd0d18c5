package org.biomeforge.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Orientation;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.Story;
import org.biomeforge.api.map.TileMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A map that was learned from Tiled goes back in its owner's tilesets and layers. */
class TiledRoundTripTest extends TiledTestBase {
    @Test
    void theExportHasTheOwnersTilesetIdsAndLayersAfterSavingToo() throws Exception {
        TileMap map = generate(learnPairs(meadow()));
        Path tmx = export(map, "game/out/deep/m.tmx");
        assertThat(find(tmx, "//tileset/@source")).containsExactly("../../art/mine.tsx");
        assertThat(find(tmx, "//layer/@name")).containsExactly("Ground", "Props", "Collision");
        assertThat(find(tmx, "/map/group[@offsetx=2]/layer[@offsety=-3]/@opacity | //layer/@visible"))
                .containsExactly("0.5", "0");
        assertThat(find(tmx, "/map/@tilewidth | /map/@width")).containsExactlyInAnyOrder("8", "12");
        assertThat(ids(tmx, "Props"))
                .containsOnly(0L, 3L)
                .isEqualTo(pieces(map).stream()
                        .map(piece -> piece.tile().contains("spike") ? 3L : 0L)
                        .toList());
        assertThat(ids(tmx, "Collision")).containsOnly(0L, 4L);
        assertThat(export(reopened(map), "game/out/deep/again.tmx")).hasSameBinaryContentAs(tmx);
        assertThat(exportWarnings).isEmpty();
    }

    @Test
    void aProjectThatMovedIsFoundAndOneThatIsGoneIsCopied() throws Exception {
        TileMap map = generate(learnPairs(meadow()));
        Files.move(folder.resolve("game"), folder.resolve("renamed"));
        assertThat(find(export(map, "renamed/maps/m.tmx"), "//tileset/@source")).containsExactly("../art/mine.tsx");
        assertThat(exportWarnings).isEmpty();

        assertThat(find(export(map, "elsewhere/m.tmx"), "//tileset/@source")).containsExactly("m.mine.tsx");
        assertThat(find(folder.resolve("elsewhere/m.mine.tsx"), "//image/@source | //property/@name"))
                .containsExactly("m.t.png", "hurts");
        assertThat(folder.resolve("elsewhere/m.t.png")).hasSameBinaryContentAs(folder.resolve("renamed/art/t.png"));
        assertThat(exportWarnings).anyMatch(warning -> warning.contains("mine.tsx is not there"));
    }

    @Test
    void aCopyOfTheArtCountsOnlyForExportsIntoItsOwnProject() throws Exception {
        TileMap map = generate(learnPairs(meadow()));
        for (String copy : List.of("art", "fork/art")) {
            Files.createDirectories(folder.resolve(copy));
            for (String name : List.of("mine.tsx", "t.png")) {
                Files.copy(
                        folder.resolve("game/art").resolve(name),
                        folder.resolve(copy).resolve(name));
            }
        }
        assertThat(find(export(map, "out/m.tmx"), "//tileset/@source")).containsExactly("../game/art/mine.tsx");
        assertThat(find(export(map, "fork/maps/m.tmx"), "//tileset/@source")).containsExactly("../art/mine.tsx");
    }

    @Test
    void aDownloadBringsItsFilesAndNamesNoFolder() throws IOException {
        Path sample = tiledMap(
                "in.tmx",
                SQUARES,
                "<properties><property name='script' type='file' value='../run.lua'/></properties>",
                MINE,
                layer("name='a'", "1,1/1,1"));
        TileMap map = generate(learnPairs(sample));
        assertThat(render(map, "tmx"))
                .contains("source=\"mine.tsx\"", "\"run.lua\"")
                .doesNotContain(folder.toString());
        assertThat(export(map, "m.tmj")).content().contains("\"game/run.lua\"", "\"game/art/mine.tsx\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"orthogonal", "isometric", "staggered", "hexagonal"})
    void everyFlipComesBack(String orientation) throws Exception {
        long[] flags = orientation.equals("hexagonal")
                ? new long[] {1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14}
                : new long[] {2, 4, 6, 8, 10, 12, 14};
        for (long flag : flags) {
            long id = flag << 28 | 2;
            Path sample = tiledMap(
                    "in.tmx",
                    SQUARES.replace("orthogonal", orientation),
                    MINE,
                    layer("name='a'", "x,x,x/x,x,x/x,x,x".replace("x", "" + id)));
            Path tmx = export(generate(learnPairs(sample)), "m.tmx");
            assertThat(ids(tmx, "a")).containsOnly(id);
            assertThat(find(tmx, "/map/@orientation")).containsExactly(orientation);
        }
    }

    @Test
    void symmetryFlipsWholeStacksAndIsRefusedWhereTilesWouldNotFit() throws Exception {
        Path tmx = export(
                generate(learn(
                        Map.of("size", 1, "symmetry", 2),
                        tiledMap(
                                "in.tmx",
                                SQUARES,
                                MINE,
                                layer("name='a'", "1,1/1,1"),
                                layer("name='b'", "x,x/x,x".replace("x", "1073741827"))))),
                "m.tmx");
        assertThat(ids(tmx, "b"))
                .isEqualTo(ids(tmx, "a").stream()
                        .map(id -> id & 0x80000000L | 0x40000003L)
                        .toList());

        Path diamonds =
                tiledMap("iso.tmx", SQUARES.replace("orthogonal", "isometric"), MINE, layer("name='a'", "1,2/2,1"));
        assertThatThrownBy(() -> learn(Map.of("symmetry", 2), diamonds)).hasMessageContaining("use a symmetry of 1");
    }

    @Test
    void samplesShareTilesAndLayersWhateverTheirFirstIds() throws Exception {
        Path other = tiledMap(
                "other.tmx",
                SQUARES,
                "<tileset firstgid='1' name='extra' tilewidth='4' tileheight='4'><image source='../art/t.png'/></tileset>",
                MINE.replace("'1'", "'17'"),
                layer("name='Ground'", "17,17,17/17,17,17/17,17,17"),
                layer("name='Decals'", "0,0,0/0,2,0/0,0,0"));
        Biome biome = learnPairs(meadow(), other);
        assertThat(biome.tiles()).hasSize(4);
        Path tmx = export(generate(biome), "m.tmx");
        assertThat(find(tmx, "//tileset/@firstgid")).containsExactly("1", "5");
        assertThat(find(tmx, "//layer/@name")).containsExactly("Ground", "Decals", "Props", "Collision");
        assertThat(ids(tmx, "Decals")).containsOnly(0L, 6L);
    }

    @Test
    void whatIsNotInTheTilesetsIsDrawnIntoOneMore() throws Exception {
        TileMap map = generate(learnPairs(meadow()));
        List<Piece> palette = new ArrayList<>(map.palette());
        palette.add(new Piece("lava", Orientation.UPRIGHT, false, false, Optional.empty()));
        Story story = new Story(
                List.of(new MapObject("chest", 1, 2)), Map.of(), CellSet.of(IntStream.of(3)), List.of(), List.of());
        Path tmx = export(
                map.toBuilder()
                        .palette(palette)
                        .change(Map.of(0, palette.size() - 1))
                        .story(story)
                        .build(),
                "m.tmx");
        assertThat(find(tmx, "//tileset[@firstgid=5]/tile/@type")).containsExactly("lava", "fog", "chest");
        assertThat(ids(tmx, "Ground")).startsWith(5L);
        assertThat(ids(tmx, "fog")).startsWith(0L, 0L, 0L, 6L, 0L);
        assertThat(find(tmx, "//object[@x=8][@y=24]/@type")).containsExactly("chest");
        assertThat(exportWarnings).singleElement().asString().contains("'lava'");
    }

    @Test
    void aBiomeThatIsLearnedFromASavedMapKeepsTheIds() throws Exception {
        Biome again = learnPairs(export(generate(learnPairs(meadow())), "saved.json"));
        assertThat(ids(export(generate(again), "m.tmx"), "Props")).containsOnly(0L, 3L);

        assertThatThrownBy(() -> biome("id: b\ntiles: {a: {tiled: [1]}}"))
                .hasMessageContaining("needs the biome's own 'tiled'");
    }

    @Test
    void whatIsNotKeptIsNamed() throws IOException {
        Path sample = tiledMap(
                "in.tmx",
                "orientation='staggered' staggerindex='even' tilewidth='8' tileheight='4'",
                MINE,
                layer("name='Glow' mode='add'", "1,1/2,2/1,1"),
                "<objectgroup name='Spawns'><object id='1'/></objectgroup>");
        assertThat(String.join("\n", warningsOf(() -> learner(Map.of(), sample))))
                .contains("'Glow' keeps its blend mode", "'Spawns' is empty", "stagger index");
    }

    @Test
    void thePictureHasTheTilesOwnPixels() throws IOException {
        BufferedImage sheet = ImageIO.read(folder.resolve("game/art/t.png").toFile());
        Path sample = tiledMap(
                "in.tmx",
                "tilewidth='8' tileheight='4'",
                "<tileset firstgid='1' name='c'><tile id='0' x='8' y='8' width='8' height='8'><image source='../art/t.png' trans='ff00ff'/></tile></tileset>",
                layer("name='tall'", "0,0/0,1"));
        TileMap map = engine.generate(
                Request.of(learn(Map.of("size", 2), sample)).size(2, 2).build());
        BufferedImage picture = ImageIO.read(export(map, "m.png").toFile());
        assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(16, 8);
        assertThat(picture.getRGB(0, 0, 8, 8, null, 0, 8)).containsOnly(0);
        assertThat(picture.getRGB(8, 0, 8, 8, null, 0, 8))
                .isEqualTo(IntStream.of(sheet.getRGB(8, 8, 8, 8, null, 0, 8))
                        .map(argb -> argb == 0xFFFF00FF ? 0 : argb)
                        .toArray());
    }
}
