package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.biomeforge.api.Pin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.solve.Verdict;
import org.biomeforge.launcher.maps.StartingMap;
import org.biomeforge.testing.Jars;
import org.biomeforge.train.EditScore;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PcgrlTest extends CliTestBase {
    private static final String CRYPT =
            "A.........+\n.wwww.wwww.\n.w.......w.\n.w..ww...w.\n.w...g...w.\n.wwwwwwwww.\n1....w....A\n";

    private Request.Builder request(String biome, String representation, int seed) {
        return Request.of(engine.biome(biome))
                .generator("pcgrl-" + representation)
                .seed("test " + seed);
    }

    private static List<Integer> differing(String one, String other) {
        String first = one.replace("\n", "");
        String second = other.replace("\n", "");
        return IntStream.range(0, first.length())
                .filter(cell -> first.charAt(cell) != second.charAt(cell))
                .boxed()
                .toList();
    }

    @Test
    void aSeedGivesOneLevelOfTheBiomesOwnSizeFromTheStartThatEvaluateUses() throws IOException {
        String level = cli.ok("generate --biome zelda --seed 5");
        assertThat(level.lines()).hasSize(7).allMatch(row -> row.length() == 11);
        Request.Builder request = Request.of(engine.biome("zelda")).seed("5");
        assertThat(render(
                        engine.generate(
                                EditScore.fromRandomLevel(engine, request).build()),
                        "text"))
                .isEqualTo(level);
        assertThat(render(engine.generate(request.seed("6").build()), "text")).isNotEqualTo(level);
    }

    @ParameterizedTest
    @ValueSource(strings = {"narrow", "turtle", "wide"})
    void anAgentImprovesAGivenLevelWithinItsBudgetAndLeavesPinsAlone(String representation) throws IOException {
        Biome zelda = engine.biome("zelda");
        TileMap given = StartingMap.read(cli.write("crypt.txt", CRYPT), zelda, engine);
        List<Pin> top = IntStream.range(0, 22)
                .mapToObj(cell -> new Pin(cell % 11, cell / 11, given.at(cell).tile()))
                .toList();
        double before = engine.judge(given, zelda).orElseThrow().score();
        int playable = 0;
        for (int seed = 0; seed < 12; seed++) {
            int budget = 2 + seed;
            TileMap map = engine.generate(request("zelda", representation, seed)
                    .from(given)
                    .pins(top)
                    .options(Map.of("changes", "" + budget))
                    .build());
            assertThat(differing(CRYPT, render(map, "text")))
                    .hasSizeLessThanOrEqualTo(budget)
                    .allMatch(cell -> cell >= 22);
            Verdict verdict = engine.judge(map, zelda).orElseThrow();
            assertThat(verdict.score()).isGreaterThanOrEqualTo(before);
            playable += verdict.isPlayable() ? 1 : 0;
        }
        assertThat(playable).isGreaterThan(8);
    }

    @Test
    void anImprovedMapKeepsItsObjectsAndCanBeUndone() throws IOException {
        cli.write("crypt.txt", CRYPT);
        cli.ok("generate --biome zelda --from @crypt.txt --option changes=0 -o @given.json");
        cli.ok("edit @given.json place chest 10,6");
        cli.ok("generate --biome zelda --from @given.json --pin 1,1:9,5 --option changes=20% --seed 1 -o @better.json");
        TileMap better = engine.open(folder.resolve("better.json"));
        assertThat(better.story().objects()).hasSize(1);
        assertThat(differing(CRYPT, render(better, "text").replaceAll(".\n$", "A\n")))
                .isNotEmpty()
                .allMatch(cell -> cell % 11 == 0 || cell % 11 == 10 || cell < 11 || cell >= 66);
        assertThat(better.at(10, 6).tile()).isEqualTo("player");
        cli.ok("edit @better.json undo");
        assertThat(pieces(engine.open(folder.resolve("better.json"))))
                .isEqualTo(pieces(engine.open(folder.resolve("given.json"))));
    }

    @Test
    @Tag("slow")
    void aPluginsGameGetsAllThreeRepresentations() throws IOException, InterruptedException {
        Jars plugin = new Jars("test.tidy", "1.0.0")
                .header(
                        "Import-Package",
                        "org.biomeforge.api,org.biomeforge.api.solve,org.biomeforge.api.biome,org.biomeforge.api.map")
                .header("Service-Component", "component.xml")
                .entry(
                        "component.xml",
                        """
                        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="game">
                          <implementation class="p.Tidy"/><service><provide interface="org.biomeforge.api.solve.Game"/></service>
                        </scr:component>""")
                .compile(
                        "p.Tidy",
                        """
                        package p;
                        import org.biomeforge.api.solve.*;
                        public class Tidy implements Game {
                            public String id() { return "tidy"; }
                            public Referee referee(org.biomeforge.api.biome.Biome biome, org.biomeforge.api.map.Grid grid) {
                                return cells -> {
                                    int strays = 0;
                                    for (int cell = 0; cell < cells.length; cell++) strays += cells[cell] == grid.y(cell) % 3 ? 0 : 1;
                                    return new Verdict(strays == 0, -strays, strays + " strays");
                                };
                            }
                        }""");
        Files.write(Files.createDirectories(folder.resolve("plugins")).resolve("tidy.jar"), plugin.bytes());
        cli.write(
                "shelf/biome.yaml",
                "{id: shelf, game: tidy, size: 3x3, tiles: {a: {glyph: a}, b: {glyph: b}, c: {glyph: c}}}");
        for (String representation : List.of("narrow", "turtle", "wide")) {
            int steps = representation.equals("wide") ? 5_000 : 200_000;
            ProcessBuilder training = cli.process("train --biome @shelf --method pcgrl-" + representation + " --steps "
                    + steps + " -o @" + representation);
            training.command().set(1, "--add-modules=jdk.incubator.vector");
            assertThat(training.redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor())
                    .isZero();
        }
        JsonObject edits = JsonParser.parseString(
                        cli.ok(
                                "evaluate --biome @shelf --policy @narrow --policy @turtle --policy @wide --generator pcgrl-wide:agent=random --count 30 --json"))
                .getAsJsonObject()
                .getAsJsonObject("edits");
        assertThat(edits.entrySet()).hasSize(4).allSatisfy(row -> assertThat(
                        row.getValue().getAsJsonObject().get("success").getAsDouble())
                .as(row.getKey())
                .isCloseTo(row.getKey().contains("random") ? 0 : 1, within(0.25)));
        assertThat(cli.ok("generate --biome @shelf --policy @wide --seed 1 --playable"))
                .isEqualTo("aaa\nbbb\nccc\n");
    }

    @Test
    void whatAnAgentCannotDoIsRefusedByName() throws IOException {
        TileMap city = engine.generate(Request.of(engine.biome("city")).build());
        Biome choosy = biome("{id: choosy, game: binary, tiles: {a: {}, b: {passable: false, avoid: [b]}}}");
        Biome untrained = biome("{id: plain, game: binary, tiles: {a: {}, b: {passable: false}}}");
        Map<String, Request.Builder> refused = Map.of(
                "it has no 'game'", request("city", "wide", 1),
                "it has rules for neighbours", Request.of(choosy).generator("pcgrl-wide"),
                "train one with --method pcgrl-turtle", Request.of(untrained).generator("pcgrl-turtle"),
                "up to 49 cells, and 10x5 has 50", request("sokoban", "wide", 1).size(10, 5),
                "no rules, sketch, outline or wrapping",
                        request("zelda", "wide", 1).wrap(true),
                "such as 20%, not 'lots'", request("zelda", "wide", 1).options(Map.of("changes", "lots")),
                "is not an agent of pcgrl-wide", request("zelda", "wide", 1).policy("pcgrl-narrow"),
                "it needs the generator pcgrl-narrow",
                        Request.of(engine.biome("zelda")).generator("wfc").policy("pcgrl-narrow"),
                "which the biome zelda lacks", request("zelda", "wide", 1).from(city),
                "generator 'wfc' cannot improve a map",
                        Request.of(engine.biome("city")).from(city));
        refused.forEach((words, request) -> assertThatThrownBy(() -> engine.generate(request.build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words));
        cli.write("bad.txt", "A.\n.?\n");
        assertThat(cli.refused("generate --biome zelda --from @bad.txt")).contains("cell 1,1 is '?'");
    }

    @Test
    void aLevelWithNothingLeftToChangeComesBackAsItIs() throws IOException {
        for (String representation : List.of("narrow", "turtle", "wide")) {
            Request.Builder lone = request("binary", representation, 1).size(1, 1);
            assertThat(render(engine.generate(lone.build()), "text")).isEqualTo(".\n");
            assertThat(render(
                            engine.generate(
                                    lone.pins(List.of(new Pin(0, 0, "solid"))).build()),
                            "text"))
                    .isEqualTo("#\n");
        }
    }
}
