package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.testing.Jars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignerRulesTest extends CliTestBase {
    private static Request.Builder request(Biome biome, String rules) {
        return Request.of(biome)
                .rules(Stream.of(rules.split(";")).map(Clause::parse).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "forest, rl, lake, 0.05",
        "forest, rl, trail, 0.3",
        "desert, rl-scalar, cactus, 0.25",
        "city, rl, park, 0.3"
    })
    void aShareIsMetUnderTrainedPoliciesWhereWeightsAloneMissIt(String id, String policy, String tile, double wish) {
        Biome biome = engine.biome(id);
        ToDoubleFunction<Request.Builder> achieved = request -> IntStream.range(0, 4)
                        .mapToLong(seed -> cellsOf(
                                engine.generate(request.size(48, 48)
                                        .policy(policy)
                                        .seed("" + seed)
                                        .build()),
                                tile))
                        .average()
                        .orElseThrow()
                / (48 * 48);
        assertThat(achieved.applyAsDouble(request(biome, "share " + tile + " of=" + wish)))
                .isCloseTo(wish, within(0.03));
        assertThat(achieved.applyAsDouble(Request.of(biome))).isNotCloseTo(wish, within(0.03));
    }

    @Test
    void aSavedMapKeepsItsRulesForEdits() {
        cli.ok("generate --biome desert --seed 1 --size 9x1 --connect 0,0:8,0 -o @m.json");
        assertThat(cli.ok("edit @m.json block 4,0")).contains("This breaks the rule 'connect from=0,0 to=8,0'.");
    }

    @Test
    void theCommandLineTakesRulesAndNamesThoseAtOdds() {
        assertThat(cli.ok("generate --biome desert --size 9x1 --connect 0,0:8,0 --rule", "count sand min=9"))
                .isEqualTo(".........\n");
        Cli.Result result = cli.run(
                "generate --biome desert --seed 1 --size 9x1 --connect 0,0:8,0 --pin 4,0=cactus --pin 0,0=sand");
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.err())
                .contains("the pin 4,0=cactus", "because of: connect 0,0:8,0")
                .doesNotContain("0,0=sand");
        assertThat(cli.refused("generate --biome desert --connect 0,0:20,3"))
                .contains("'connect'", "the nearest cell is 14,3");
    }

    @Test
    void aPluginAddsARule() throws IOException {
        Files.write(
                Files.createDirectory(folder.resolve("plugins")).resolve("diagonal.jar"),
                new Jars("test.diagonal", "1.0.0")
                        .header(
                                "Import-Package",
                                "org.biomeforge.api,org.biomeforge.api.solve,org.biomeforge.api.map,org.biomeforge.api.biome")
                        .header("Service-Component", "component.xml")
                        .entry(
                                "component.xml",
                                """
                        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="rule">
                          <implementation class="p.P"/><service><provide interface="org.biomeforge.api.solve.Rule"/></service>
                        </scr:component>""")
                        .compile(
                                "p.P",
                                """
                        package p; import org.biomeforge.api.solve.*; import org.biomeforge.api.map.*; import org.biomeforge.api.biome.*;
                        public class P implements Rule {
                          public String id() { return "diagonal"; }
                          public Demand bind(Clause clause, Biome biome) {
                            VariantSet tiles = biome.selectTiles(clause.named("tiles").texts("tiles"));
                            return plan -> plan.require(clause.toString(), (wave, cell) ->
                                wave.restrict(cell, plan.grid().x(cell) == plan.grid().y(cell) ? tiles : tiles.complement()));
                          }
                        }""")
                        .bytes());
        cli.write("biome.yaml", "id: d\nrules: [diagonal: x]\ntiles: {x, o}");
        assertThat(cli.ok("generate --size 3x3 --biome @biome.yaml -o @m.json -o -"))
                .isEqualTo("xoo\noxo\noox\n");
        assertThat(cli.ok("edit @m.json paint o 1,1 --biome @biome.yaml"))
                .contains("This breaks the rule 'diagonal x'.");
        assertThat(cli.run("generate --biome @biome.yaml --pin 1,1=o").err()).contains("because of: diagonal x");
    }

    @Test
    void anotherProcessCutsTheSameChunkFromAWorld() throws Exception {
        TileMap world = engine.world(
                        Request.of(engine.biome("forest")).seed("far").build())
                .area(-40, 70_000, 60, 10);
        Process other = cli.process("generate --biome forest --seed far --size 20x10 --chunk -1,7000 -o @chunk.json")
                .start();
        assertThat(other.waitFor()).isZero();
        TileMap chunk = engine.open(folder.resolve("chunk.json"));
        assertThat(List.of(chunk.originX(), chunk.originY())).containsExactly(-20, 70_000);
        assertThat(render(chunk, "text").lines())
                .containsExactlyElementsOf(render(world, "text")
                        .lines()
                        .map(row -> row.substring(20, 40))
                        .toList());
        assertThat(cli.refused("generate --biome city --chunk 0,0")).contains("paths: continuous; connected: street");
    }

    @Test
    void theProgressBarFillsAndIsWipedAway() {
        assertThat(cli.run("generate --biome desert --seed 1 --size 60x60 --progress -o @m.txt")
                        .err())
                .containsPattern("\r\\[#+-+] 5\\d%")
                .matches("(?s).*\r +\r");
    }
}
