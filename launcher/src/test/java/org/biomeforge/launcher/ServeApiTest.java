package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.biomeforge.launcher.Served.each;

import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.biomeforge.launcher.Served.Answer;
import org.biomeforge.testing.Jars;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The HTTP API, on one server. */
@Timeout(300)
class ServeApiTest {
    @TempDir
    static Path folder;

    static Cli cli;
    static Served served;

    @BeforeAll
    static void start() throws Exception {
        cli = new Cli(folder);
        cli.write("plugins/moor/biome.yaml", Served.MOOR + "  gold: {weight: 0, edges: land, color: '#ffd700'}\n");
        cli.write("plugins/stuck/biome.yaml", "id: stuck\ntiles: {a: {edges: {north: x, east: x, south: y, west: x}}}");
        cli.write("plugins/fell/biome.yaml", Served.FELL);
        served = new Served(cli, "");
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    @BeforeEach
    void layTheTable() {
        served.generate("{'biome':'moor','seed':'peat-bog','width':8,'height':6}");
    }

    @Test
    void mapsAndExportsAreThoseOfTheCommandLine() throws Exception {
        cli.ok(
                "generate --biome city --size 9x7 --seed 5 --policy heuristic --pin 2,2=park --grid --cell-size 16"
                        + " -o @city-5.json -o @city-5.png -o @city-5.glb -o @city-5.txt -o @city-5.dd2vtt -o @city-5.tmx --rule",
                "connect from=0,0 to=8,6");
        String recipe = "{'biome':'city','width':9,'height':7,'seed':5,'policy':'heuristic',"
                + "'pins':[{'x':2,'y':2,'tile':'park'}],'rules':['connect from=0,0 to=8,6']}";
        assertThat(served.post("/api/generate", recipe).ok().text()).isEqualTo(cli.read("city-5.json"));
        assertThat(served.table().get("biome").getAsString()).isEqualTo("moor");

        served.generate(recipe);
        for (String format : List.of("json", "png", "glb", "text", "uvtt")) {
            var file = served.get("/api/table/export?grid&cellSize=16&format=" + format)
                    .ok()
                    .response();
            String name = file.headers()
                    .firstValue("Content-Disposition")
                    .orElseThrow()
                    .split("\"")[1];
            assertThat(folder.resolve(name)).hasBinaryContent(file.body());
        }
        byte[] tiled = served.get("/api/table/export?grid&cellSize=16&format=tmx")
                .ok()
                .response()
                .body();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(tiled))) {
            for (String name : List.of("city-5.tiles.png", "city-5.tmx")) {
                assertThat(zip.getNextEntry().getName()).isEqualTo(name);
                assertThat(folder.resolve(name)).hasBinaryContent(zip.readAllBytes());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"dungeon,bsp,24", "dungeon,cellular,24", "forest,perlin,24", "desert,wfc,128"})
    void recordingTheCollapseChangesNoGeneratorsMap(String biome, String generator, int side) {
        served.generate("{'biome':'" + biome + "','generator':'" + generator + "','seed':'3','width':" + side
                + ",'height':" + side + "}");
        assertThat(served.export("format=text"))
                .isEqualTo(cli.ok("generate --seed 3 --biome " + biome + " --generator " + generator + " --size " + side
                        + "x" + side));
        assertThat(served.post("/api/table/scene", "").json().getAsJsonArray("order"))
                .hasSize(generator.equals("wfc") ? side * side : 0);
    }

    @Test
    void anEditedMapIsSetAsideAndASavedOneOpensWithItsHistory() {
        String id = served.edit("{'edit':'place','area':[1,1],'kind':'boss'}")
                .get("map")
                .getAsString();
        String saved = served.export("");
        String name = served.generate("{'biome':'moor'}")
                .getAsJsonArray("earlier")
                .get(0)
                .getAsString();
        served.post("/api/table/edit", "{'edit':'fog','area':[0,0],'map':'" + id + "'}")
                .error(409);

        assertThat(served.post("/api/table/restore", "{'name':'" + name + "'}")
                        .ok()
                        .text())
                .doesNotContain(name);
        assertThat(served.export("")).isEqualTo(saved);
        served.generate("{'biome':'moor'}");
        served.post("/api/table/open?name=My%20Moor.JSON", ("\uFEFF" + saved).getBytes(StandardCharsets.UTF_16LE))
                .ok();
        assertThat(served.export("")).isEqualTo(saved);
        assertThat(served.edit("{'edit':'undo'}").getAsJsonArray("objects")).isEmpty();
    }

