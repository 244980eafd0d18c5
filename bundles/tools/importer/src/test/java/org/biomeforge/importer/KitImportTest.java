package org.biomeforge.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.biomeforge.importer.ModelMaker.BLUE;
import static org.biomeforge.importer.ModelMaker.GREEN;
import static org.biomeforge.importer.ModelMaker.GREY;
import static org.biomeforge.importer.ModelMaker.SAND;
import static org.biomeforge.importer.ModelMaker.slab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Kits that are made here, so that the truth about them is known. */
class KitImportTest extends ImportTestBase {
    private Path kit(String name) {
        return folder.resolve("kit").resolve(name);
    }

    private void tile(String name, String sides) {
        ModelMaker.tile(Topology.SQUARE, List.of(sides.split(" "))).save(kit(name + ".gltf"));
    }

    private ImportResult imported(Topology grid) throws IOException {
        return imported(new ImportRequest(List.of(kit("")), Optional.empty(), Optional.of(grid), Optional.empty()));
    }

    @ParameterizedTest
    @CsvSource({
        "square, 1, 0, 0, 100",
        "square, 400, 0.003, 0.5, 30",
        "square, 0.037, 0.002, 37, 30",
        "hex, 1.732, 0.003, 0, 30",
        "hex-flat, 7, 0.003, 1.25, 30"
    })
    void gridScaleOriginAndEdgesAreFound(String grid, double width, double noise, double spread, int tiles)
            throws IOException {
        Topology topology = Topology.named(grid);
        Random random = new Random(tiles);
        List<String> kinds = List.copyOf(ModelMaker.SIDES.keySet());
        AnswerKey key = new AnswerKey(new LinkedHashMap<>());
        for (int tile = 0; tile < tiles; tile++) {
            List<String> sides = random.ints(topology.sides(), 0, kinds.size())
                    .mapToObj(kinds::get)
                    .toList();
            key.sides().put("t" + tile, sides);
            ModelMaker.tile(topology, sides)
                    .roughened(noise, random)
                    .save(kit("t" + tile + ".gltf"), width, new Vec3(spread * (1 + tile % 3), -spread, 0));
        }
        Biome biome = imported(kit("")).biome();
        assertThat(biome.topology()).isEqualTo(topology);
        AnswerKey.Score score = key.score(biome);
        assertThat(List.of(score.wronglyAllowed(), score.wronglyRefused())).containsExactly(0, 0);
        for (Variant variant : biome.variants()) {
            Mesh mesh = variant.look().model().get(0);
            DoubleSummaryStatistics east = IntStream.range(0, 3 * mesh.triangles())
                    .mapToDouble(vertex -> mesh.get(vertex, 0))
                    .summaryStatistics();
            double reach = topology == Topology.HEX_FLAT ? 0.577 : 0.5;
            assertThat(east.getMin()).isCloseTo(-reach, within(0.012));
            assertThat(east.getMax()).isCloseTo(reach, within(0.012));
        }
        assertThat(key.brokenSeams(
                        engine.generate(Request.of(biome).size(4, 4).seed("1").build())))
                .isZero();
    }

    @Test
    void labelsComeFromNamesAndTurnsFromSymmetry() throws IOException {
        tile("my_grass", "grass grass grass grass");
        tile("my_roadCross", "road road road road");
        tile("my_roadBend", "road road grass grass");
        tile("my_ford", "road river grass grass");
        tile("my_river", "river grass river grass");
        Biome biome = imported(kit("")).biome();
        assertThat(edgesOf(variantsOf(biome, "my_ford").get(0))).isEqualTo("road/river/grass/grass");
        assertThat(Stream.of("my_grass", "my_roadCross", "my_roadBend", "my_ford")
                        .map(tile -> variantsOf(biome, tile).size()))
                .containsExactly(1, 1, 4, 8);
    }

    @Test
    void paintAndAwningsAreNoEdgesButBridgesAndFencesAre() throws IOException {
        slab(GREEN, 0.1).save(kit("lawn.gltf"));
        slab(GREEN, 0.1).box(SAND, -0.3, -0.5, 0, -0.45, 0.1, 0.101).save(kit("painted.gltf"));
        slab(GREEN, 0.1)
                .box(GREY, -0.35, -0.35, 0.35, 0.35, 0.1, 0.9)
                .box(SAND, -0.3, -0.55, 0.3, -0.35, 0.4, 0.45)
                .save(kit("shop.gltf"));
        slab(GREEN, 0.1).box(GREY, -0.2, -0.5, 0.2, 0.5, 0.5, 0.6).save(kit("bridge.gltf"));
        slab(GREEN, 0.1).box(GREY, -0.02, -0.5, 0.02, 0.5, 0.1, 0.4).save(kit("fence.gltf"));
        Biome biome = imported(kit("")).biome();
        assertThat(Stream.of("painted", "shop", "bridge", "fence")
                        .map(tile -> edgesOf(variantsOf(biome, tile).get(0))))
                .containsExactly(
                        "lawn/lawn/lawn/lawn",
                        "lawn/lawn/lawn/lawn",
                        "bridge/lawn/bridge/lawn",
                        "fence/lawn/fence/lawn");
        assertThat(biome.tile("shop").isPassable()).isFalse();
    }

