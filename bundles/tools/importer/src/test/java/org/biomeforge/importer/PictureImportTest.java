package org.biomeforge.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.input.SheetCut;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PictureImportTest extends ImportTestBase {
    private static final int SIDE = 16;
    private static final int GRASS = 0x60B040;
    private static final int DARK_GRASS = 0x307030;
    private static final int ROAD = 0xA08050;

    /** @param roads a bit for each side that a road leaves by, clockwise from the north */
    private static int roadTile(int roads, int x, int y, int grass) {
        double east = x + 0.5 - SIDE / 2.0;
        double south = y + 0.5 - SIDE / 2.0;
        int side = Math.abs(east) > Math.abs(south) ? east > 0 ? 1 : 3 : south > 0 ? 2 : 0;
        return hasRoad(roads, side) && Math.min(Math.abs(east), Math.abs(south)) < 3 ? ROAD : grass;
    }

    private static boolean hasRoad(int roads, int side) {
        return (roads >> side & 1) != 0;
    }

    private Path drawRoads(int... all) {
        for (int roads : all) {
            draw("tiles/" + roads + ".png", SIDE, SIDE, (x, y) -> roadTile(roads, x, y, GRASS));
        }
        return folder.resolve("tiles");
    }

    private static void assertOnlyLikeSidesMeet(Biome biome) {
        List<Variant> variants = biome.variants();
        for (int one = 0; one < variants.size(); one++) {
            for (int other = 0; other < variants.size(); other++) {
                for (int side = 0; side < biome.topology().sides(); side++) {
                    assertThat(biome.allows(one, side, other))
                            .as("%s, %d, %s", variants.get(one), side, variants.get(other))
                            .isEqualTo(showsRoad(biome, one, side)
                                    == showsRoad(biome, other, biome.topology().opposite(side)));
                }
            }
        }
    }

    private static boolean showsRoad(Biome biome, int index, int side) {
        Variant variant = biome.variants().get(index);
        return hasRoad(
                Integer.parseInt(variant.tile().name().replaceFirst(".*-", "")),
                biome.topology().move(side, variant.turn().inverse()));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "14, 0", "0, 2", "0, 4", "8, 2"})
    void edgesAreFoundThroughNoiseAndDithering(int noise, int darkEvery) throws IOException {
        Random random = new Random(5);
        for (int tile = 0; tile < 16; tile++) {
            int roads = tile;
            draw("tiles/" + roads + ".png", SIDE, SIDE, (x, y) -> {
                boolean isDark = darkEvery > 0 && (x + roads + y * darkEvery / 2) % darkEvery == 0;
                int moved = IntStream.of(1, 1 << 8, 1 << 16)
                        .map(unit -> unit * random.nextInt(-noise, noise + 1))
                        .sum();
                return roadTile(roads, x, y, isDark ? DARK_GRASS : GRASS) + moved;
            });
        }
        Biome biome = imported(folder.resolve("tiles")).biome();
        assertThat(biome.variants()).hasSize(16);
        assertOnlyLikeSidesMeet(biome);
    }

    @Test
    void tilesInOneFacingAreTurnedUnlessThatIsRefused() throws IOException {
        Path tiles = drawRoads(0, 3, 5, 7);
        draw("tiles/preview.png", 50, 40, (x, y) -> 0);
        ImportResult result = imported(tiles);
        assertThat(result.biome().variants()).hasSize(13);
        assertOnlyLikeSidesMeet(result.biome());
        assertThat(edgesOf(variantsOf(result.biome(), "3").get(0)))
                .isEqualTo("brown-on-green/brown-on-green/green/green");
        assertThat(result.doubts())
                .satisfiesExactly(
                        doubt -> assertThat(doubt).endsWith("16x16 pixels: preview.png"),
                        doubt -> assertThat(doubt).contains("--no-rotate"));
        assertThat(ImageIO.read(new ByteArrayInputStream(result.sheet())).getWidth())
                .isGreaterThan(400);
        ImportRequest upright =
                new ImportRequest(List.of(tiles), Optional.empty(), Optional.empty(), Optional.of(false));
        assertThat(imported(upright).biome().variants()).hasSize(4);
    }

    @Test
    void artThatIsSeenFromTheSideStaysUpright() throws IOException {
        draw("side/sky.png", SIDE, SIDE, (x, y) -> 0x80C0FF);
        draw("side/soil.png", SIDE, SIDE, (x, y) -> ROAD);
        draw("side/surface.png", SIDE, SIDE, (x, y) -> y < 8 ? 0x80C0FF : ROAD);
        Biome biome = imported(folder.resolve("side")).biome();
        assertThat(biome.variants()).map(ImportTestBase::edgesOf).last().isEqualTo("blue/blue brown/brown/brown blue");
        assertThat(biome.variants()).hasSize(3);
    }

    @ParameterizedTest
    @EnumSource(names = {"HEX", "HEX_FLAT"})
    void hexesHaveSixEdges(Topology grid) throws IOException {
        int width = grid == Topology.HEX ? 42 : 48;
        int height = 90 - width;
        for (int roads : new int[] {0, 3, 5, 9, 21}) {
            draw("hexes/" + roads + ".png", width, height, (x, y) -> {
                double bearing = Math.toDegrees(Math.atan2(x + 0.5 - width / 2.0, height / 2.0 - y - 0.5));
                boolean onRoad = IntStream.range(0, 6)
                        .anyMatch(side -> hasRoad(roads, side)
                                && Math.abs(Math.IEEEremainder(bearing - grid.bearing(side), 360)) < 14);
                return onRoad ? ROAD : GRASS;
            });
        }
        Biome biome = imported(new ImportRequest(
                        List.of(folder.resolve("hexes")), Optional.empty(), Optional.of(grid), Optional.empty()))
                .biome();
        assertThat(biome.variants()).hasSize(25);
        assertOnlyLikeSidesMeet(biome);
    }

    @Test
    void aSheetKeepsItsCellNumbersInExports() throws IOException {
        Path sheet = draw(
                "roads.png",
                4 * 17 + 1,
                4 * 17 + 1,
                (x, y) ->
                        x % 17 == 0 || y % 17 == 0 ? 0 : roadTile(y / 17 * 4 + x / 17, x % 17 - 1, y % 17 - 1, GRASS));
        ImportResult result = imported(cut(sheet, new SheetCut(SIDE, SIDE, 1, 1)));
        assertThat(result.doubts()).isEmpty();
        assertOnlyLikeSidesMeet(result.biome());
        TileMap map =
                engine.generate(Request.of(result.biome()).size(6, 5).seed("1").build());
        assertThat(Stream.of(render(map, "csv").split("[,\n]")).map(id -> "roads-" + id))
                .containsExactlyElementsOf(pieces(map).stream().map(Piece::tile).toList());
        assertThat(imported(cut(sheet, new SheetCut(SIDE, SIDE, 0, 0))).doubts())
                .anyMatch(doubt -> doubt.contains("--spacing"));
        assertThatThrownBy(() -> imported(sheet)).hasMessageContaining("--tile 16x16");
    }

    @Test
    void tooManyTilesAreRefused() {
        Path sheet = draw("many.png", 40, 40, (x, y) -> y * 40 + x);
        assertThatThrownBy(() -> imported(cut(sheet, new SheetCut(1, 1, 0, 0))))
                .hasMessageContaining("limit of 1,024 tiles");
    }

    private static ImportRequest cut(Path sheet, SheetCut cut) {
        return new ImportRequest(List.of(sheet), Optional.of(cut), Optional.empty(), Optional.empty());
    }
}
