package org.biomeforge.android.join;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.biomeforge.android.fixture.DesktopDevice.await;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.biomeforge.android.fixture.DesktopHosts;
import org.biomeforge.android.fixture.SampleBundles;
import org.biomeforge.android.join.JoinState.Status;
import org.biomeforge.android.work.AddedBundle;
import org.biomeforge.android.work.ListedMap;
import org.biomeforge.android.work.NewMapForm;
import org.biomeforge.android.work.TableState;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.DoorState;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Details;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.EditType;
import org.biomeforge.operations.GoalSpec;
import org.biomeforge.operations.MapSize;
import org.biomeforge.operations.Selection;
import org.biomeforge.operations.TileSpec;
import org.biomeforge.runtime.AtomicFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A player's phone and a game master's, at a table that watches a modder's biome. */
class JoinedTableTest extends JoinTestBase {
    private static final String WATCHING = "--biome moor/biome.yaml";

    @TempDir
    static Path computer;

    static DesktopHosts desktop;

    @BeforeAll
    static void serve() throws IOException {
        save("moor/biome.yaml", MOOR.getBytes(UTF_8));
        desktop = new DesktopHosts(computer, "--lan " + WATCHING);
    }

    @AfterAll
    static void stopServing() {
        desktop.close();
    }

    private static void save(String name, byte[] bytes) throws IOException {
        Files.createDirectories(computer.resolve(name).getParent());
        AtomicFile.write(computer.resolve(name), out -> out.write(bytes));
    }

    private static EditSpec moveTo(int x, int y) {
        return EditSpec.of(EditType.MOVE).withFigure("ada").withTo(Selection.cell(x, y));
    }

    @Test
    void aPlayerMovesTheirHeroAndIsSentNoSecret() throws Exception {
        layTwoRooms(desktop);
        join(desktop.heroLink("ada"));
        assertThat(settle().table().heroId()).isEqualTo("ada");
        assertThat(map().at(Cell.of(7, 1)).tile()).isEqualTo("fog");

        app.play("ada", moveTo(7, 3));
        assertThat(settle().message().text()).isEqualTo("7,3 has not been explored.");
        app.play("ada", moveTo(3, 1));
        settle();
        assertThat(desktop.get("/api/table")).contains("It crossed the trap 'secret trap'");
        assertThat(received).noneMatch(body -> new String(body, UTF_8).contains("far chest"));
        app.play("ada", EditSpec.of(EditType.OPEN, Selection.cell(4, 1)));
        assertThat(hasLabel(map(), "far chest")).isTrue();

        desktop.post(200, "/api/play/ping", "{'cell':[2,3]}");
        await(() -> app.screen().ping().isPresent());
        assertThat(app.screen().ping().orElseThrow().cell()).isEqualTo(Cell.of(2, 3));
        desktop.post(200, "/api/campaign/hide", "{}");
        await(() -> app.screen().displayed().isEmpty());
        assertThat(received).noneMatch(body -> new String(body, UTF_8).contains("secret"));

        desktop.post(200, "/api/links/revoke", "{'hero':'ada'}");
        desktop.post(200, "/api/table/generate", "{'biome':'realm','width':6,'height':6}");
        awaitStatus(Status.ENDED);
        join(desktop.playersLink());
        assertThat(map().biome()).isEqualTo("realm");
        assertThat(tryToJoin(desktop.playersLink().replace("/players", "/")))
                .isEqualTo("Only the game master may do that.");
        assertThat(settle().isPlayer()).isTrue();
    }

    @Test
    void aGameMastersToolsGiveTheSameMapsAsOnThePhone() throws Exception {
        List<String> own = List.of(edited("realm"), edited("citadel"));
        Map<Path, String> ownFiles = ownFiles();
        join(desktop.masterLink());
        assertThat(settle().table().role()).isEqualTo(TableState.Role.GAME_MASTER);

        assertThat(edited("realm")).isEqualTo(own.get(0));
        assertThat(edited("citadel")).isEqualTo(own.get(1)).isEqualTo(desktop.get("/api/table/export"));
        useTheLibrary();

        joining.leave();
        assertThat(new String(fileOnScreen(), UTF_8)).isEqualTo(own.get(1));
        assertThat(ownFiles()).isEqualTo(ownFiles);
    }

