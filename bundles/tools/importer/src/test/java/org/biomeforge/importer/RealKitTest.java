package org.biomeforge.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other people's kits. The figures are those of docs/evidence/kits.md. */
class RealKitTest extends ImportTestBase {
    @ParameterizedTest
    @CsvSource({"kenney-city, square, 528, 297, 8", "kaykit-hex, hex, 11325, 3021, 21"})
    void edgesAgreeWithTheAnswerKeyAndJoinInEveryMap(String kit, String grid, int pairs, int fitting, int used)
            throws IOException {
        Biome biome = imported(TestFiles.data(kit)).biome();
        AnswerKey key = AnswerKey.parse(Files.readString(TestFiles.project(
                "bundles/tools/importer/src/test/resources/org/biomeforge/importer/" + kit + ".key")));
        assertThat(biome.topology().id()).isEqualTo(grid);
        assertThat(biome.tiles()).hasSameSizeAs(key.sides().keySet());
        assertThat(key.score(biome)).isEqualTo(new AnswerKey.Score(pairs, fitting, 0, 0));
        Set<String> seen = new HashSet<>();
        for (int seed = 1; seed <= 30; seed++) {
            TileMap map = engine.generate(
                    Request.of(biome).seed(Integer.toString(seed)).build());
            assertThat(key.brokenSeams(map)).isZero();
            Set<String> tiles = pieces(map).stream().map(Piece::tile).collect(Collectors.toSet());
            assertThat(tiles).as("seed %d", seed).hasSizeGreaterThan(used / 3);
            seen.addAll(tiles);
        }
        assertThat(seen).hasSize(used);
    }

    @Test
    void slopesWithNoHilltopAreReported() throws IOException {
        assertThat(imported(TestFiles.data("kaykit-hex")).doubts())
                .anyMatch(
                        doubt -> doubt.matches(".*end a run.*: [a-zA-Z_]+_sloped_high(, [a-zA-Z_]+_sloped_[a-z]+){3}"));
    }

    @Test
    void wallsStandOnAFloorAndSmallModelsAreObjects() throws IOException {
        ImportResult result = imported(TestFiles.data("kaykit-dungeon"));
        Variant corner = variantsOf(result.biome(), "wall_corner").get(0);
        assertThat(edgesOf(corner)).isEqualTo("floor/floor/wall/wall");
        assertThat(corner.look().models()).hasSize(2);
        assertThat(corner.tile().isPassable()).isFalse();
        assertThat(result.biome().tile("wall_doorway").isPassable()).isTrue();
        assertThat(result.biome().objects()).containsOnlyKeys("barrel_large", "torch_mounted", "wall_endcap");
        assertThat(result.doubts()).anyMatch(doubt -> doubt.matches(".*fit nothing.*: stairs"));
    }
}
