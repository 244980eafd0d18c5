package org.biomeforge.android.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.robolectric.Shadows.shadowOf;

import android.content.Intent;
import android.net.Uri;
import android.os.Looper;
import android.view.KeyEvent;
import android.view.ViewGroup;
import android.view.accessibility.AccessibilityNodeInfo;
import android.widget.EditText;
import android.widget.SeekBar;
import com.google.ar.core.ArCoreApk;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biomeforge.android.fixture.SampleBundles;
import org.biomeforge.android.work.NewMapForm;
import org.biomeforge.api.map.MapObject;
import org.biomeforge.api.map.Measures;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.operations.MapSize;
import org.junit.Test;
import org.robolectric.Robolectric;
import org.robolectric.shadows.ShadowDialog;

/** The controls and files, on a phone with no AR. */
public class ControlsTest extends AppTestBase {
    @Test
    public void theSheetTakesAnySizeGeneratorAndDifficulty() {
        launchOnTable();
        generate("forest", "heuristic", "12");
        screenshot("table");
        press(R.id.new_map);
        screenshot("new-map");
        EditText width = top().findViewById(R.id.width);
        for (String wrong : List.of("", "0", "129")) {
            width.setText(wrong);
            press(R.id.generate);
            assertThat(width.getError()).hasToString("Give a number from 1 to 128.");
        }
        width.setText("40");
        top().<EditText>findViewById(R.id.height).setText("24");

        choose(R.id.biome, "dungeon");
        choose(R.id.generator, "wfc");
        choose(R.id.policy, "heuristic");
        choose(R.id.generator, "bsp");
        top().<SeekBar>findViewById(R.id.difficulty).setProgress(80);
        press(R.id.generate);
        assertThat(settle().form())
                .as(text(R.id.notice))
                .isEqualTo(new NewMapForm("dungeon", "bsp", "", Optional.of(new MapSize(40, 24)), "12", 0.8));
        assertThat(text(R.id.facts)).isEqualTo("40 × 24 of 5 ft · seed 12");
        rotate();
        menu(R.id.grid);
        screenshot("table-wide");
        press(R.id.new_map);
        screenshot("new-map-wide");
    }

    @Test
    public void theDialDrivesTheAdversarialPolicyAndIsIdleElsewhere() {
        launchOnTable();
        generate("dungeon", "heuristic", "7");
        press(R.id.new_map);
        assertThat(top().findViewById(R.id.difficulty).isEnabled()).isFalse();
        assertThat(text(R.id.difficulty_label)).isEqualTo("Difficulty, only for: bsp, adversarial-dungeon");
        screenshot("dial-idle");
        choose(R.id.policy, "adversarial-dungeon");
        long easy = hazardsAt(0);
        press(R.id.new_map);
        assertThat(hazardsAt(100)).isGreaterThan(easy);
        assertThat(text(R.id.notice)).contains("This map has", "The exit can be reached");
        screenshot("dial-map");
    }

    @Test
    public void aPresetFillsInTheSheetAndMakesItsKindOfMap() {
        launchOnTable();
        press(R.id.new_map);
        choose(R.id.biome, "desert");
        assertThat(chips(R.id.preset)).containsExactly("dune-sea", "badlands", "oasis", "");
        choose(R.id.preset, "oasis");
        assertThat(text(R.id.preset_about)).contains("caravanserai");
        screenshot("presets");
        press(R.id.generate);
        assertThat(map().piecesInUse()).anyMatch(piece -> piece.tile().equals("caravanserai"));
        assertThat(text(R.id.facts)).startsWith("20 × 20 of 20 ft");
    }

