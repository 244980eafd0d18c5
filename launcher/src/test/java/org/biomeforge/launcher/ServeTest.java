package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.biomeforge.launcher.Served.MOOR;
import static org.biomeforge.launcher.Served.each;

import com.google.gson.JsonObject;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.biomeforge.launcher.cli.Home;
import org.biomeforge.runtime.Platform;
import org.biomeforge.testing.Jars;
import org.biomeforge.testing.Tools;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;

/** Starting, stopping and sharing the table, and modding while it runs. */
class ServeTest extends CliTestBase {
    private static final List<String> MASTERS_ROUTES = List.of(
            "catalog",
            "links",
            "bundles",
            "bundles/file",
            "campaign/duplicate",
            "table",
            "table/export",
            "table/icon",
            "table/scene",
            "table/edit",
            "table/generate",
            "table/open",
            "table/restore",
            "generate",
            "fit",
            "preview");

    @Test
    void otherCommandsLoadNoneOfIt() {
        assertThat(Home.webBundles()).isNotEmpty();
        try (Platform platform = Home.platform(failure -> {})) {
            assertThat(Arrays.stream(platform.framework().getBundles()).map(Bundle::getSymbolicName))
                    .noneMatch(name -> name.matches(".*(web|http|zxing).*"));
        }
    }

    @Test
    @Tag("slow")
    void theMapSurvivesAKillAndADamagedFileIsKept() throws Exception {
        String saved;
        JsonObject before;
        try (Served served = new Served(cli, "--biome forest")) {
            assertThat(served.links.get(0).getHost()).isEqualTo("127.0.0.1");
            assertThat(cli.refused("serve --state @other --port " + served.port()))
                    .contains("cannot listen on port");
            assertThat(cli.refused("serve --state @state --port 0")).contains("another table is using @state");
            assertThat(cli.refused("serve --state @other --port 0 --biome forrest"))
                    .contains("did you mean 'forest'");
            served.edit("{'edit':'place','area':[2,2],'kind':'chest','note':'Zoë\\u0027s'}");
            before = served.edit("{'edit':'fog','area':[0,0,4,4]}");
            saved = served.export("");
        }
        try (Served served = new Served(cli, "")) {
            assertThat(served.export("")).isEqualTo(saved).contains("forest");
            for (String key : List.of("map", "recipe", "outdated", "done")) {
                assertThat(served.table().get(key)).isEqualTo(before.get(key));
            }
            assertThat(served.post("/api/table/scene", "").json().getAsJsonArray("order"))
                    .hasSize(225);
        }
        String half = cli.read("state/table.json").substring(0, 500);
        cli.write("state/table.json", half);
        try (Served served = new Served(cli, "");
                Stream<Path> files = Files.list(folder.resolve("state"))) {
            assertThat(served.printed()).contains("the last map cannot be read");
            assertThat(files.filter(file -> file.toString().contains("unreadable-"))
                            .findFirst()
                            .orElseThrow())
                    .hasContent(half);

            // An edit that cannot be kept is not made.
            Files.delete(folder.resolve("state/table.json"));
            Files.createDirectory(folder.resolve("state/table.json"));
            assertThat(served.post("/api/table/edit", "{'edit':'fog','area':[0,0]}")
                            .error(500))
                    .contains("nothing was changed");
            assertThat(served.table().getAsJsonArray("fog")).isEmpty();
        }
    }

    @Test
    @Tag("slow")
    void onTheNetworkEachLinkHasItsOwnToken() throws Exception {
        String master;
        String players;
        try (Served served = new Served(cli, "--lan")) {
            master = "?" + served.links.get(0).getQuery();
            players = "?" + served.links.get(1).getQuery();
            assertThat(List.of(master, players))
                    .doesNotHaveDuplicates()
                    .allMatch(query -> query.matches("\\?token=[\\w-]{22}"));
            String[] printed = served.printed().split("Players:");
            for (int link = 0; link < 2; link++) {
                assertThat(scan(printed[link])).isEqualTo(served.links.get(link).toString());
            }
            for (String path : MASTERS_ROUTES) {
                served.get("/api/" + path).error(401);
                served.post("/api/" + path + players, "{}").error(403);
                served.get("/api/" + path + players).error(403);
            }
            served.get("/api/players?token=wrong").error(401);
            served.get("/api/players/map").error(401);
            // As a script that takes all that follows "token=" sends it.
            served.get("/api/players" + players + "%23" + served.links.get(1).getFragment())
                    .ok();
            served.post("/api/players/scene", "").error(401);
            assertThat(served.statusOf("GET /api/table" + master, "Host: table.example"))
                    .isEqualTo(403);
            assertThat(served.statusOf(
                            "GET /api/table",
                            "Host: " + served.links.get(0).getAuthority(),
                            "Authorization: Bearer " + master.substring("?token=".length())))
                    .isEqualTo(200);
            byte[] packed = served.begin(
                            served.request("/api/table/export" + master).header("Accept-Encoding", "gzip"))
                    .join()
                    .ok()
                    .response()
                    .body();
            assertThat(new GZIPInputStream(new ByteArrayInputStream(packed)).readAllBytes())
                    .isEqualTo(
                            served.get("/api/table/export" + master).response().body());
            assertThat(Files.getPosixFilePermissions(folder.resolve("state/tokens")))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        }
        try (Served served = new Served(cli, "--lan")) {
            served.get("/api/players" + players).ok();
        }
        try (Served served = new Served(cli, "--lan --new-links")) {
            served.get("/api/players" + players).error(401);
            served.get("/api/table" + master).error(401);
        }
    }