    /** Makes a map, and an edit with each kind of argument, and gives its file. */
    private String edited(String biome) {
        NewMapForm form = NewMapForm.BLANK
                .withSeed("3")
                .switchTo(settle().choices().findBiome(biome).orElseThrow(), settle().choices());
        app.generate(form.withSize(new MapSize(12, 12, form.size().orElseThrow().levels())));
        assertThat(settle().message().isError()).as(settle().message().text()).isFalse();
        TileMap map = map();
        Selection here = Selection.of(new Cell(5, 5, map.extent().levels() / 2));
        Selection there = Selection.of(new Cell(7, 5, map.extent().levels() / 2));
        Details hero = new Details()
                .label("Ада \"A\"")
                .note("a\nb")
                .id("ada")
                .color(0x0A0B0C)
                .hidden(false);
        for (EditSpec spec : List.of(
                EditSpec.of(EditType.REROLL, Selection.ALL)
                        .withSeed("2")
                        .withGoals(GoalSpec.parse(List.of("passable=0.01.."))),
                EditSpec.of(EditType.PAINT, Selection.of(Cell.of(0, 0)))
                        .withTile(TileSpec.of(map.at(0).tile())),
                EditSpec.of(EditType.REMOVE, Selection.ALL),
                EditSpec.of(EditType.PLACE, there)
                        .withKind("door")
                        .withDetails(new Details().key("brass").door(DoorState.SHUT)),
                EditSpec.of(EditType.PLACE, here).withKind("hero").withDetails(hero),
                EditSpec.of(EditType.SIGHT).withSwitch(true).withRange(3),
                EditSpec.of(EditType.EXPLORE),
                EditSpec.of(EditType.MOVE).withFrom(here).withTo(there),
                EditSpec.of(EditType.HIDE).withFigure("ada"),
                EditSpec.of(EditType.UNDO))) {
            app.edit(spec);
            settle();
        }
        assertThat(map().story().done()).hasSizeGreaterThanOrEqualTo(6);
        return new String(fileOnScreen(), UTF_8);
    }

    private void useTheLibrary() throws Exception {
        String id = settle().table().mapId();
        app.library().rename(id, "Крепость & co");
        app.library().duplicate(id);
        app.library().show(id, false, false);
        assertThat(settle().table().maps())
                .filteredOn(ListedMap::isShown)
                .extracting(ListedMap::name)
                .containsExactly("Крепость & co");
        assertThat(settle().table().maps()).extracting(ListedMap::name).contains("Крепость & co 2");

        int count = settle().table().maps().size();
        ByteArrayOutputStream campaign = new ByteArrayOutputStream();
        ByteArrayOutputStream thumbnail = new ByteArrayOutputStream();
        app.library().export(campaign::write, () -> {});
        app.library().thumbnail(id, () -> true, thumbnail::writeBytes);
        byte[] file = fileOnScreen();
        app.receive(() -> "my keep.txt", () -> new ByteArrayInputStream(file));
        app.receive(() -> "all.zip", () -> new ByteArrayInputStream(campaign.toByteArray()));
        app.library().delete(id);
        assertThat(settle().table().maps()).hasSize(2 * count);
        assertThat(thumbnail.toString(UTF_8)).contains("PNG");
    }

    private byte[] fileOnScreen() {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        app.export(file::write, () -> {});
        settle();
        return file.toByteArray();
    }

