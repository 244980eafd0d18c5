package org.biomeforge.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Reach;
import org.biomeforge.edit.Terrain;
import org.biomeforge.scene.Scene;
import org.biomeforge.testing.GeneratorTestBase;
import org.biomeforge.testing.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The audit, and the generators as it judges them. */
class RuleAuditTest extends GeneratorTestBase {
    private static RuleAudit audit(Request.Builder request) {
        return RuleAudit.of(make(request), request.build(), engine);
    }

    /** The share of cells that are as passable as the cell so far south-east in another map. */
    private static double agreement(TileMap one, TileMap other, int shift) {
        return IntStream.range(0, one.width() * one.height())
                        .filter(cell -> one.at(cell).passable()
                                == other.at(
                                                (cell % one.width() + shift) % one.width(),
                                                (cell / one.width() + shift) % one.height())
                                        .passable())
                        .count()
                / (double) (one.width() * one.height());
    }

    @ParameterizedTest
    @ValueSource(strings = {"city", "desert", "forest", "dungeon"})
    void aGuidedMapKeepsEveryRuleAndFollowsTheLayout(String biome) {
        for (String generator : List.of("perlin", "cellular")) {
            double gain = 0;
            for (int seed = 0; seed < 5; seed++) {
                Request.Builder guided = request(biome, generator, "guide=yes", "open=0.5")
                        .size(24, 24)
                        .seed("" + seed);
                TileMap layout =
                        make(request(biome, generator, "open=0.5").size(24, 24).seed("" + seed));
                assertThat(audit(guided)).isEqualTo(new RuleAudit(1, true));
                gain += agreement(make(guided), layout, 0)
                        - agreement(make(guided.generator("wfc").options(Map.of())), layout, 0);
            }
            assertThat(gain / 5).isGreaterThan(0.1);
        }
    }

    @Test
    void anAuditSeesBrokenPairsAndBrokenGlobalRules() throws IOException {
        String tiles = "\ntiles: {a: {}, b: {passable: false%s}}";
        Biome apart = biome("id: apart" + tiles.formatted(", avoid: [a]"));
        Biome joined = biome("id: joined\npaths: continuous" + tiles.formatted(""));
        List<Pin> wall = List.of(new Pin(1, 0, "b"));
        assertThat(audit(request(apart, "perlin", "open=1").size(5, 1).pins(wall)))
                .isEqualTo(new RuleAudit(0.4, false));
        assertThat(audit(request(joined, "perlin", "open=1").size(5, 1).pins(wall)))
                .isEqualTo(new RuleAudit(1, false));
        assertThat(audit(request(joined, "perlin", "open=1").size(5, 2).pins(wall)))
                .isEqualTo(new RuleAudit(1, true));
    }

    @Test
    void anAuditSeesALargeTileWithAPartMissing() {
        Request request =
                request("city", "wfc").pins(List.of(new Pin(5, 5, "inn"))).build();
        TileMap whole = engine.generate(request);
        int beside = whole.footprint(5 * 15 + 5)
                .cells(15)
                .filter(cell -> cell != 5 * 15 + 5)
                .findFirst()
                .orElseThrow();
        TileMap broken = whole.toBuilder()
                .change(Map.of(beside, whole.paletteIndex(5, 5)))
                .build();
        assertThat(RuleAudit.of(whole, request, engine)).isEqualTo(new RuleAudit(1, true));
        assertThat(RuleAudit.of(broken, request, engine).coherence()).isLessThan(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"classic", "cave", "maze", "ruins"})
    void aDungeonKeepsItsBiomesRulesAndCanBeEdited(String style) {
        for (int seed = 0; seed < 30; seed++) {
            Request.Builder request = request("dungeon", "bsp", "style=" + style, "corridor=" + (1 + seed % 3))
                    .size(15 + seed, 30 - seed / 2)
                    .wrap(seed % 2 == 0)
                    .seed("" + seed);
            assertThat(audit(request)).as("seed " + seed).isEqualTo(new RuleAudit(1, true));
            TileMap map = make(request);
            assertThat(Reach.report(map))
                    .singleElement()
                    .asString()
                    .matches("The exit can be reached from the spawn at [\\d,]+\\.");
            TileMap cleared = new Terrain(engine, map, shipped("dungeon"))
                    .clear(new Area(3, 7, 11, 7))
                    .map();
            TileMap blocked = new Terrain(engine, cleared, shipped("dungeon"))
                    .block(new Area(5, 2, 5, 12))
                    .map();
            assertThat(RuleAudit.of(blocked, request.build(), engine).coherence())
                    .isEqualTo(1);
        }
    }

    @Test
    void theDungeonBiomeHasATileForEveryPlanAndIsLightEnoughForAPhone() {
        assertThat(engine.inspect(TestFiles.project("biomes/dungeon").toString())
                        .problems())
                .isEmpty();
        assertThat(audit(request("dungeon", "cellular", "steps=0", "open=0.65", "tiles=masonry")
                                .size(99, 99))
                        .coherence())
                .isEqualTo(1);
        for (int seed = 0; seed < 36; seed++) {
            assertThat(audit(request("dungeon", "wfc").size(3 + seed % 6, 3 + seed / 6))
                            .isValid())
                    .isTrue();
            String style = List.of("classic", "cave", "maze", "ruins").get(seed % 4);
            for (Request.Builder request :
                    List.of(request("dungeon", "wfc"), request("dungeon", "bsp", "style=" + style))) {
                Scene scene = Scene.of(make(request.seed("" + seed)));
                assertThat(scene.triangles()).isBetween(2_000L, 99_999L);
                assertThat(scene.batches()).hasSizeLessThan(100);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"city", "desert", "forest", "dungeon"})
    void aGeneratorWarnsExactlyWhenTheAuditFailsItsMap(String biome) {
        for (int seed = 0; seed < 40; seed++) {
            Request.Builder request = request(biome, seed % 2 == 0 ? "perlin" : "cellular")
                    .size(3 + seed % 5, 3 + seed % 4)
                    .seed("" + seed);
            assertThat(warnings(request).isEmpty())
                    .as("seed " + seed)
                    .isEqualTo(audit(request).isValid());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hex", "hex-flat"})
    void aGuideLeadsTheSolverOnHexes(String grid) throws IOException {
        Biome biome = biome("id: isles\nsize: 24x24\ngrid: " + grid
                + "\ntiles: {land: {avoid: [sea]}, beach: {}, sea: {passable: false}}");
        Request.Builder guided = request(biome, "perlin", "guide=yes");
        assertThat(audit(guided)).isEqualTo(new RuleAudit(1, true));
        assertThat(agreement(make(guided), make(request(biome, "perlin")), 0)).isGreaterThan(0.97);
    }
}