    /** Reads the QR code in what was printed. */
    private static String scan(String printed) throws Exception {
        List<String> lines =
                printed.lines().filter(line -> line.startsWith("████")).toList();
        int margin = 4;
        BitMatrix modules = new BitMatrix(lines.get(0).length() - 2 * margin);
        for (int y = 0; y < modules.getHeight(); y++) {
            for (int x = 0; x < modules.getWidth(); x++) {
                char drawn = lines.get((y + margin) / 2).charAt(x + margin);
                if (drawn == ' ' || drawn == (y % 2 == 0 ? '▄' : '▀')) {
                    modules.set(x, y);
                }
            }
        }
        return new Decoder().decode(modules).getText();
    }

    @Test
    void eachSaveRedrawsTheSeedUnlessItHasAnErrorOrWouldLoseEdits() throws Exception {
        Path file = cli.write("mod/moor.yaml", MOOR.replace("weight: 4", "wieght: 4"));
        try (Served served = new Served(cli, "--biome @mod/moor.yaml")) {
            JsonObject problem =
                    served.table().getAsJsonArray("problems").get(0).getAsJsonObject();
            assertThat(problem.get("line").getAsInt()).isEqualTo(4);
            assertThat(problem.get("source").getAsString()).startsWith("  heath: {wieght: 4");
            Served.save(file, MOOR);
            served.awaitTable(
                    "the biome is shown",
                    table -> table.get("biome").getAsString().equals("moor"));

            served.generate("{'biome':'moor','seed':'7'}");
            String rocky = MOOR.replace("weight: 1", "weight: 5");
            reload(served, file, rocky);
            String good = served.export("format=text");
            assertThat(good).isEqualTo(cli.ok("generate --biome @mod/moor.yaml --seed 7"));

            // This reads well, and only trying its rules shows the fault.
            reload(served, file, MOOR + "  well: {edges: land, neighbors: [heath], avoid: [heath]}\n");
            JsonObject table = served.awaitTable(
                    "the check ends", now -> each(now.get("problems"), "error").contains("true"));
            assertThat(cli.refused("check @mod/moor.yaml")).contains(each(table.get("problems"), "message"));
            assertThat(each(table.get("problems"), "line")).containsOnly("6");
            assertThat(served.export("format=text")).isEqualTo(good);

            reload(served, file, rocky);
            served.edit("{'edit':'fog','area':[0,0]}");
            assertThat(reload(served, file, rocky.replace("#00c000", "#123456"))
                            .get("outdated")
                            .getAsBoolean())
                    .isFalse();
            assertThat(served.export("")).contains("#123456");
            table = reload(served, file, MOOR.replace("id: moor", "id: fell"));
            assertThat(table.get("outdated").getAsBoolean()).isTrue();
            assertThat(table.get("biome").getAsString()).isEqualTo("fell");
            assertThat(table.getAsJsonArray("fog")).hasSize(2);
            assertThat(served.export("format=text")).isEqualTo(good);
        }
    }

    @Test
    void aDroppedBundleRedrawsTheSeedAndABrokenOneIsReported() throws Exception {
        Path biome = cli.write("plugins/moor/biome.yaml", MOOR);
        Path leftOver = cli.write("state/.biomeforge-5f3a.tmp", "{");
        try (Served served = new Served(cli, "")) {
            assertThat(leftOver).doesNotExist();
            assertThat(served.table().get("biome").getAsString()).isEqualTo("city");
            served.generate("{'biome':'moor','width':12,'height':1,'seed':'1','policy':'heuristic'}");
            String rocks = "#".repeat(12) + "\n";
            assertThat(served.export("format=text")).isNotEqualTo(rocks);
            Path jar = Files.write(
                    folder.resolve("rocks.jar"),
                    Jars.policy("heuristic", "2.0.0", Jars.choosing("1")).bytes());
            served.edit("{'edit':'clear','area':[0,0,2,0]}");
            served.edit("{'edit':'undo'}");
            Files.move(jar, folder.resolve("plugins/rocks.jar"));
            Tools.await("the policy is used", () -> served.export("format=text").equals(rocks));
            assertThat(served.awaitTable(
                                    "the map with the undone edit is kept",
                                    table -> !table.getAsJsonArray("earlier").isEmpty())
                            .getAsJsonArray("earlier"))
                    .hasSize(1);

            assertThat(each(
                            reload(served, folder.resolve("plugins/rocks.jar"), "half a jar")
                                    .get("problems"),
                            "file"))
                    .containsExactly("rocks.jar");
            assertThat(each(reload(served, biome, MOOR + "bogus: 1\n").get("problems"), "source"))
                    .contains("bogus: 1");
            assertThat(served.export("format=text")).isEqualTo(rocks);

            served.edit("{'edit':'clear','area':[1,0,2,0]}");
            Files.move(biome.getParent(), folder.resolve("gone"));
            served.awaitTable(
                    "the loss is told",
                    table -> table.get("problems").toString().contains("unknown biome"));
            assertThat(served.post("/api/table/edit", "{'edit':'block','area':[1,0]}")
                            .ok()
                            .text())
                    .contains("not installed");
        }
    }

    private static JsonObject reload(Served served, Path file, String text) throws Exception {
        long before = served.table().get("catalogRevision").getAsLong();
        Served.save(file, text);
        return served.awaitTable(
                "the save is seen", table -> table.get("catalogRevision").getAsLong() > before);
    }
}