    @Test
    void warningsComeWithAFileAPreviewAndAChange() {
        String recipe = "{'biome':'fell','seed':'1'}";
        String warnings = served.post("/api/table/generate", recipe)
                .json()
                .get("warnings")
                .toString();
        assertThat(warnings).contains("absent");
        assertThat(served.table().get("warnings")).hasToString(warnings);
        assertThat(served.post("/api/preview", "{'recipe':" + recipe + "}")
                        .json()
                        .get("warnings"))
                .hasToString(warnings);
        assertThat(served.post("/api/generate", recipe)
                        .ok()
                        .response()
                        .headers()
                        .firstValue("Biomeforge-Warnings"))
                .contains(warnings);
    }

    @Test
    void aBareExportHasNoFigure() {
        served.edit("{'edit':'place','area':[1,1],'kind':'boss'}");
        assertThat(served.export("bare=false")).contains("\"boss\"");
        assertThat(served.export("bare")).doesNotContain("\"boss\"");
    }

    @Test
    @Tag("slow")
    void aPdfHasTheMarkerForPhonesOnlyIfAsked() {
        assertThat(served.export("format=pdf&cellSize=8&arMarker")).contains("/Width 700");
        assertThat(served.export("format=pdf&cellSize=8")).doesNotContain("/Width 700");
    }

    @Test
    void aPolicyChoosesItsGenerator() {
        assertThat(served.generate("{'biome':'zelda','policy':'pcgrl-turtle-zelda'}")
                        .get("policy")
                        .getAsString())
                .isEqualTo("pcgrl-turtle-zelda");
    }

    @Test
    void whatPlayersAreSentDoesNotDependOnAnySecret() {
        served.edit("{'edit':'fog','area':[4,0,7,5]}");
        served.edit("{'edit':'place','area':[0,0],'kind':'door','label':'Gate','locked':true}");
        String sent = sentToPlayers();
        String revision = served.get("/api/players").json().get("revision").getAsString();
        CompletableFuture<Answer> waiting = served.begin(served.request("/api/players?after=" + revision));

        served.edit("{'edit':'set','area':[0,0],'note':'A mimic','key':'brass'}");
        served.edit("{'edit':'place','area':[1,1],'kind':'trap','hidden':true}");
        served.edit("{'edit':'paint','area':[5,1,6,4],'tile':'gold'}");
        served.edit("{'edit':'place','area':[7,5],'kind':'boss','label':'Wyrm'}");
        assertThat(sentToPlayers()).isEqualTo(sent).contains("Gate").doesNotContain("peat-bog");
        assertThat(waiting).isNotDone();

        served.edit("{'edit':'unfog','area':[7,5]}");
        assertThat(each(waiting.join().json().get("objects"), "label")).containsExactly("Gate", "Wyrm");
    }