    /** All that the app keeps, but for the last form for a new map. */
    private Map<Path, String> ownFiles() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(phone.resolve("files"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, HexFormat.of().formatHex(Files.readAllBytes(file)));
            }
        }
        contents.remove(phone.resolve("files/settings.properties"));
        return contents;
    }

    @Test
    void itComesBackAfterEitherRestartsAndStopsAtAStaleLink() throws Exception {
        layTwoRooms(desktop);
        String link = desktop.masterLink();
        join(link);
        JoinLink hero = JoinLink.parse(desktop.heroLink("ada"));
        new TableClient(hero, new PinnedHttps(hero)).upload("play/move", "{\"to\": [3, 1]}".getBytes(UTF_8));
        await(() -> app.screen().message().text().contains("It crossed the trap 'secret trap'"));
        desktop.close();
        awaitStatus(Status.RECONNECTING);
        app.undo();
        assertThat(settle().message().text()).startsWith("The table at 127.0.0.1 does not answer.");
        assertThat(hasLabel(map(), "secret trap")).isTrue();

        stopApp();
        startApp();
        assertThat(settle().displayed()).isEmpty();
        desktop.restart(WATCHING);
        desktop.edit("'set','area':[7,1],'label':'after the restart'");
        awaitMap(map -> hasLabel(map, "after the restart"));

        joining.setOnScreen(false);
        await(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("biomeforge-follow")));
        desktop.edit("'set','area':[7,1],'label':'while away'");
        joining.setOnScreen(true);
        awaitMap(map -> hasLabel(map, "while away"));

        desktop.restart(WATCHING + " --new-links");
        awaitStatus(Status.ENDED);
        app.undo();
        assertThat(List.of(settle().message().text(), table().trouble(), tryToJoin(link)))
                .containsOnly("The table no longer takes this link. Ask the game master for a new one.");
    }

    @Test
    void aTableWithAnotherCertificateIsSentNothing() {
        JoinLink real = JoinLink.parse(desktop.masterLink());
        String other = real.text().replace(real.fingerprint(), "47DEQpj8HBSa-_TImW-5JCeuQeRkm5NMpJWZG3hSuFU");
        String plainPort = real.text().replace("pin=" + real.httpsPort(), "pin=" + real.port());

        assertThat(tryToJoin(other)).contains("does not have the certificate that the link names");
        assertThat(tryToJoin(plainPort)).contains("does not answer");
        assertThat(received).isEmpty();
        assertThat(joining.state().table()).isEmpty();
        assertThat(settle().table().role()).isEqualTo(TableState.Role.OWNER);
    }

    @Test
    void aModdersSaveReachesThePhoneButNoCodeDoes() throws Exception {
        byte[] code = SampleBundles.picky("0");
        save("plugins/picky.jar", code);
        save("plugins/a-fen/biome.yaml", "id: fen\nextends: marsh\n".getBytes(UTF_8));
        save("plugins/marsh.jar", SampleBundles.marsh(SampleBundles.marshYaml("mud")));
        save(
                "plugins/mine.jar",
                SampleBundles.trainedPolicy("mine", Path.of(System.getProperty("project.root"), "policies/rl-forest")));
        desktop.post(200, "/api/table/generate", "{'biome':'moor','width':6,'height':6}");
        join(desktop.masterLink());
        assertThat(settle().bundles()).isEmpty();

        joining.takeBundles(true);
        await(() -> table().bundles().size() == 5);
        assertThat(table().bundles())
                .filteredOn(bundle -> !bundle.refusal().isEmpty())
                .containsExactly(new JoinState.Bundle("picky.jar", "It holds code."));
        assertThat(settle().bundles())
                .extracting(AddedBundle::file)
                .containsExactly("a-fen.jar", "marsh.jar", "mine.jar", "moor.jar");

        save(
                "moor/biome.yaml",
                (MOOR + "name: Moor at dusk\n").replace("heath", "heather").getBytes(UTF_8));
        awaitMap(map -> map.palette().stream().anyMatch(piece -> piece.tile().equals("heather")));
        await(() ->
                app.screen().choices().findBiome("moor").orElseThrow().name().equals("Moor at dusk"));
        save("moor/biome.yaml", MOOR.replace("weight", "wieght").getBytes(UTF_8));
        await(() -> app.screen().message().text().contains("wieght"));
        save("moor/biome.yaml", MOOR.getBytes(UTF_8));

        offerAsData(code);
        joining.takeBundles(true);
        await(() -> table().bundles().equals(List.of(new JoinState.Bundle("gift.jar", "It holds code."))));
        assertThat(settle().pendingBundle()).isEmpty();
        assertThat(settle().bundles()).hasSize(4);
    }

    /** As a table would that did not keep its word. */
    private void offerAsData(byte[] jar) throws Exception {
        String sha256 =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(jar));
        byte[] listing = "{\"bundles\": [{\"name\": \"gift.jar\", \"sha256\": \"%s\"}]}"
                .formatted(sha256)
                .getBytes(UTF_8);
        tampering = (path, reply) -> path.startsWith("/api/bundles")
                ? new Transport.Reply(200, path.contains("gift") ? jar : listing)
                : reply;
    }
}
