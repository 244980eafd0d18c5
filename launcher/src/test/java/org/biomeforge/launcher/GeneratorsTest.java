package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.map.CellSet;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.review.Submission;
import org.biomeforge.testing.GeneratorTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorsTest extends CliTestBase {
    private static Request.Builder request(String biome, String generator, String... options) {
        return GeneratorTestBase.request(engine.biome(biome), generator, options);
    }

    private static TileMap make(Request.Builder request) {
        return engine.generate(request.build());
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

    @Test
    void rulesOutlinesAndLargeTilesAreLeftToWfc() {
        List<Clause> rules = List.of(Clause.parse("mirror east-west"));
        CellSet moat = CellSet.of(IntStream.range(0, 15).map(y -> y * 15 + 7));
        for (String generator : List.of("perlin", "cellular", "bsp")) {
            assertThatThrownBy(() -> make(request("forest", generator).rules(rules)))
                    .hasMessageContaining("designer rules");
        }
        for (String generator : List.of("perlin", "cellular")) {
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

    @Test
    void anUnguidedGeneratorRefusesTheRulesThatABiomeLists() throws IOException {
        Biome ruled = biome(Served.MOOR + "rules: [run rock max=1]\n");
        for (String generator : List.of("perlin", "cellular", "bsp")) {
            assertThatThrownBy(() -> engine.generate(
                            Request.of(ruled).generator(generator).build()))
                    .hasMessageContaining(generator + " by itself cannot handle the biome's rule 'run rock max=1'");
        }
        assertThat(engine.catalog().get(Kind.GENERATOR, "perlin").misfit(ruled, engine.catalog()))
                .isPresent();
        Request guided = Request.of(ruled)
                .generator("perlin")
                .options(Map.of("guide", "yes"))
                .build();
        assertThat(render(engine.generate(guided), "text")).contains("#").doesNotContain("##");
    }
}
