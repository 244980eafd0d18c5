package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.map.Area;
import org.biomeforge.api.map.Clause;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Edited;
import org.biomeforge.edit.Props;
import org.biomeforge.edit.Reach;
import org.biomeforge.edit.Terrain;
import org.biomeforge.testing.Jars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignerRulesTest extends EngineTestBase {
    private static Request.Builder request(Biome biome, String rules) {
        return Request.of(biome)
                .rules(Stream.of(rules.split(";")).map(Clause::parse).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "forest, heuristic, meadow, 0.4", "forest, rl, lake, 0.05", "forest, weights, pines, 0.02",
                "forest, rl, trail, 0.3",
        "desert, rl-scalar, cactus, 0.25", "desert, heuristic, pyramid, 0.2", "city, rl, park, 0.3",
                "city, weights, street, 0.08"
    })
    void aShareIsMetUnderEveryPolicyWhereWeightsAloneMissIt(String id, String policy, String tile, double wish) {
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
    void aBiomeStatesItsRulesInAnyOfTheirForms() throws IOException {
        Biome biome = biome(
                """
                id: moor
                rules:
                  - distance: {tiles: [well], min: 5}
                  - mirror: east-west
                  - run bog max=2
                tiles:
                  heath: {}
                  bog: {share: 0.3}
                  well: {count: {min: 2, max: 4}}
                """);
        assertThat(biome.rules())
                .map(Clause::toString)
                .containsExactly(
                        "distance tiles=well min=5",
                        "mirror east-west",
                        "run bog max=2",
                        "share bog of=0.3",
                        "count well min=2 max=4");
        assertThat(render(engine.generate(Request.of(biome).build()), "text").lines())
                .allMatch(row -> row.equals(new StringBuilder(row).reverse().toString()) && !row.contains("bbb"));
    }

    @Test
    void everyMistakeInABiomesRulesIsReportedWithItsLine() throws IOException {
        Path file = cli.write(
                "biome.yaml",
                """
                id: moor
                tiles: {heath: {edges: land}}
                rules:
                  - distanse: {tiles: heath, min: 5}
                  - distance: {tiles: heat, min: 5}
                  - run: {tiles: heath, most: 2}
                  - run: {tiles: heath, max: 2.5}
                  - no-loops: lands
                  - mirror
                """);
        assertThat(engine.inspect(file.toString()).problems())
                .map(problem -> problem.place().line() + " " + problem.message())
                .containsExactly(
                        "4 unknown rule 'distanse'; did you mean 'distance'?",
                        "5 unknown tile 'heat'; did you mean 'heath'?",
                        "6 rule 'run': unknown setting 'most'; choose from max, along, tiles",
                        "7 rule 'run': max must be a whole number from 1 to 4096, not '2.5'",
                        "8 rule 'no-loops': unknown network 'lands'; did you mean 'land'?",
                        "9 rule 'mirror': it needs 'flip'");
    }

    @Test
    void mirroringFindsTheImageOfTilesThatHaveNoFlippedVariant() throws IOException {
        for (int seed = 0; seed < 5; seed++) {
            TileMap map = engine.generate(request(engine.biome("city"), "mirror east-west")
                    .size(14, 12)
                    .seed("" + seed)
                    .build());
            assertThat(render(map, "text").lines())
                    .allMatch(row -> row.equals(new StringBuilder(row)
                            .reverse()
                            .codePoints()
                            .mapToObj(glyph -> "┌┐└┘├┤╴╶".indexOf(glyph) < 0
                                    ? Character.toString(glyph)
                                    : "" + "┐┌┘└┤├╶╴".charAt("┌┐└┘├┤╴╶".indexOf(glyph)))
                            .collect(Collectors.joining())));
        }
    }

    @Test
    void anEditKeepsTheMapsRulesIfItCanAndNamesThoseThatItBreaks() throws IOException {
        Biome biome = biome("id: yard\ntiles: {floor: {glyph: .}, wall: {passable: false, glyph: '#'}}");
        List<Pin> corridor = IntStream.range(0, 15)
                .mapToObj(cell -> new Pin(cell % 5, cell / 5, cell / 5 == 1 ? "floor" : "wall"))
                .toList();
        TileMap map = reopened(engine.generate(request(biome, "connect from=0,1 to=4,1")
                .size(5, 3)
                .pins(corridor)
                .build()));

        Edited detour = new Terrain(engine, map, biome).block(Area.of(2, 1));
        assertThat(render(detour.map(), "text")).isIn("#...#\n..#..\n#####\n", "#####\n..#..\n#...#\n");
        assertThat(detour.notes()).noneMatch(note -> note.contains("breaks"));

        Edited cut = new Terrain(engine, map, biome).block(new Area(2, 0, 2, 2));
        assertThat(render(cut.map(), "text")).isEqualTo("#####\n..#..\n#####\n");
        assertThat(cut.notes()).contains("This breaks the rule 'connect from=0,1 to=4,1'.");

        for (int seed = 0; seed < 10; seed++) {
            TileMap rerolled = new Terrain(engine, map, biome)
                    .reroll(new Area(1, 0, 3, 2), "" + seed)
                    .map();
            TileMap walked = Props.place(
                            Props.place(rerolled, new MapObject("spawn", 0, 1), Map.of())
                                    .map(),
                            new MapObject("exit", 4, 1),
                            Map.of())
                    .map();
            assertThat(Reach.report(walked).toString()).doesNotContain("cannot");
        }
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
    void tilesThatCannotAllBePlacedAreProvenSoAmongManyOthers() {
        Request crowded = request(engine.biome("desert"), "count camp min=3;distance camp min=6")
                .size(4, 4)
                .budget(2_000_000)
                .build();
        assertThatThrownBy(() -> engine.generate(crowded))
                .hasMessageContainingAll(
                        "impossible", "because of: count of camp (at least 3)", "because of: distance camp min=6");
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