    @Test
    public void theGoalDialsBindTheMapAndAMissIsExplained() {
        launchOnTable();
        generate("forest", "heuristic", "7");
        press(R.id.new_map);
        assertThat(text(R.id.goals_label)).isEqualTo("Goals to meet: none");
        choose(R.id.goal, "route");
        top().<SeekBar>findViewById(R.id.goal_least).setProgress(40);
        choose(R.id.goal, "deadEnds");
        top().<SeekBar>findViewById(R.id.goal_most).setProgress(14);
        assertThat(text(R.id.goals_label)).isEqualTo("Goals to meet: route at least 1.6, dead ends 0 to 0.07");
        screenshot("goals");
        press(R.id.generate);
        assertThat(Measures.of(map()).get("route")).isGreaterThanOrEqualTo(1.6);
        assertThat(Measures.of(map()).get("deadEnds")).isLessThanOrEqualTo(0.07);

        press(R.id.new_map);
        assertThat(top().<SeekBar>findViewById(R.id.goal_least).getProgress()).isEqualTo(40);
        choose(R.id.goal, "passable");
        top().<SeekBar>findViewById(R.id.goal_most).setProgress(5);
        press(R.id.generate);
        assertThat(text(R.id.notice)).startsWith("No map met the goals");
        screenshot("goals-missed");
    }

    private long hazardsAt(int percent) {
        SeekBar dial = top().findViewById(R.id.difficulty);
        assertThat(dial.isEnabled()).isTrue();
        dial.setProgress(percent);
        assertThat(text(R.id.difficulty_label)).isEqualTo("Difficulty: " + percent / 100 + ".00");
        screenshot("dial");
        press(R.id.generate);
        return map().story().objects().stream()
                .filter(object -> List.of("monster", "trap").contains(object.kind()))
                .count();
    }

    @Test
    public void aBiomeStartsFromItsOwnSizeAndGeneratorAndOffersOnlyWhatFits() {
        launchOnTable();
        press(R.id.new_map);
        assertThat(chips(R.id.generator)).containsExactly("wfc", "bsp", "cellular", "perlin");
        choose(R.id.biome, "zelda");
        assertThat(List.of(text(R.id.width), text(R.id.height))).containsExactly("11", "7");
        assertThat(chips(R.id.generator)).containsExactly("pcgrl-wide", "pcgrl-narrow", "pcgrl-turtle", "wfc");
        assertThat(chips(R.id.policy)).containsExactly("pcgrl-wide-zelda");
        assertThat(top().findViewById(R.id.difficulty).isShown()).isFalse();
        screenshot("new-map-zelda");
        press(R.id.generate);
        assertThat(List.of(map().policy(), map().width())).containsExactly("pcgrl-wide-zelda", 11);
        assertThat(text(R.id.notice)).startsWith("The level is");
        screenshot("zelda");
    }

    private List<Object> chips(int id) {
        ViewGroup group = top().findViewById(id);
        return IntStream.range(0, group.getChildCount())
                .mapToObj(child -> group.getChildAt(child).getTag())
                .collect(Collectors.toList());
    }

    @Test
    public void everyControlIsLabelledAndLargeEnoughEitherWayUp() {
        launch();
        answerPermission(false);
        press(R.id.place);
        for (int turn = 0; turn < 2; turn++) {
            assertThat(Accessibility.checkControls(top())).isGreaterThan(20);
            press(R.id.new_map);
            assertThat(Accessibility.checkControls(top())).isGreaterThan(10);
            ShadowDialog.getLatestDialog().dismiss();
            rotate();
        }
    }

    @Test
    public void aScreenReaderOrAKeyboardCanEditWithNoTouch() {
        launchOnTable();
        press(R.id.place);
        assertThat(view().createAccessibilityNodeInfo().getActionList())
                .anyMatch(action -> action.getId() == R.id.go_east);
        view().performAccessibilityAction(R.id.go_east, null);
        view().performAccessibilityAction(R.id.go_east, null);
        view().onKeyDown(KeyEvent.KEYCODE_DPAD_UP, new KeyEvent(KeyEvent.ACTION_DOWN, KeyEvent.KEYCODE_DPAD_UP));
        settle();
        assertThat(text(R.id.notice)).contains(" at 8,6, ");
        view().performAccessibilityAction(AccessibilityNodeInfo.ACTION_CLICK, null);
        assertThat(map().story().objects()).containsExactly(new MapObject("chest", 8, 6));
    }

