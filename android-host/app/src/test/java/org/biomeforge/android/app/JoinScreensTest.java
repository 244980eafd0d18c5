package org.biomeforge.android.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.biomeforge.android.fixture.DesktopDevice.await;
import static org.robolectric.Shadows.shadowOf;

import android.app.Activity;
import android.content.ClipData;
import android.content.ClipboardManager;
import android.content.Intent;
import android.net.Uri;
import android.view.View;
import android.widget.TextView;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.biomeforge.android.fixture.DesktopHosts;
import org.biomeforge.android.fixture.Mesa;
import org.biomeforge.android.fixture.SampleBundles;
import org.biomeforge.android.join.JoinState;
import org.biomeforge.android.work.TableState;
import org.biomeforge.api.map.Cell;
import org.junit.After;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.robolectric.Robolectric;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.ConscryptMode;

/** Joining a real table on loopback through the app's screens. TLS is Conscrypt's here, as on a phone. */
@ConscryptMode(ConscryptMode.Mode.ON)
public class JoinScreensTest extends AppTestBase {
    private static final String LINK = "http://127.0.0.1:8420/players?token=Zk3-aQ_9xLm0PqRsTuVw1A"
            + "#pin=9420.47DEQpj8HBSa-_TImW-5JCeuQeRkm5NMpJWZG3hSuFU";

    @Rule
    public final TemporaryFolder computer = new TemporaryFolder();

    private DesktopHosts desktop;
    private ActivityController<JoinActivity> screen;

    @After
    public void stopServing() {
        Optional.ofNullable(desktop).ifPresent(DesktopHosts::close);
    }

    private void serve() throws IOException, InterruptedException {
        Path plugins = computer.newFolder("plugins").toPath();
        Files.write(plugins.resolve("marsh.jar"), SampleBundles.marsh(SampleBundles.marshYaml("mud")));
        desktop = new DesktopHosts(computer.getRoot().toPath(), "--lan");
        desktop.post(200, "/api/table/generate", "{'biome':'marsh','width':14,'height':14}");
        desktop.edit("'clear','area':[0,0,13,13]", "'place','kind':'hero','id':'ada','label':'Ada','area':[6,7]");
        desktop.edit("'sight','on':true,'range':5", "'explore'");
    }

    private void open(Intent intent) {
        screen = Robolectric.buildActivity(JoinActivity.class, intent).setup();
        settle();
    }

    private void openFromMenu() {
        menu(R.id.join_table);
        open(shadowOf(app).getNextStartedActivity());
    }

    private void click(int id) {
        screen.get().<View>findViewById(id).performClick();
        awaitAnswer();
    }

    private void awaitAnswer() {
        await(() -> !app.joining().state().isTrying());
        settle();
    }

    private String said(int id) {
        return screen.get().<TextView>findViewById(id).getText().toString();
    }

    private void awaitStatus(JoinState.Status wanted) {
        await(() -> app.joining().state().table().orElseThrow().status() == wanted);
        settle();
    }

    private void awaitArrival() {
        awaitStatus(JoinState.Status.LIVE);
        assertThat(screen.get().isFinishing()).isTrue();
        screen.close();
        shadowOf(app).clearNextStartedActivities();
    }

    private void keep(String name) {
        Screenshots.keep(name, screen.get());
    }

