package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ReviewTest extends CliTestBase {
    private JsonObject review() {
        return JsonParser.parseString(cli.ok("review @m.json --json"))
                .getAsJsonObject()
                .getAsJsonArray("reviews")
                .get(0)
                .getAsJsonObject();
    }

    @Test
    void theSuggestedEditsMendALevelThatCannotBeFinished() throws IOException {
        cli.ok("generate --biome dungeon --generator bsp --size 30x20 --seed 1 -o @m.json");
        assertThat(review().getAsJsonObject("scores").get("flow").getAsInt()).isGreaterThan(50);
        JsonObject map = cli.json("m.json");
        map.getAsJsonArray("objects")
                .asList()
                .removeIf(object ->
                        object.getAsJsonObject().get("kind").getAsString().equals("key"));
        cli.write("m.json", map.toString());
        cli.ok("edit @m.json place chest 0,0");
        String text = cli.ok("review @m.json");
        assertThat(text).contains("cannot be finished", "can never be opened", "The chest at 0,0 cannot be reached");
        for (int round = 0; round < 3 && text.contains("problem at"); round++) {
            text.substring(text.indexOf("problem at"))
                    .lines()
                    .takeWhile(line -> line.startsWith("problem") || line.startsWith(" "))
                    .filter(line -> line.startsWith(" "))
                    .forEach(line -> cli.ok(line.strip().substring("biomeforge ".length())));
            text = cli.ok("review @m.json");
        }
        assertThat(text).doesNotContain("problem at");
        assertThat(review().getAsJsonObject("scores").get("flow").getAsInt()).isPositive();
    }

    @Test
    void aLevelOfAGameIsJudgedByItsGameAndNotAsAWalk() {
        cli.ok("generate --biome goldmine --size 32x22 --playable --seed 1 -o @m.json");
        assertThat(cli.ok("review @m.json"))
                .contains("By the rules of its game, the level is playable", "No findings.")
                .doesNotContain("flow");
        assertThat(cli.refused("review @m.json --critic playtest")).contains("has its own game");
    }

    @Test
    void thePlayTesterSaysWhereItDies() {
        cli.ok("generate --biome dungeon --generator bsp --size 40x40 --difficulty 1 --seed 1 -o @m.json");
        assertThat(cli.ok("review @m.json --critic playtest"))
                .contains("playtest: The Solver of adversarial-dungeon won")
                .containsPattern("at (\\d+,\\d+): The player died on the \\w+ at \\1");
        assertThat(cli.refused("review @m.json --policy heuristic")).contains("has no Solver");
    }

    @Test
    void mistakesAreExplainedAndOptionsAreListed() {
        assertThat(cli.refused("review @m.json --critic measure")).contains("did you mean 'measures'?");
        assertThat(cli.refused("review @m.json --critic chat --option modle=x")).contains("did you mean 'model'?");
        assertThat(cli.refused("review @m.json")).contains("no such file");
        assertThat(cli.ok("list --options"))
                .containsPattern("generator +bsp +room-size")
                .containsPattern("critic +chat +url");
    }

    @Test
    void theChatCriticTakesItsKeyFromTheEnvironmentAndItsFailureSparesTheOtherReview() throws Exception {
        cli.ok("generate --biome dungeon --generator bsp --seed 1 -o @m.json");
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            exchange.getRequestBody().readAllBytes();
            exchange.sendResponseHeaders(400, 0);
            exchange.getResponseBody()
                    .write(("saw " + exchange.getRequestHeaders().getFirst("Authorization"))
                            .getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        server.start();
        try {
            ProcessBuilder command =
                    cli.process("review @m.json --debug --critic chat --critic measures --option model=m"
                            + " --option url=http://127.0.0.1:"
                            + server.getAddress().getPort());
            command.environment().put("BIOMEFORGE_CHAT_KEY", "sk-secret");
            Process process = command.start();
            assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .contains("400 \"saw Bearer [key]\"", "measures: The route from")
                    .doesNotContain("sk-secret");
            assertThat(process.waitFor()).isEqualTo(2);
        } finally {
            server.stop(0);
        }
    }
}
