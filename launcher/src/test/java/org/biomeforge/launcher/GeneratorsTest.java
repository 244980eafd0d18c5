package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.review.Submission;
import org.biomeforge.edit.Reach;
import org.biomeforge.edit.Terrain;
import org.biomeforge.scene.Scene;
import org.biomeforge.train.RuleAudit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorsTest extends GeneratorTestBase {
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
    @CsvSource({
        "perlin, scale=6, 0.001",
        "cellular, steps=1, 0.04",
        "cellular, steps=3, 0.04",
        "cellular, steps=20, 0.05"
    })
    void theOpenShareIsMetInPatches(String generator, String option, double slack) {
        for (double share : new double[] {0, 0.2, 0.35, 0.5, 0.8, 1}) {
            TileMap map =
                    make(request("forest", generator, option, "open=" + share).size(150, 150));
            assertThat(Measures.of(map).get("passable")).isCloseTo(share, within(slack));
        }
        TileMap half = make(request("forest", generator, option, "open=0.5").size(100, 100));
        assertThat(agreement(half, half, 1)).as("chance would give a half").isGreaterThan(0.6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"perlin", "cellular"})
    void aWrappingLayoutHasNoSeam(String generator) {
        for (boolean wrap : new boolean[] {true, false}) {
            TileMap map =
                    make(request("forest", generator, "open=0.5").size(23, 900).wrap(wrap));
            long joined = IntStream.range(0, 900)
                    .filter(y -> map.at(0, y).passable() == map.at(22, y).passable())
                    .count();
            assertThat(joined > 650).as("%d of 900", joined).isEqualTo(wrap);
        }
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

    @ParameterizedTest
    @ValueSource(strings = {"perlin", "cellular"})
    void anyBiomeAndSizeWorksWithPins(String generator) throws IOException {
        String allOpen = cli.write("open.yaml", "id: open\ntiles: {a, b}").toString();
        String oneTile = cli.write("one.yaml", "id: one\ntiles: {a: {passable: false, weight: 0}}")
                .toString();
        assertThat(make(request(allOpen, generator)).palette()).hasSize(2);
        for (String biome : List.of("city", "dungeon", allOpen, oneTile)) {
            String tile = engine.biome(biome).tiles().get(0).name();
            for (int size = 0; size < 18; size++) {
                Request.Builder request = request(biome, generator)
                        .size(1 + size % 3, 1 + size / 3 % 3)
                        .wrap(size >= 9);
                assertThat(make(request.pins(List.of(new Pin(0, 0, tile))))
                                .at(0, 0)
                                .tile())
                        .isEqualTo(tile);
            }
        }
        assertThatThrownBy(
                        () -> make(request(allOpen, generator).pins(List.of(new Pin(1, 1, "a"), new Pin(1, 1, "b")))))
                .isInstanceOf(NoMapException.class);
    }

    @Test
    void anAuditSeesBrokenPairsAndBrokenGlobalRules() throws IOException {
        String tiles = "\ntiles: {a: {}, b: {passable: false%s}}";
        String apart = cli.write("apart.yaml", "id: apart" + tiles.formatted(", avoid: [a]"))
                .toString();
        String joined = cli.write("joined.yaml", "id: joined\npaths: continuous" + tiles.formatted(""))
                .toString();
        List<Pin> wall = List.of(new Pin(1, 0, "b"));
        assertThat(audit(request(apart, "perlin", "open=1").size(5, 1).pins(wall)))
                .isEqualTo(new RuleAudit(0.4, false));
        assertThat(audit(request(joined, "perlin", "open=1").size(5, 1).pins(wall)))
                .isEqualTo(new RuleAudit(1, false));
        assertThat(audit(request(joined, "perlin", "open=1").size(5, 2).pins(wall)))
                .isEqualTo(new RuleAudit(1, true));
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
            TileMap cleared = new Terrain(engine, map, engine.biome("dungeon"))
                    .clear(new Area(3, 7, 11, 7))
                    .map();
            TileMap blocked = new Terrain(engine, cleared, engine.biome("dungeon"))
                    .block(new Area(5, 2, 5, 12))
                    .map();
            assertThat(RuleAudit.of(blocked, request.build(), engine).coherence())
                    .isEqualTo(1);
        }
    }

    @Test
    void theDungeonBiomeHasATileForEveryPlanAndIsLightEnoughForAPhone() {
        assertThat(engine.inspect("dungeon").problems()).isEmpty();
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
    @ValueSource(strings = {"perlin", "cellular", "bsp"})
    void everyRendererTakesTheMapASeedFixesItAndItCanBeCancelled(String generator) throws IOException {
        cli.ok(
                "generate --biome dungeon --seed 4 --cell-size 16 -o @m.json -o @m.txt -o @m.png -o @m.glb -o @m.tmx -o @m.dd2vtt --generator "
                        + generator);
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        engine.render(make(request("dungeon", generator).seed("4")), "text", Output.to(text));
        assertThat(cli.read("m.txt")).isEqualTo(text.toString(StandardCharsets.UTF_8));
        assertThat(engine.open(folder.resolve("m.json")).story().objects())
                .isEqualTo(make(request("dungeon", generator).seed("4")).story().objects());
        assertThatThrownBy(() -> make(request("dungeon", generator).cancelWhen(() -> true)))
                .isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            bsp|stile=cave|generator 'bsp': unknown option 'stile'; did you mean 'style'?
            bsp|style=ruin|did you mean 'ruins'?
            bsp|rooms=1,000|whole number from 2
            bsp|rooms=9|it holds 4; ask for fewer or smaller rooms, or for a size of 17x17
            bsp|room-size=8-4|a range such as 4-8
            bsp|corridor=0|from 1 to 5
            perlin|scale=NaN|number from 2 to 1000, not 'NaN'
            perlin|guide=maybe|yes or no
            cellular|scale=3|unknown option 'scale'
            """)
    void aBadOptionIsExplained(String generator, String option, String message) {
        assertThatThrownBy(() -> make(request("dungeon", generator, option)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void rulesOutlinesAndLargeTilesAreLeftToWfc() {
        List<Clause> rules = List.of(Clause.parse("mirror east-west"));
        CellSet moat = CellSet.of(IntStream.range(0, 15).map(y -> y * 15 + 7));
        for (String generator : List.of("perlin", "cellular", "bsp")) {
            assertThatThrownBy(() -> make(request("forest", generator).rules(rules)))
                    .hasMessageContaining("designer rules");
            assertThatThrownBy(() -> make(request("forest", generator).blank(moat)))
                    .hasMessageContaining("an outline");
        }
        assertThatThrownBy(() -> make(request("city", "perlin").pins(List.of(new Pin(3, 3, "inn")))))
                .hasMessageContaining("guide=yes");
        assertThat(make(request("city", "perlin", "tiles=all").size(99, 99)).palette())
                .allMatch(piece -> piece.part().isWhole());
        assertThat(make(request("forest", "perlin", "guide=yes").rules(rules)).rules())
                .isEqualTo(rules);
        TileMap islands = make(request("desert", "perlin", "guide=yes").blank(moat));
        assertThat(islands.at(7, 3).isBlank()).isTrue();
        assertThat(new Submission(islands, engine.catalog())
                        .reviewBy("measures")
                        .findings())
                .anyMatch(finding ->
                        finding.topic().equals("cut-off") && finding.edits().isEmpty());
    }

    @Test
    void aBiomeOfPatternsNeedsAGuide() {
        assertThatThrownBy(() -> make(request("goldmine", "perlin"))).hasMessageContainingAll("patterns", "guide=yes");
        assertThat(make(request("goldmine", "perlin", "guide=yes")).palette()).hasSizeGreaterThan(1);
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

    @Test
    void bspExplainsWhatItCannotDo() {
        assertThatThrownBy(() -> make(request("dungeon", "bsp").size(40, 9)))
                .hasMessageContainingAll("too small", "40x15");
        assertThatThrownBy(() -> make(request("dungeon", "bsp").pins(List.of(new Pin(1, 1, "rock")))))
                .hasMessageContaining("no pins");
        assertThat(Measures.of(make(request("forest", "bsp", "style=cave"))).regions())
                .isOne();
    }

    @Test
    void evaluateComparesGeneratorsWithPolicies() {
        List<JsonElement> scores = JsonParser.parseString(cli.ok("evaluate --json --biome city --count 10 --size 10x10"
                        + " --generator perlin:tiles=all --generator cellular:open=0,5,guide=yes --policy weights"))
                .getAsJsonObject()
                .getAsJsonArray("scores")
                .asList();
        assertThat(scores.stream()
                        .map(score -> score.getAsJsonObject().get("generator").getAsString()))
                .containsExactly("perlin", "cellular", "wfc");
        assertThat(scores.stream()
                        .map(score -> score.getAsJsonObject().get("valid").getAsDouble()))
                .containsExactly(0.0, 1.0, 1.0);
        assertThat(scores.get(0).getAsJsonObject().get("coherence").getAsDouble())
                .isLessThan(0.5);
    }
}
