package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Goals as the command line and the HTTP API take them. */
class GoalCommandsTest extends CliTestBase {
    private static final String YARD =
            """
            id: yard
            size: 10x10
            goals: {passable: {min: 0.8}}
            tiles: {floor: {glyph: .}, wall: {passable: false, glyph: '#'}}
            """;

    private static long floors(String text) {
        return text.chars().filter(glyph -> glyph == '.').count();
    }

    @Test
    void aGoalBindsAndIsRecordedInTheMap() throws IOException {
        cli.write("yard/biome.yaml", YARD);
        cli.ok("generate --biome @yard --seed 1 --goal passable=0.2..0.25 --goal regions=..4 -o @map.json");
        assertThat(floors(cli.ok("render @map.json"))).isBetween(20L, 25L);
        cli.ok("edit @map.json fog 0,0");
        assertThat(cli.json("map.json").get("goals"))
                .hasToString("{\"passable\":{\"min\":0.2,\"max\":0.25},\"regions\":{\"min\":0.0,\"max\":4.0}}");
        assertThat(floors(cli.ok("generate --biome @yard --seed 1 --policy weights --goal all")))
                .isGreaterThanOrEqualTo(80);
    }

    @Test
    void aSeedThatMissesIsReportedAndSkipped() throws IOException {
        cli.write("yard/biome.yaml", YARD);
        Cli.Result batch = cli.run(
                "generate --biome @yard --seed 1 --count 12 --policy weights --attempts 1 --goal passable=0.5.. -o @{seed}.txt");
        assertThat(batch.status()).isEqualTo(3);
        List<Integer> written = IntStream.rangeClosed(1, 12)
                .filter(seed -> Files.exists(folder.resolve(seed + ".txt")))
                .boxed()
                .toList();
        assertThat(written).hasSizeBetween(2, 10);
        for (int seed : written) {
            assertThat(floors(cli.read(seed + ".txt"))).isGreaterThanOrEqualTo(50);
        }
        assertThat(batch.err().lines())
                .hasSize(12 - written.size())
                .allMatch(line ->
                        line.matches(".*seed \\d+: .*the closest had passable 0\\.[34]\\d? \\(wanted at least 0.5\\)"));
    }

    @Test
    void zonesYieldToAGoalThatTheyStandInTheWayOf() throws IOException {
        cli.write("yard/biome.yaml", YARD + "zones: {keep: {center: {radius: 2}, tiles: [wall]}}");
        assertThat(cli.run("generate --biome @yard --seed 1 --goal passable=..0.5")
                        .err())
                .isEmpty();
        Cli.Result open = cli.run("generate --biome @yard --seed 1 --goal passable=0.97..");
        assertThat(floors(open.out())).isGreaterThanOrEqualTo(97);
        assertThat(open.err()).contains("zones of yard, so those were left out");
    }

    @ParameterizedTest
    @CsvSource({
        "--biome forest --goal route, NAME=MIN..MAX",
        "--biome forest --goal deadends=..0.1, did you mean 'deadEnds'",
        "--biome forest --goal all --attempts 0, --attempts must be from 1",
        "--biome zelda --goal all, has no goals of its own",
        "'--biome forest --goal open=..0.1 --chunk 0,0', cannot have: goals",
    })
    void whatCannotBeAskedIsRefused(String options, String reason) {
        assertThat(cli.refused("generate " + options)).contains(reason);
    }

    @Test
    void theApiTakesGoalsAndTellsTheClosestValues() throws Exception {
        cli.write("plugins/yard/biome.yaml", YARD);
        try (Served served = new Served(cli, "--biome yard")) {
            served.generate("{'biome':'yard','seed':'1','goals':['passable=..0.2']}");
            assertThat(floors(served.export("format=text"))).isLessThanOrEqualTo(20);
            assertThat(served.table().getAsJsonObject("recipe").get("goals")).hasToString("[\"passable=..0.2\"]");
            served.edit("{'edit':'reroll','area':[0,0,9,4],'goals':['all']}");
            assertThat(floors(served.export("format=text").substring(0, 5 * 11)))
                    .isGreaterThanOrEqualTo(40);

            Served.Answer missed = served.post(
                    "/api/table/generate",
                    "{'biome':'yard','seed':'1','policy':'weights','goals':['all'],'attempts':1}");
            assertThat(missed.status()).isEqualTo(422);
            JsonObject closest =
                    JsonParser.parseString(missed.text()).getAsJsonObject().getAsJsonObject("closest");
            assertThat(closest.get("passable").getAsDouble())
                    .isEqualTo(floors(cli.ok("generate --biome @plugins/yard --seed 1 --attempts 1")) / 100.0);
        }
    }
}