    @Test
    public void aPlayerScansAGameMasterPastesAndBothSeeWhenTheTableIsLost() throws Exception {
        serve();
        shadowOf(app).grantPermissions(CAMERA);
        launch();
        String ownMap = settle().table().mapId();
        openFromMenu();
        keep("join");
        click(R.id.join_scan);
        Intent scan = shadowOf(screen.get()).getNextStartedActivityForResult().intent;
        shadowOf(screen.get())
                .receiveResult(
                        scan, Activity.RESULT_OK, new Intent().putExtra(Intent.EXTRA_TEXT, desktop.heroLink("ada")));
        awaitAnswer();
        awaitArrival();
        assertThat(settle().table().heroId()).isEqualTo("ada");
        assertThat(text(R.id.banner_text)).isEmpty();
        walkInAr();
        desktop.post(200, "/api/campaign/hide", "{}");
        await(() -> app.controller().screen().displayed().isEmpty());
        settle();
        assertThat(text(R.id.banner_text)).contains("preparing the next map");
        screenshot("joined-no-map");

        joinAsGameMaster();
        desktop.close();
        awaitStatus(JoinState.Status.RECONNECTING);
        assertThat(text(R.id.banner_text)).startsWith("Reconnecting");
        screenshot("joined-lost");
        rotate();
        screenshot("joined-lost-wide");
        press(R.id.banner_details);
        open(shadowOf(app).getNextStartedActivity());
        assertThat(said(R.id.joined_status)).contains("does not answer");
        keep("joined-details-wide");
        click(R.id.joined_leave);
        assertThat(settle().table().mapId()).isEqualTo(ownMap);
        assertThat(text(R.id.banner_text)).isEmpty();
    }

    private void walkInAr() throws IOException, InterruptedException {
        ar.planeFound = true;
        frame();
        tap(360, 760);
        assertThat(ar.anchors).hasSize(1);
        tap(pixelOf(Cell.of(6, 7)));
        screenshot("joined-player");
        tap(pixelOf(Cell.of(8, 7)));
        assertThat(desktop.get("/api/table")).contains("\"kind\":\"hero\",\"x\":8,\"y\":7");

        BufferedImage before = frame();
        desktop.edit("'unfog','area':[0,0,13,13]");
        await(() -> !map().at(0).tile().equals("fog"));
        assertThat(Mesa.difference(frame(), before)).isPositive();
    }

    private void joinAsGameMaster() {
        openFromMenu();
        copy(desktop.masterLink().replaceFirst("[^.]+$", "A".repeat(43)));
        click(R.id.join_paste);
        click(R.id.join);
        assertThat(said(R.id.join_outcome)).contains("does not have the certificate");
        keep("join-refused");
        copy("Game master: " + desktop.masterLink());
        click(R.id.join_paste);
        click(R.id.join);
        awaitArrival();
        assertThat(settle().table().role()).isEqualTo(TableState.Role.GAME_MASTER);

        openFromMenu();
        click(R.id.joined_take);
        await(() -> !app.joining().state().table().orElseThrow().bundles().isEmpty());
        assertThat(settle().choices().findBiome("marsh")).isPresent();
        assertThat(said(R.id.title)).isEqualTo("marsh.jar");
        keep("joined-details");
        screen.close();
    }

    private void copy(String text) {
        app.getSystemService(ClipboardManager.class).setPrimaryClip(ClipData.newPlainText("", text));
    }

    @Test
    public void aLinkFromAnotherAppWaitsForTheUsersWord() {
        Intent opened = new Intent(Intent.ACTION_VIEW, Uri.parse("biomeforge://join?link=" + Uri.encode(LINK)))
                .addCategory(Intent.CATEGORY_BROWSABLE);
        Intent shared = new Intent(Intent.ACTION_SEND).setType("text/plain");
        RuntimeEnvironment.setQualifiers("+land");
        for (Intent intent : new Intent[] {opened, new Intent(shared).putExtra(Intent.EXTRA_TEXT, "At 8: " + LINK)}) {
            assertThat(app.getPackageManager().resolveActivity(intent, 0).activityInfo.name)
                    .isEqualTo(JoinActivity.class.getName());
            open(intent);
            assertThat(said(R.id.join_link)).isEqualTo(LINK);
            assertThat(said(R.id.join_outcome)).isEqualTo("This link joins 127.0.0.1 as a player.");
            assertThat(app.joining().state()).isEqualTo(new JoinState(Optional.empty(), false, ""));
        }
        keep("join-wide");

        open(new Intent(shared).putExtra(Intent.EXTRA_STREAM, offer("biome.yaml", new byte[1])));
        assertThat(shadowOf(app).getNextStartedActivity().getComponent().getClassName())
                .isEqualTo(MainActivity.class.getName());
    }
}
