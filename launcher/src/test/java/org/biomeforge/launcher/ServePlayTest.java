package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.biomeforge.launcher.Served.Answer;
import org.biomeforge.testing.TestFiles;
import org.biomeforge.testing.Tools;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A game over HTTP: what players may do, what they are told, and what a kill leaves. */
class ServePlayTest extends CliTestBase {
    /** Ada and Brom stand west of a wall, whose door at 4,1 is shut. */
    private static final List<String> TWO_ROOMS = List.of(
            "'clear','area':[0,0,8,4]",
            "'paint','tile':'wall','area':[4,0]",
            "'paint','tile':'wall','area':[4,2,4,4]",
            "'place','kind':'door','area':[4,1]",
            "'place','kind':'hero','id':'ada','label':'Ada','area':[3,1]",
            "'place','kind':'hero','id':'brom','label':'Brom','area':[0,4]",
            "'explore'");

    private Served served;
    /** The query that each link has. */
    private String master = "";

    private String ada;
    private String brom;

    private void layTwoRooms(String options) throws Exception {
        cli.write(
                "plugins/moor/biome.yaml",
                Served.MOOR + "  wall: {weight: 0, edges: land, passable: false, opaque: true}\n"
                        + "  secret_gold: {weight: 0, edges: land, color: '#ffd700'}\n");
        served = new Served(cli, "--biome moor " + options);
        master = queryOf(served.links.get(0));
        asMaster("table/generate", "{'biome':'moor','seed':'secret seed','width':9,'height':5}");
        TWO_ROOMS.forEach(this::edit);
        ada = give("ada");
        brom = give("brom");
    }

    @AfterEach
    void kill() {
        served.close();
    }

    private static String queryOf(URI link) {
        return link.getQuery() == null ? "" : "?" + link.getQuery();
    }

    private JsonObject asMaster(String path, String body) {
        return served.post("/api/" + path + master, body).json();
    }

    private JsonObject edit(String edit) {
        return asMaster("table/edit", "{'edit':" + edit + "}").getAsJsonObject("table");
    }

    private String give(String hero) {
        JsonObject links = asMaster("links/give", "{'hero':'" + hero + "'}").getAsJsonObject("heroes");
        return queryOf(URI.create(links.getAsJsonObject(hero).get("url").getAsString()));
    }

    private Answer move(String player, int x, int y) {
        return served.post("/api/play/move" + player, "{'to':[" + x + "," + y + "]}");
    }

    @Test
    void noReplyToAPlayerOnAnyRouteDependsOnASecret() throws Exception {
        layTwoRooms("--lan");
        String shared = queryOf(served.links.get(1));
        // The far side of the door has been mapped, but is out of sight.
        edit("'unfog','area':[5,0,5,4]");
        String before = allThatIsToldTo(ada) + allThatIsToldTo(shared);
        String revision = served.get("/api/play" + ada).json().get("revision").getAsString();
        CompletableFuture<Answer> waiting = served.begin(served.request("/api/play" + ada + "&after=" + revision));

        String picture = picture(0x123456);
        String shown =
                edit("'set','area':[4,1],'note':'secret note'").get("map").getAsString();
        edit("'place','kind':'trap','area':[2,1],'hidden':true,'label':'secret trap'");
        edit("'place','kind':'monster','area':[3,2],'hidden':true,'label':'secret lurker','picture':'" + picture + "'");
        edit("'place','kind':'boss','area':[5,3],'label':'secret boss','picture':'" + picture + "'");
        edit("'move','from':[5,3],'to':[5,4]");
        edit("'place','kind':'door','area':[4,3],'hidden':true");
        edit("'paint','tile':'secret_gold','area':[7,0,8,2]");
        edit("'place','kind':'chest','area':[7,3],'label':'secret chest'");
        asMaster("campaign/rename", "{'map':'" + shown + "','name':'secret name'}");
        String hidden = asMaster("campaign/generate", "{'recipe':{'biome':'moor','seed':'secret lair'}}")
                .getAsJsonObject("table")
                .get("map")
                .getAsString();
        edit("'place','kind':'hero','id':'secret-hero','label':'secret hero','area':[1,1]");
        String third = give("secret-hero");
        asMaster("campaign/select", "{'map':'" + shown + "'}");
        edit("'set','area':[4,1],'leadsTo':'" + hidden + "'");
        asMaster("campaign/select", "{'map':'" + hidden + "'}");

        String after = allThatIsToldTo(ada) + allThatIsToldTo(shared);
        assertThat(after).isEqualTo(before).contains("Ada", "Brom", "has not been explored");
        assertThat(after).doesNotContain("secret", picture, shown, hidden);
        Stream.of(master, brom, third).forEach(link -> assertThat(after).doesNotContain(link.replace("?token=", "")));
        assertThat(waiting).isNotDone();

        // Only the game master hears of the trap, and the boss and its picture are sent once they are seen.
        assertThat(move(ada, 1, 1).ok().text()).isEqualTo("{\"route\":[[3,1],[2,1],[1,1]]}");
        assertThat(waiting.join().ok().text()).doesNotContain("secret");
        assertThat(served.get("/api/table" + master).json().get("reports").toString())
                .contains("secret trap");
        move(ada, 5, 1).ok();
        assertThat(served.post("/api/players/scene" + shared, "").ok().text())
                .contains("secret boss", "secret chest", picture)
                .doesNotContain("secret lurker", "secret trap", "secret note", hidden);
    }

