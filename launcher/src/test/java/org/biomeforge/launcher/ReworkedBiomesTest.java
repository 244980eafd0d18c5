package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.map.Piece;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.testing.reference.Checker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** City, Forest and Desert have gained tiles and zones. The policies and maps here were written by release 1.0. */
class ReworkedBiomesTest extends CliTestBase {
    private static final Path OLD = Path.of("src/test/resources/made-by-1.0").toAbsolutePath();

    private static Biome old(String name) {
        return engine.biome(
                Files.isDirectory(OLD.resolve(name)) ? OLD.resolve(name).toString() : name);
    }

    @ParameterizedTest
    @CsvSource({
        "rl-city, city",
        "rl-city, dry-city",
        "tuned-harbour, harbour",
        "tuned-harbour, city",
        "tuned-forest, forest",
        "tuned-desert, desert",
        "tuned-desert, bare-desert"
    })
    void anOldPolicyStillFits(String policy, String biome) {
        assertThat(engine.policy(OLD.resolve(policy)).misfit(old(biome))).isEmpty();
    }

    @Test
    void anOldPolicyMakesACityWithItsRiver() throws IOException {
        cli.ok(
                "generate --biome city --seed 1 -o @city.json --policy",
                OLD.resolve("rl-city").toString());
        assertThat(cellsOf(engine.open(folder.resolve("city.json")), "river_bridge"))
                .isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"harbour", "dry-city", "bare-desert", "burnt-forest"})
    void aDerivedBiomeReadsWithoutAWordAndMakesMaps(String name) {
        assertThat(engine.inspect(OLD.resolve(name).toString()).problems()).isEmpty();
        Request request = Request.of(old(name)).build();
        assertThat(new Checker(request).violations(engine.generate(request))).isEmpty();
    }

    @Test
    void aDerivedBiomeGainsNoRiverIfItHasNoPondOrHasARiverOfItsOwn() {
        assertThat(old("dry-city").tiles()).map(Tile::name).noneMatch(name -> name.startsWith("river"));
        Biome harbour = old("harbour");
        assertThat(harbour.tiles())
                .map(Tile::name)
                .filteredOn(name -> name.startsWith("river"))
                .containsExactly("river");
        assertThat(harbour.select(variant -> variant.tile().name().equals("river")
                                && !variant.look().shapes().isEmpty())
                        .isEmpty())
                .isTrue();
        TileMap map = engine.generate(Request.of(harbour).policy("weights").build());
        assertThat(cellsOf(map, "river")).isGreaterThan(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"city", "forest", "desert"})
    void anOldMapStillKeepsItsBiomesRulesAndCanBeEdited(String biome) throws IOException {
        Path file = Files.copy(OLD.resolve(biome + ".json"), folder.resolve("map.json"));
        TileMap before = engine.open(file);
        Biome today = engine.biome(biome);
        int[] variants = pieces(before).stream()
                .mapToInt(piece -> IntStream.range(0, today.variants().size())
                        .filter(variant -> today.variants().get(variant).matches(piece))
                        .findFirst()
                        .orElseThrow())
                .toArray();
        assertThat(new Checker(Request.of(today).size(10, 10).build()).violations(variants))
                .isEmpty();
        for (String edit : List.of("reroll 1,1:8,8 --seed 2", "clear 4,4", "block 6,6")) {
            cli.ok("edit @map.json " + edit);
        }
        TileMap after = engine.open(file);
        assertThat(after.at(4, 4).passable()).isTrue();
        assertThat(after.at(6, 6).passable()).isFalse();
        assertThat(after.cellSize()).isEmpty();
        assertThat(after.piecesInUse()).map(Piece::tile).noneMatch(tile -> tile.startsWith("river"));
    }

    @Test
    void aCityHasACentreAndARiverThatARerollOfTheSavedMapKeeps() throws IOException {
        cli.ok("generate --preset river-city --size 30x30 --seed 1 -o @city.json");
        TileMap map = engine.open(folder.resolve("city.json"));
        assertThat(IntStream.range(0, 900).filter(cell -> map.at(cell).tile().equals("tower")))
                .isNotEmpty()
                .allMatch(cell -> map.grid().distance(cell, map.grid().cell(15, 15)) < 18);
        assertThat(river(map)).hasSizeGreaterThanOrEqualTo(30);
        cli.ok("edit @city.json reroll 3,3:26,26 --seed 2");
        assertThat(river(engine.open(folder.resolve("city.json")))).isEqualTo(river(map));
    }

    private static List<Integer> river(TileMap map) {
        return IntStream.range(0, map.grid().size())
                .filter(cell -> map.at(cell).tile().startsWith("river"))
                .boxed()
                .toList();
    }
}