    @Test
    public void aMapIsSavedSharedAndOpenedAgain() throws IOException {
        launchOnTable();
        generate("desert", "weights", "a/b");
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        Uri document = Uri.parse("content://documents/1");
        shadowOf(app.getContentResolver()).registerOutputStream(document, saved);
        menu(R.id.save_map);
        assertThat(pick(document).getStringExtra(Intent.EXTRA_TITLE)).isEqualTo("desert-a-b.json");
        assertThat(text(R.id.notice)).isEqualTo("Saved.");

        menu(R.id.share_map);
        Intent send = shadowOf(activity())
                .getNextStartedActivityForResult()
                .intent
                .getParcelableExtra(Intent.EXTRA_INTENT, Intent.class);
        Uri shared = send.getParcelableExtra(Intent.EXTRA_STREAM, Uri.class);
        assertThat(send.getFlags() & Intent.FLAG_GRANT_READ_URI_PERMISSION).isNotZero();
        Robolectric.setupContentProvider(SharedMaps.class, shared.getAuthority());
        try (InputStream in = app.getContentResolver().openInputStream(shared)) {
            assertThat(in).hasBinaryContent(saved.toByteArray());
        }

        generate("city", "weights", "1");
        menu(R.id.open_map);
        pick(shared);
        assertThat(text(R.id.notice)).isEqualTo("Opened desert-a-b.json.");
        assertThat(map().seed()).isEqualTo("a/b");
    }

    @Test
    public void aFileThatStartsTheAppIsTakenOnceAndOnlyFromAProvider() throws IOException {
        ar.availability = ArCoreApk.Availability.UNSUPPORTED_DEVICE_NOT_CAPABLE;
        launch(new Intent(Intent.ACTION_VIEW, offer("picky.jar", SampleBundles.picky("0"))), null);
        lifecycle.recreate();
        settle();
        press(android.R.id.button2);
        assertThat(settle().pendingBundle()).isEmpty();
        assertThat(settle().bundles()).isEmpty();
        lifecycle.newIntent(new Intent(Intent.ACTION_VIEW, Uri.fromFile(new File(app.getFilesDir(), "maps/current"))));
        assertThat(settle().message().text()).startsWith("That was not a file");
    }

    @Test
    public void aSlowGenerationLeavesTheScreenAliveAndCanBeCancelled() throws IOException {
        launchOnTable();
        TileMap before = map();
        String stall = "try { Thread.sleep(60_000); } catch (InterruptedException e) {} return c -> {};";
        lifecycle.newIntent(new Intent(
                Intent.ACTION_VIEW, offer("slow.jar", SampleBundles.dexed(SampleBundles.policy(stall, "")))));
        settle();
        press(android.R.id.button1);
        press(R.id.new_map);
        choose(R.id.policy, "picky");
        top().findViewById(R.id.generate).performClick();
        shadowOf(Looper.getMainLooper()).idleFor(Duration.ofSeconds(1));
        assertThat(text(R.id.task)).isEqualTo("Generating…");
        Screenshots.keep("busy", view(), drawOn(view()).picture());
        press(R.id.cancel);
        assertThat(text(R.id.notice)).isEqualTo("Cancelled.");
        assertThat(map()).isSameAs(before);
    }

    @Test
    public void aFailureOffersItsStackTraceToCopy() throws IOException {
        launchOnTable();
        byte[] broken = SampleBundles.dexed(SampleBundles.policy("throw new IllegalStateException(\"boom\");", ""));
        lifecycle.newIntent(new Intent(Intent.ACTION_VIEW, offer("broken.jar", broken)));
        settle();
        press(android.R.id.button1);
        assertThat(top().findViewById(R.id.copy).isShown()).isFalse();
        generate("city", "picky", "1");
        screenshot("failure");
        press(R.id.copy);
        assertThat(clipboard()).contains("(API 34)", "boom", "at p.Picky.begin");
    }

    @Test
    public void anEarlierMapIsOpenedFromItsList() {
        launchOnTable();
        generate("desert", "weights", "kept");
        press(R.id.place);
        tap(pixelOf(openCell()));
        generate("forest", "weights", "1");
        press(R.id.maps);
        screenshot("library");
        top().<ViewGroup>findViewById(R.id.rows).getChildAt(1).performClick();
        assertThat(map().seed()).isEqualTo("kept");
        assertThat(map().story().objects()).hasSize(1);
    }
}
