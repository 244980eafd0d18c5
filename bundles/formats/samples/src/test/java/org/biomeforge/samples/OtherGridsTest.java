package org.biomeforge.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Grid;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Learning from hex and stacked maps, whether saved or exported to Tiled. */
class OtherGridsTest extends TiledTestBase {
    private static final String HEXES =
            """
            id: isles
            grid: %s
            paths: none
            tiles:
              land: {edges: land, weight: 4}
              road: {rotate: true, edges: {northeast: road, southwest: road, southeast: land, northwest: land, %s}}
              keep: {size: 2x2, rotate: true, mirror: true, edges: land, passable: false}
            """;
    private static final String LEVELS =
            """
            id: steps
            grid: stacked
            paths: none
            size: 9x9x4
            bottom: rock
            top: air
            tiles:
              rock: {passable: false, weight: 3, edges: {down: solid, up: solid}}
              floor: {edges: {down: solid, up: open}}
              ladder: {climb: true, rotate: true, edges: {down: solid, up: open}}
              air: {passable: false, edges: {down: open, up: open}}
            """;

    private TileMap sampleOn(Topology grid) throws IOException {
        String sides = grid == Topology.HEX ? "east: land, west: land" : "north: land, south: land";
        return engine.generate(Request.of(biome(grid.hasLevels() ? LEVELS : HEXES.formatted(grid.id(), sides)))
                .build());
    }

    private static Set<List<Object>> pairs(TileMap map, Function<Piece, Object> identity) {
        Set<List<Object>> pairs = new HashSet<>();
        for (int cell = 0; cell < map.extent().size(); cell++) {
            for (int direction = 0; direction < map.grid().directions(); direction++) {
                int other = map.grid().neighbor(cell, direction);
                if (other != Grid.OUTSIDE) {
                    pairs.add(List.of(identity.apply(map.at(cell)), direction, identity.apply(map.at(other))));
                }
            }
        }
        return pairs;
    }

    private static Object traits(Piece piece) {
        return List.of(piece.tile().replaceFirst("-[0-9]+$", ""), piece.passable(), piece.opaque(), piece.climbable());
    }

    @ParameterizedTest
    @EnumSource(names = {"HEX", "HEX_FLAT", "STACKED"})
    void mapsLearnedFromASavedOneHaveOnlyItsPairs(Topology grid) throws IOException {
        TileMap sample = sampleOn(grid);
        TileMap map = engine.generate(
                Request.of(learn(Map.of(), export(sample, "s.json"))).seed("2").build());
        Function<Piece, Object> exactly = piece ->
                List.of(piece.toString(), traits(piece), piece.lookOrPlain().hasGround());
        assertThat(map.topology()).isEqualTo(grid);
        assertThat(pairs(map, exactly)).hasSizeGreaterThan(20).isSubsetOf(pairs(sample, exactly));
    }

    @ParameterizedTest
    @CsvSource({"HEX, tmx", "HEX_FLAT, tmj", "STACKED, tmx", "STACKED, tmj"})
    void soHaveThoseLearnedFromItsExportToTiled(Topology grid, String format) throws IOException {
        TileMap sample = sampleOn(grid);
        TileMap map = engine.generate(Request.of(learn(Map.of(), export(sample, "s." + format)))
                .seed("2")
                .build());
        assertThat(map.extent().topology()).isEqualTo(grid);
        assertThat(pairs(map, OtherGridsTest::traits))
                .hasSizeGreaterThan(20)
                .isSubsetOf(pairs(sample, OtherGridsTest::traits));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hex", "hex-flat"})
    void aDrawnHexHasItsShapesOnItsGroundAndNothingElse(String grid) throws IOException {
        export(
                generate(biome("id: h\ngrid: " + grid
                        + "\ntiles: {a: {color: '#00c000', shapes: {box: [0.3, 0.3, 0], color: '#c00000'}}}")),
                "m.tmx");
        BufferedImage tile = ImageIO.read(folder.resolve("m.tiles.png").toFile());
        assertThat(tile.getRGB(0, 0)).isZero();
        assertThat(tile.getRGB(tile.getWidth() / 2, tile.getHeight() / 2) >> 16 & 0xFF)
                .isGreaterThan(0x80);
        assertThat(IntStream.of(tile.getRGB(0, 0, tile.getWidth(), tile.getHeight(), null, 0, tile.getWidth())))
                .allMatch(argb -> argb == 0 || (argb >> 16 & 0xFF) + (argb >> 8 & 0xFF) > 0xA0);
    }

    @Test
    void turnedCopiesOfHexesKeepTheirEdgesAndLargeTilesWhole() throws IOException {
        Biome learned = learn(Map.of("symmetry", 12), export(sampleOn(Topology.HEX), "s.json"));
        Biome original = engine.biome(folder.resolve("biome.yaml").toString());
        List<String> variants = original.variants().stream()
                .map(variant -> variant.toPiece().toString())
                .toList();
        // A flipped straight road is a turned one, which the original has in its place.
        Function<Piece, Object> index = piece -> variants.indexOf(
                switch (piece.tile()) {
                    case "land" -> "land@0";
                    case "road" ->
                        "road@" + (piece.turn().degrees() + (piece.turn().mirrored() ? 120 : 0)) % 360;
                    default -> piece.toString();
                });
        assertThat(pairs(generate(learned), index))
                .allMatch(pair -> original.allows((Integer) pair.get(0), (Integer) pair.get(1), (Integer) pair.get(2)));
    }

    @Test
    void anEvenStaggerIsLearnedWithTheSameNeighbours() throws IOException {
        String even = "orientation='hexagonal' staggerindex='even' hexsidelength='4' tilewidth='8' tileheight='8'";
        Biome biome = learnPairs(tiledMap("hex.tmx", even, MINE, layer("name='a'", "1,1/1,2")));
        assertThat(biome.allows(0, Topology.HEX.direction("southeast"), 1)).isTrue();
        assertThat(biome.allows(0, Topology.HEX.direction("southwest"), 1)).isTrue();
        Biome odd = learnPairs(tiledMap("odd.tmx", even.replace("even", "odd"), MINE, layer("name='a'", "1,1/1,2")));
        assertThat(odd.allows(0, Topology.HEX.direction("southwest"), 1)).isFalse();
    }

    @Test
    void layersAreLevelsOnRequestAndFurtherLevelsFollowTheirOffsets() throws Exception {
        Path sample = tiledMap(
                "blocks.tmx",
                SQUARES.replace("orthogonal", "isometric"),
                MINE,
                layer("name='low'", "1,1,1/1,1,1/1,1,1"),
                layer("name='mid' offsety='-4'", "0,0,0/0,2,0/0,0,0"),
                layer("name='high' offsety='-8'", "0,0,0/0,0,0/0,0,0"));
        Biome biome =
                store(new BiomeLearner(engine).takeLayersForLevels().add(sample).files("blocks"));
        Path tmx = export(engine.generate(Request.of(biome).size(12, 12, 4).build()), "m.tmx");
        assertThat(find(tmx, "//layer/@offsety")).map(Double::valueOf).containsExactly(-4.0, -8.0, -12.0);
        assertThat(ids(tmx, "low")).containsOnly(1L);
        assertThat(ids(tmx, "mid")).containsOnly(0L, 2L);
        assertThat(ids(tmx, "level 3")).containsOnly(0L);
        assertThat(ids(export(complete(sample, biome), "c.tmx"), "mid").get(4)).isEqualTo(2L);
    }
}
