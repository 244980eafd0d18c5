package org.biomeforge.android.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.robolectric.Shadows.shadowOf;

import android.app.Activity;
import android.app.Dialog;
import android.content.ClipboardManager;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.os.Bundle;
import android.os.Looper;
import android.view.MotionEvent;
import android.view.View;
import android.widget.EditText;
import android.widget.PopupMenu;
import android.widget.TextView;
import com.google.ar.core.ArCoreApk;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biomeforge.android.fixture.DesktopDevice;
import org.biomeforge.android.fixture.Mesa;
import org.biomeforge.android.fixture.SampleMaps;
import org.biomeforge.android.work.DisplayedMap;
import org.biomeforge.android.work.ScreenState;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Extent;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.junit.After;
import org.junit.Assume;
import org.junit.Before;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;
import org.robolectric.annotation.GraphicsMode;
import org.robolectric.shadows.ShadowDialog;
import org.robolectric.shadows.ShadowPopupMenu;
import org.robolectric.util.ReflectionHelpers;

/** The whole app under Robolectric, with real Felix, a scripted ARCore and Mesa. The test's thread is also the GL thread. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 34, application = DesktopApp.class, qualifiers = "w360dp-h760dp-xhdpi")
@GraphicsMode(GraphicsMode.Mode.NATIVE)
public abstract class AppTestBase {
    static final String CAMERA = android.Manifest.permission.CAMERA;

    DesktopApp app;
    ScriptedAr ar;
    ActivityController<MainActivity> lifecycle;
    private Mesa mesa;
    private MapView surface;

    @Before
    public void prepare() {
        Assume.assumeTrue(Mesa.shouldRun());
        app = (DesktopApp) RuntimeEnvironment.getApplication();
        shadowOf(app.getPackageManager()).setSystemFeature(PackageManager.FEATURE_CAMERA_ANY, true);
        ar = new ScriptedAr(() -> mesa);
    }

    @After
    public void cleanUp() {
        if (ar != null) {
            Optional.ofNullable(lifecycle).ifPresent(ActivityController::close);
            loseContext();
            ar.close();
            app.die();
        }
    }

    void launch() {
        launch(new Intent(Intent.ACTION_MAIN), null);
    }

    void launch(Intent intent, Bundle saved) {
        lifecycle = Robolectric.buildActivity(MainActivity.class, intent);
        lifecycle = saved == null ? lifecycle.setup() : lifecycle.setup(saved);
        settle();
    }

    void launchOnTable() {
        ar.availability = ArCoreApk.Availability.UNSUPPORTED_DEVICE_NOT_CAPABLE;
        launch();
    }

    MainActivity activity() {
        return lifecycle.get();
    }

    ScreenState settle() {
        shadowOf(Looper.getMainLooper()).idle();
        ScreenState screen = DesktopDevice.settle(app.controller());
        // A job tells of its end just after it has ended.
        DesktopDevice.await(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("biomeforge-work")));
        shadowOf(Looper.getMainLooper()).idleFor(Duration.ofMillis(600));
        return screen;
    }

    TileMap map() {
        return settle().displayed().orElseThrow().map();
    }

    MapView view() {
        return activity().findViewById(R.id.map);
    }

    BufferedImage frame() {
        drawOn(view());
        settle();
        return mesa.picture();
    }

    /** Does for one frame what the view's GL thread does. */
    Mesa drawOn(MapView view) {
        if (view != surface || mesa == null || mesa.width != view.getWidth() || mesa.height != view.getHeight()) {
            loseContext();
            surface = view;
            mesa = new Mesa(view.getWidth(), view.getHeight());
            view.renderer.onSurfaceCreated(null, null);
            view.renderer.onSurfaceChanged(null, view.getWidth(), view.getHeight());
        }
        view.renderer.onDrawFrame(null);
        return mesa;
    }

    void loseContext() {
        Optional.ofNullable(mesa).ifPresent(Mesa::close);
        mesa = null;
    }

    void screenshot(String name) {
        Screenshots.keep(name, view(), frame());
    }

    /** In the dialog, if one is open. */
    View top() {
        Dialog dialog = ShadowDialog.getLatestDialog();
        return (dialog != null && dialog.isShowing()
                        ? dialog.getWindow()
                        : activity().getWindow())
                .getDecorView();
    }

    String text(int id) {
        TextView view = top().findViewById(id);
        return view.isShown() ? view.getText().toString() : "";
    }

    void press(int id) {
        press(top().<View>findViewById(id));
    }

    void choose(int group, String id) {
        press(top().findViewById(group).<View>findViewWithTag(id));
    }

    private void press(View button) {
        assertThat(button != null && button.isShown() && button.isEnabled())
                .as("whether %s can be pressed", button)
                .isTrue();
        button.performClick();
        settle();
    }

    void menu(int id) {
        press(R.id.more);
        PopupMenu popup = ShadowPopupMenu.getLatestPopupMenu();
        popup.getMenu().performIdentifierAction(id, 0);
        popup.dismiss();
        settle();
    }

    void generate(String biome, String policy, String seed) {
        press(R.id.new_map);
        choose(R.id.biome, biome);
        choose(R.id.generator, "wfc");
        choose(R.id.policy, policy);
        top().<EditText>findViewById(R.id.seed).setText(seed);
        press(R.id.generate);
    }

    /** @param places the x and y of each finger */
    void touch(int action, float... places) {
        int fingers = places.length / 2;
        MotionEvent.PointerProperties[] ids = new MotionEvent.PointerProperties[fingers];
        MotionEvent.PointerCoords[] spots = new MotionEvent.PointerCoords[fingers];
        for (int finger = 0; finger < fingers; finger++) {
            ids[finger] = new MotionEvent.PointerProperties();
            ids[finger].id = finger;
            spots[finger] = new MotionEvent.PointerCoords();
            spots[finger].x = places[2 * finger];
            spots[finger].y = places[2 * finger + 1];
        }
        activity()
                .findViewById(android.R.id.content)
                .dispatchTouchEvent(MotionEvent.obtain(0, 0, action, fingers, ids, spots, 0, 0, 1, 1, 0, 0, 0, 0));
    }

    void tap(float... pixel) {
        touch(MotionEvent.ACTION_DOWN, pixel);
        touch(MotionEvent.ACTION_UP, pixel);
        settle();
        drawOn(view());
        settle();
    }

    /** Moves two fingers apart from the middle of the screen. */
    void spread(float factor) {
        float x = view().getWidth() / 2f;
        float y = view().getHeight() / 2f;
        int second = 1 << MotionEvent.ACTION_POINTER_INDEX_SHIFT;
        touch(MotionEvent.ACTION_DOWN, x - 100, y);
        touch(MotionEvent.ACTION_POINTER_DOWN | second, x - 100, y, x + 100, y);
        touch(MotionEvent.ACTION_MOVE, x - 100 * factor, y, x + 100 * factor, y);
        touch(MotionEvent.ACTION_POINTER_UP | second, x - 100 * factor, y, x + 100 * factor, y);
        touch(MotionEvent.ACTION_UP, x - 100 * factor, y);
    }

    float[] pixelOf(Cell cell) {
        Topology topology = DesktopDevice.settle(app.controller())
                .displayed()
                .orElseThrow()
                .map()
                .topology();
        double east = topology.centerX(cell.x(), cell.y());
        double south = topology.centerY(cell.x(), cell.y());
        return SampleMaps.pixel(view().viewport, view().getWidth(), view().getHeight(), east, cell.z(), south);
    }

    /** A passable cell near the middle with nothing in front of it, whatever map the seed has given. */
    Cell openCell() {
        drawOn(view());
        DisplayedMap displayed = settle().displayed().orElseThrow();
        Extent extent = displayed.visibleExtent();
        Cell middle = new Cell(extent.width() / 2, extent.height() / 2, displayed.topLevel());
        return IntStream.range(0, extent.size())
                .filter(number -> displayed.map().at(number).passable())
                .mapToObj(extent::cell)
                .sorted(Comparator.comparingInt(cell -> extent.topology().distance(cell, middle)))
                .filter(this::isInPlainSight)
                .findFirst()
                .orElseThrow();
    }

    boolean isInPlainSight(Cell cell) {
        float[] pixel = pixelOf(cell);
        DisplayedMap displayed = app.controller().screen().displayed().orElseThrow();
        return view().viewport
                .ray(pixel[0], pixel[1])
                .flatMap(displayed.picker()::pick)
                .equals(Optional.of(cell));
    }

    /** A file that another app offers. */
    Uri offer(String name, byte[] bytes) {
        Uri file = Uri.parse("content://downloads/" + name);
        shadowOf(app.getContentResolver()).registerInputStreamSupplier(file, () -> new ByteArrayInputStream(bytes));
        return file;
    }

    /** Answers the file picker that the app has opened. */
    Intent pick(Uri file) {
        Intent asked = shadowOf(activity()).getNextStartedActivityForResult().intent;
        lifecycle.pause();
        shadowOf(activity()).receiveResult(asked, Activity.RESULT_OK, new Intent().setData(file));
        lifecycle.resume();
        settle();
        return asked;
    }

    void answerPermission(boolean granted) {
        endPermissionRequest(granted ? PackageManager.PERMISSION_GRANTED : PackageManager.PERMISSION_DENIED);
    }

    /** @param results none if the request is interrupted */
    void endPermissionRequest(int... results) {
        assertThat(shadowOf(activity()).getNextStartedActivityForResult().intent.getAction())
                .contains("REQUEST_PERMISSIONS");
        assertThat(shadowOf(activity()).getLastRequestedPermission().requestedPermissions)
                .containsExactly(CAMERA);
        lifecycle.pause();
        if (results.length > 0 && results[0] == PackageManager.PERMISSION_GRANTED) {
            shadowOf(app).grantPermissions(CAMERA);
        }
        ReflectionHelpers.setField(Activity.class, activity(), "mHasCurrentPermissionsRequest", false);
        activity().onRequestPermissionsResult(0, Arrays.copyOf(new String[] {CAMERA}, results.length), results);
        lifecycle.resume();
        settle();
    }

    String clipboard() {
        return app.getSystemService(ClipboardManager.class)
                .getPrimaryClip()
                .getItemAt(0)
                .getText()
                .toString();
    }

    void rotate() {
        RuntimeEnvironment.setQualifiers("+land");
        lifecycle.configurationChange().visible();
        settle();
    }
}