    @Test
    void whatIsNoTileIsNamed() throws IOException {
        tile("grass", "grass grass grass grass");
        tile("roads/road", "road grass road grass");
        tile("other format/road", "road grass road grass");
        slab(BLUE, 0.02).save(kit("sea.gltf"));
        for (int crate = 0; crate < 6; crate++) {
            slab(SAND, 1).save(kit("crate " + crate + ".gltf"), 0.2, new Vec3(9, 9, 0));
        }
        slab(GREY, 1).save(kit("castle.gltf"), 30, Vec3.ZERO);
        write("kit/broken.glb", "not a model");
        draw("kit/preview.png", 4, 4, (x, y) -> GREEN);
        ImportResult result = imported(kit(""));
        assertThat(result.biome().tiles()).extracting(Tile::name).containsExactlyInAnyOrder("grass", "road", "sea");
        assertThat(result.biome().objects()).hasSize(6);
        assertThat(result.doubts())
                .anyMatch(doubt -> doubt.startsWith("the model broken.glb cannot be used"))
                .anyMatch(doubt -> doubt.matches(".*larger than a cell.*: castle"))
                .anyMatch(doubt -> doubt.matches(".*fit nothing.*: sea"));
    }

    @Test
    void blocksArePiledWithNothingFloating() throws IOException {
        slab(GREY, 1).save(kit("block.gltf"), 2, new Vec3(0, 0, -0.5));
        slab(GREEN, 0.1).save(kit("turf.gltf"), 2, new Vec3(0, 0, -0.5));
        slab(GREEN, 0.1).box(SAND, -0.5, -0.5, -0.1, -0.1, 0, 1).save(kit("foot.gltf"), 2, new Vec3(0, 0, -0.5));
        slab(GREY, 0.1).box(SAND, -0.5, -0.5, 0.5, 0.5, 0.9, 1).save(kit("hall.gltf"), 2, new Vec3(0, 0, -0.5));
        new ModelMaker()
                .box(SAND, 0.1, 0.1, 0.5, 0.5, 0, 0.3)
                .box(SAND, -0.5, -0.5, 0.5, 0.5, 0.3, 0.4)
                .save(kit("canopy.gltf"), 2, new Vec3(0, 0, -0.5));
        Biome biome = imported(Topology.STACKED).biome();
        assertThat(variantsOf(biome, "foot").get(0).edge(Topology.UP)).containsExactly("part", "open", "open", "open");
        assertThat(variantsOf(biome, "canopy").get(0).edge(Topology.DOWN))
                .containsExactly("open", "open", "part", "open");
        Set<String> piles = new HashSet<>();
        for (int seed = 1; seed <= 5; seed++) {
            TileMap map = engine.generate(
                    Request.of(biome).size(8, 8, 4).seed(Integer.toString(seed)).build());
            List<Piece> pieces = pieces(map);
            for (int cell = 64; cell < pieces.size(); cell++) {
                Piece below = pieces.get(cell - 64);
                piles.add(pieces.get(cell).tile() + " on " + below.tile());
                if (below.tile().equals("foot")) {
                    assertThat(pieces.get(cell).turn()).isEqualTo(below.turn().then(new Turn(180, false)));
                }
            }
        }
        assertThat(piles)
                .contains("turf on block", "air on turf", "canopy on foot")
                .allMatch(pile ->
                        pile.matches("air on (air|turf|canopy)|canopy on foot|(block|turf|foot|hall) on (block|hall)"));
    }

    @Test
    void aKitOfCornersBuildsSolidsThatEndInAir() throws IOException {
        for (int corners : List.of(0b0001, 0b0011, 0b0111, 0b1111)) {
            for (double top : List.of(0.5, 1.0)) {
                ModelMaker model = new ModelMaker();
                for (int corner = 0; corner < Integer.bitCount(corners); corner++) {
                    double west = corner == 1 || corner == 2 ? 0 : -0.5;
                    double north = corner < 2 ? -0.5 : 0;
                    model.box(GREY, west, north, west + 0.5, north + 0.5, 0, top);
                }
                model.save(kit((top < 1 ? "roof" : "wall") + Integer.bitCount(corners) + ".gltf"));
            }
        }
        Biome biome = imported(Topology.STACKED).biome();
        assertThat(biome.tiles()).hasSize(9);
        assertThat(edgesOf(variantsOf(biome, "air").get(0))).isEqualTo("open/open/open/open");
        assertThat(variantsOf(biome, "wall2").get(0).edge(Topology.UP))
                .containsExactly("solid", "solid", "open", "open");
        TileMap map =
                engine.generate(Request.of(biome).size(10, 10, 3).seed("1").build());
        assertThat(pieces(map)).extracting(Piece::tile).contains("air", "wall1", "roof1");
    }

    @Test
    void badKitsAreRefusedWithTheCause() throws IOException {
        write("kit/a/empty.gltf", "{}");
        assertThatThrownBy(() -> imported(kit(""))).hasMessageContaining("empty.gltf cannot be used");
        write("private.bin", "not of the kit");
        Path model = slab(GREY, 1).save(kit("a/empty.gltf"));
        Files.writeString(model, Files.readString(model).replaceAll("data:[^\"]+", "../../private.bin"));
        assertThatThrownBy(() -> imported(kit(""))).hasMessageContaining("outside the");
        tile("grass", "grass grass grass grass");
        assertThatThrownBy(() -> imported(Topology.HEX)).hasMessageContaining("--grid square");
        ModelMaker pile = new ModelMaker();
        IntStream.range(0, 501).forEach(layer -> pile.box(GREY, -0.5, -0.5, 0.5, 0.5, 0, layer));
        pile.save(kit("pile.gltf"));
        assertThatThrownBy(() -> imported(kit(""))).hasMessageContaining("limit of 1,000 faces");
        for (int copy = 0; copy < 1024; copy++) {
            write("kit/" + copy + ".glb", "");
        }
        assertThatThrownBy(() -> imported(kit(""))).hasMessageContaining("limit of 1,024 models");
    }
}