    private static String sentToPlayers() {
        return served.get("/api/players").ok().text()
                + served.post("/api/players/scene", "").ok().text()
                + served.export("players");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            generate       | {'biome':'citty'}                                   | 400 | did you mean 'city'
            generate       | {'biome':'../biomes/city'}                          | 400 | unknown biome
            generate       | {'biome':'city','policy':'../policies/rl-city'}     | 400 | unknown policy
            generate       | {'biome':'city','widht':3}                          | 400 | did you mean 'width'
            generate       | {'biome':'city','difficulty':2}                     | 400 | from 0 to 1
            generate       | {'biome':'city','options':{'a':[]}}                 | 400 | 'options.a' must be text
            generate       | {}                                                  | 400 | 'biome' is missing
            generate?format=pgn | {'biome':'city'}                               | 400 | unknown renderer
            generate?format=png&cellSize=512 | {'biome':'moor','width':17}       | 400 | at most 8192 pixels
            table/generate | {'biome':'city','width':129}                        | 400 | 1 to 128 cells
            table/generate | {'biome':'stuck'}                                   | 422 | no map
            table/generate | {'biome':                                           | 400 | JSON is damaged
            table/edit     | {'edit':'blok','area':[0,0]}                        | 400 | did you mean 'block'
            table/edit     | {'edit':'block','area':[8,0]}                       | 400 | outside the 8x6 map
            table/edit     | {'edit':'block','area':[1]}                         | 400 | 'area' must be
            table/edit     | {'edit':'undo'}                                     | 400 | nothing to undo
            table/restore  | {'name':'../plugins/moor/biome.yaml'}               | 400 | unknown earlier map
            table/open?name=a.json | {'format':1,'width':4096,'height':4096,     | 400 | 1 to 128 cells
            table/open?name=a.json | {'format':1,'width':2,                      | 400 | a.json:
            table          | {}                                                  | 405 | takes only GET
            plugins        | {}                                                  | 404 | unknown path
            """)
    void badRequestsAreExplainedAndChangeNothing(String path, String body, int status, String message) {
        String before = served.export("");
        assertThat(served.post("/api/" + path, body).error(status)).contains(message);
        assertThat(served.export("")).isEqualTo(before);
    }

    @Test
    void textInACodePageIsRefusedAndNotMisread() {
        String edit = "{\"edit\": \"place\", \"kind\": \"key\", \"area\": [0, 0], \"label\": \"Ключ\"}";
        assertThat(served.post("/api/table/edit", edit.getBytes(Charset.forName("windows-1251")))
                        .error(400))
                .contains("UTF-8");
        assertThat(served.post("/api/table/edit", edit.getBytes(StandardCharsets.UTF_16))
                        .ok()
                        .text())
                .contains("Ключ");
    }

    @Test
    void aBundleIsNotAccepted() throws Exception {
        byte[] jar = Jars.policy("sent", "1.0.0", Jars.choosing("0")).bytes();
        assertThat(served.post("/api/table/open?name=../plugins/sent.jar", jar).error(400))
                .contains("file ending");
        served.post("/api/table/open?name=sent.json", jar).error(400);
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.map(Path::toString)).noneMatch(file -> file.contains("sent."));
        }
    }

    @Test
    void foreignHostsAndOriginsAreRefused() throws Exception {
        String own = "Host: localhost:" + served.port();
        for (String path : List.of("/", "/players", "/api/table", "/api/players")) {
            assertThat(served.statusOf("GET " + path, own, "Origin: http://localhost:" + served.port()))
                    .isEqualTo(200);
            for (String host : List.of("table.example", "localhost.example", "127.0.0.1.example:" + served.port())) {
                assertThat(served.statusOf("GET " + path, "Host: " + host)).isEqualTo(403);
            }
            for (String origin : List.of("http://table.example", "null", "http://localhost:1")) {
                assertThat(served.statusOf("GET " + path, own, "Origin: " + origin))
                        .isEqualTo(403);
            }
        }
        assertThat(served.statusOf("GET /api/table/export", own, "Sec-Fetch-Site: cross-site"))
                .isEqualTo(403);
        assertThat(served.statusOf("GET /style/../../META-INF/MANIFEST.MF", own))
                .isIn(400, 404);
    }

    @Test
    void aLargeRequestIsRefusedBeforeItsBodyIsSent() throws Exception {
        String own = "Host: localhost";
        assertThat(served.statusOf("POST /api/table/edit", own, "Content-Length: " + ((256 << 10) + 1)))
                .isEqualTo(413);
        assertThat(served.statusOf("POST /api/table/open", own, "Content-Length: " + ((32 << 20) + 1)))
                .isEqualTo(413);
        HttpRequest.BodyPublisher chunks =
                HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[(256 << 10) + 1]));
        assertThat(served.begin(served.request("/api/table/edit").POST(chunks))
                        .join()
                        .error(413))
                .contains("256 KB");
    }

    @Test
    void oneRequestTooManyIsRefusedAtOnceAndPlayersCannotCrowdOutTheGameMaster() {
        String revision = served.get("/api/players").json().get("revision").getAsString();
        List<CompletableFuture<Answer>> waiting = IntStream.range(0, 129)
                .mapToObj(screen -> served.begin(served.request("/api/players?after=" + revision)))
                .toList();
        Answer first = (Answer) CompletableFuture.anyOf(waiting.toArray(CompletableFuture[]::new))
                .join();
        assertThat(first.error(429)).contains("128");

        served.edit("{'edit':'fog','area':[0,0]}");
        assertThat(waiting).filteredOn(answer -> answer.join().status() == 200).hasSize(128);
    }
}
