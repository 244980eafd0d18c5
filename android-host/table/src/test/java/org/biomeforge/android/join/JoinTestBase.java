package org.biomeforge.android.join;

import static org.assertj.core.api.Assertions.assertThat;
import static org.biomeforge.android.fixture.DesktopDevice.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.biomeforge.android.fixture.DesktopDevice;
import org.biomeforge.android.fixture.DesktopHosts;
import org.biomeforge.android.work.AppController;
import org.biomeforge.android.work.Device;
import org.biomeforge.android.work.ScreenState;
import org.biomeforge.api.map.TileMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The app's controllers, which reach a real {@code serve --lan} on loopback through the HTTPS that ships. */
abstract class JoinTestBase {
    /** Ada stands west of a wall, whose door at 4,1 is shut. A hidden trap lies at 2,1, and a chest in the far room. */
    private static final String[] TWO_ROOMS = {
        "'clear','area':[0,0,8,4]",
        "'block','area':[4,0]",
        "'block','area':[4,2,4,4]",
        "'place','kind':'door','area':[4,1],'note':'secret note'",
        "'place','kind':'trap','area':[2,1],'hidden':true,'label':'secret trap'",
        "'place','kind':'chest','area':[7,1],'label':'far chest'",
        "'place','kind':'hero','id':'ada','label':'Ada','area':[1,1]",
        "'explore'"
    };

    static final String MOOR =
            """
            id: moor
            tiles:
              heath: {weight: 4, edges: land, color: "#00c000"}
              rock: {edges: land, passable: false, opaque: true, color: "#808080"}
            """;

    @TempDir
    Path phone;

    AppController app;
    JoinController joining;

    /** Every body that the phone was sent. */
    final List<byte[]> received = new CopyOnWriteArrayList<>();

    /** Lets a test change the table's reply to a path. */
    volatile BiFunction<String, Transport.Reply, Transport.Reply> tampering = (path, reply) -> reply;

    @BeforeEach
    void startApp() {
        Device device = DesktopDevice.device(phone, true);
        app = new AppController(device);
        joining = new JoinController(app, device, this::overheard);
        settle();
    }

    @AfterEach
    void stopApp() {
        joining.close();
        app.close();
    }

    private Transport overheard(JoinLink link) {
        Transport real = new PinnedHttps(link);
        return new Transport() {
            @Override
            public Reply send(String path, byte[] body, Duration patience) throws IOException {
                Reply reply = tampering.apply(path, real.send(path, body, patience));
                received.add(reply.body());
                return reply;
            }

            @Override
            public void hangUp() {
                real.hangUp();
            }
        };
    }

    static void layTwoRooms(DesktopHosts desktop) throws Exception {
        desktop.post(200, "/api/table/generate", "{'biome':'moor','seed':'secret seed','width':9,'height':5}");
        desktop.edit(TWO_ROOMS);
    }

    ScreenState settle() {
        return DesktopDevice.settle(app);
    }

    TileMap map() {
        return settle().displayed().orElseThrow().map();
    }

    /** @return why it was refused, or nothing */
    String tryToJoin(String link) {
        joining.join(link);
        await(() -> !joining.state().isTrying());
        return joining.state().refusal();
    }

    void join(String link) {
        assertThat(tryToJoin(link)).isEmpty();
        awaitStatus(JoinState.Status.LIVE);
        settle();
    }

    JoinState.Table table() {
        return joining.state().table().orElseThrow();
    }

    void awaitStatus(JoinState.Status wanted) {
        await(() -> table().status() == wanted);
    }

    void awaitMap(Predicate<TileMap> condition) {
        await(() -> app.screen().table().map().filter(condition).isPresent());
    }

    static boolean hasLabel(TileMap map, String label) {
        return map.story().objects().stream().anyMatch(object -> object.label().equals(label));
    }
}