    /** Every route is asked in every way that changes nothing. */
    private String allThatIsToldTo(String player) throws IOException {
        List<Answer> answers = new ArrayList<>();
        for (String path : routes()) {
            List<Answer> both = List.of(served.get(path + player), served.post(path + player, "{}"));
            if (!path.matches("/api/(https|play|players)(/.*)?")) {
                both.forEach(answer -> answer.error(403));
            }
            answers.addAll(both);
        }
        for (String cell : List.of("[4,3]", "[4,4]", "[5,3]", "[5,4]", "[7,1]", "[7,3]", "[0,4]", "[9,9]")) {
            answers.add(served.post("/api/play/door" + player, "{'cell':" + cell + "}"));
            answers.add(served.post("/api/play/measure" + player, "{'from':[0,0],'to':" + cell + "}"));
            if (!cell.startsWith("[5")) {
                answers.add(served.post("/api/play/move" + player, "{'to':" + cell + "}"));
            }
        }
        String mastersScene = asMaster("table/scene", "").get("digest").getAsString();
        answers.add(served.post("/api/players/scene" + player, "{'since':'" + mastersScene + "'}"));
        return String.join(
                "\n",
                answers.stream().map(answer -> answer.status() + answer.text()).toList());
    }

    /** From the server's sources, so that a route that is added later is tried too. */
    private static Set<String> routes() throws IOException {
        Set<String> paths = new TreeSet<>();
        try (Stream<Path> files = Files.walk(TestFiles.project("bundles/tools/web/src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Pattern.compile("new Route\\(\\s*\"\\w+\",\\s*\"([^\"]+)\"")
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(route -> paths.add(route.group(1)));
            }
        }
        assertThat(paths).contains("/api/catalog", "/api/campaign/thumbnail", "/api/play/move");
        return paths;
    }

    private static String picture(int color) throws IOException {
        BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, color);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        return Base64.getEncoder().encodeToString(png.toByteArray());
    }

    @Test
    @Tag("slow")
    void aLinkMovesItsOwnHeroUntilItIsTakenBack() throws Exception {
        layTwoRooms("--lan");
        assertThat(move(queryOf(served.links.get(1)), 1, 1).error(403)).contains("no hero");
        served.post("/api/play/move" + brom, "{'figure':'ada','to':[1,1]}").error(400);
        served.post("/api/play/move" + brom, "{'map':'another','to':[1,1]}").error(409);
        assertThat(move(brom, 4, 4).error(400)).contains("cannot be walked on");
        assertThat(served.post("/api/play/door" + brom, "{'cell':[4,1]}").error(400))
                .contains("beside");
        edit("'set','area':[4,1],'door':'locked'");
        assertThat(move(ada, 4, 1).error(400)).contains("locked");
        move(brom, 1, 3).ok();
        assertThat(places()).containsExactly("Ada 3,1", "Brom 1,3");

        asMaster("links/revoke", "{'hero':'brom'}");
        move(brom, 0, 0).error(401);
        assertThat(give("brom")).isNotEqualTo(brom);
        served.close();
        served = new Served(cli, "--lan --new-links");
        move(ada, 0, 0).error(401);
    }

    @Test
    @Tag("slow")
    void aKillLosesNoMoveThatWasAnswered() throws Exception {
        layTwoRooms("");
        for (int round = 0; round < 3; round++) {
            // Round by round, the moves are saved to the current map's file, and then to one that is set aside.
            if (round == 1) {
                asMaster("campaign/generate", "{'recipe':{'biome':'moor'}}");
            }
            List<String> answered = new CopyOnWriteArrayList<>();
            List<String> sent = new CopyOnWriteArrayList<>();
            Served doomed = served;
            CompletableFuture<Void> walking = CompletableFuture.runAsync(() -> walk(doomed, sent, answered));
            int enough = 5 + 3 * round;
            Tools.await("Ada has walked", () -> answered.size() >= enough);
            doomed.close();
            walking.join();

            served = new Served(cli, "");
            assertThat(places()).containsAnyOf(answered.get(answered.size() - 1), sent.get(sent.size() - 1));
            assertThat(served.get("/api/play" + ada).json().get("hero").getAsString())
                    .isEqualTo("ada");
        }
    }

    /** Goes round the room until the server is gone. */
    private void walk(Served server, List<String> sent, List<String> answered) {
        try {
            for (int step = 0; ; step++) {
                String cell = step % 4 + "," + step / 4 % 4;
                sent.add("Ada " + cell);
                if (server.post("/api/play/move" + ada, "{'to':[" + cell + "]}").status() == 200) {
                    answered.add("Ada " + cell);
                }
            }
        } catch (CompletionException killed) {
            assertThat(killed).hasCauseInstanceOf(IOException.class);
        }
    }

    private List<String> places() {
        return served.get("/api/play" + ada).json().getAsJsonArray("objects").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(object -> object.has("id"))
                .map(hero -> hero.get("label").getAsString() + " " + hero.get("x") + "," + hero.get("y"))
                .toList();
    }
}
