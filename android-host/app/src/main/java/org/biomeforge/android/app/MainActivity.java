package org.biomeforge.android.app;

import android.app.Activity;
import android.content.Intent;
import android.content.res.Configuration;
import android.os.Bundle;
import android.os.Handler;
import android.os.Looper;
import android.view.Menu;
import android.view.View;
import android.widget.PopupMenu;
import java.util.Map;
import org.biomeforge.android.work.AppController;
import org.biomeforge.android.work.CardAction;
import org.biomeforge.android.work.DisplayedMap;
import org.biomeforge.android.work.ScreenState;
import org.biomeforge.android.work.ToolController;
import org.jspecify.annotations.Nullable;

/** The app's one screen. It passes what the user does to the controller, and shows whatever comes of it. */
public final class MainActivity extends Activity {
    private static final String GRID = "grid";
    private static final String AR = "ar";

    private final Handler ui = new Handler(Looper.getMainLooper());
    private final Runnable refresh = this::refresh;
    private final Runnable refreshSoon = () -> ui.post(refresh);
    private AppController controller;
    private MapView map;
    private ToolController tools;
    private ArMode ar;
    private DocumentIntents documents;
    private BundleDialogs bundles;
    private Controls controls;
    private Sheets sheets;
    private MapOverlay labels;

    @Override
    @SuppressWarnings("deprecation") // Its successor came with API 30.
    protected void onCreate(@Nullable Bundle saved) {
        super.onCreate(saved);
        setContentView(R.layout.main);
        getWindow()
                .getDecorView()
                .setSystemUiVisibility(View.SYSTEM_UI_FLAG_LAYOUT_STABLE
                        | View.SYSTEM_UI_FLAG_LAYOUT_FULLSCREEN
                        | View.SYSTEM_UI_FLAG_LAYOUT_HIDE_NAVIGATION);
        controller = BiomeforgeApp.of(this).controller();
        tools = new ToolController(controller, BiomeforgeApp.of(this)::newSeed);
        map = findViewById(R.id.map);
        labels = findViewById(R.id.labels);
        labels.follow(map.viewport, controller.screen().ping().orElse(null));
        map.renderer.drawn = (renderer, frame) -> labels.postInvalidateOnAnimation();
        map.renderer.grid = getPreferences(MODE_PRIVATE).getBoolean(GRID, false);
        map.renderer.failed =
                failure -> controller.report(getString(R.string.drawing_failed, failure.getMessage()), failure);
        ar = new ArMode(this, map, new ArListener());
        if (getPreferences(MODE_PRIVATE).getBoolean(AR, true)) {
            ar.turnOn();
        }
        map.listen(new MapInput(map, ar, tools, refreshSoon));
        documents = new DocumentIntents(this, controller);
        bundles = new BundleDialogs(this, controller);
        sheets = new Sheets(controller);
        controls = layOut();
        // An activity that is brought back gets its first intent again.
        if (saved == null && (getIntent().getFlags() & Intent.FLAG_ACTIVITY_LAUNCHED_FROM_HISTORY) == 0) {
            documents.take(getIntent());
        }
    }

    private Controls layOut() {
        Controls fresh = new Controls(findViewById(R.id.overlay), controller, tools, ar, refreshSoon);
        fresh.on(R.id.new_map, () -> sheets.open(new NewMapSheet(this, controller)));
        fresh.on(R.id.maps, () -> sheets.open(new LibrarySheet(this, controller, sheets, documents)));
        fresh.on(R.id.more, this::openMenu);
        fresh.on(R.id.sight, () -> sheets.open(new SightSheet(this, controller)));
        fresh.on(R.id.reroll_goals, () -> sheets.open(new RerollSheet(this, tools.options(), refreshSoon)));
        fresh.on(R.id.name_placed, () -> perform(CardAction.DETAILS));
        fresh.onCard(this::perform);
        return fresh;
    }

    private void perform(CardAction action) {
        tools.subject().ifPresent(subject -> {
            switch (action) {
                case DETAILS ->
                    subject.object().ifPresent(object -> sheets.open(new DetailsSheet(this, controller, subject)));
                case DESCRIBE_ROOM -> sheets.open(new RoomSheet(this, controller, subject));
                case TRAVEL ->
                    controller
                            .screen()
                            .table()
                            .find(subject.leadsTo())
                            .ifPresent(next -> sheets.open(new MapSheet(this, controller, next)));
                default -> tools.perform(action);
            }
        });
    }

    private void openAbout(DisplayedMap displayed) {
        sheets.open(new AboutSheet(this, controller, displayed.map(), cell -> {
            tools.pointTo(cell);
            refreshSoon.run();
        }));
    }

    @Override
    public void onConfigurationChanged(Configuration configuration) {
        super.onConfigurationChanged(configuration);
        controls = layOut();
        refresh();
    }

    private void refresh() {
        ui.removeCallbacks(refresh);
        ScreenState screen = controller.screen();
        DisplayedMap displayed = screen.displayed().orElse(null);
        map.renderer.model = displayed == null ? null : displayed.model();
        map.renderer.marks = tools.marks();
        labels.show(displayed, map.renderer.marks.route(), screen.ping().orElse(null));
        map.requestRender();
        controls.show(screen);
        bundles.show(screen);
        sheets.show(screen);
    }

    private void openMenu() {
        PopupMenu popup = new PopupMenu(this, findViewById(R.id.more));
        popup.inflate(R.menu.more);
        Menu menu = popup.getMenu();
        if (controller.screen().isForPlayers()) {
            menu.findItem(R.id.save_map).setTitle(R.string.save_copy);
            menu.findItem(R.id.share_map).setTitle(R.string.share_copy);
            menu.findItem(R.id.about_map).setVisible(false);
            menu.findItem(R.id.open_map).setVisible(!controller.screen().isPlayer());
        }
        ar.frameReader().ifPresent(frameReader -> menu.findItem(R.id.reset_view).setTitle(R.string.place_again));
        menu.findItem(R.id.grid).setChecked(map.renderer.grid);
        Map<Integer, Runnable> actions = Map.of(
                R.id.about_map,
                () -> controller.screen().displayed().ifPresent(this::openAbout),
                R.id.open_map,
                documents::pick,
                R.id.save_map,
                () -> controller.screen().displayed().ifPresent(documents::save),
                R.id.share_map,
                () -> controller.screen().displayed().ifPresent(documents::share),
                R.id.grid,
                this::toggleGrid,
                R.id.reset_view,
                this::resetView,
                R.id.bundles,
                () -> bundles.openList(documents::pick),
                R.id.self_test,
                () -> startActivity(new Intent(this, SelfTestActivity.class)));
        actions.forEach((id, action) -> menu.findItem(id).setOnMenuItemClickListener(item -> {
            action.run();
            map.requestRender();
            return true;
        }));
        JoinActivity.offerIn(menu, this);
        ar.addTo(menu);
        popup.show();
    }

    private void toggleGrid() {
        map.renderer.grid = !map.renderer.grid;
        getPreferences(MODE_PRIVATE).edit().putBoolean(GRID, map.renderer.grid).apply();
    }

    private void resetView() {
        map.viewport.reset();
        ar.frameReader().ifPresent(ArFrameReader::lift);
    }

    @Override
    protected void onResume() {
        super.onResume();
        controller.addListener(refreshSoon);
        ar.resume();
        map.onResume();
        refresh();
    }

    @Override
    protected void onPause() {
        sheets.saveTyping();
        map.onPause();
        ar.pause();
        super.onPause();
    }

    @Override
    protected void onDestroy() {
        controller.removeListener(refreshSoon);
        ar.close();
        ui.removeCallbacks(refresh);
        bundles.dismiss();
        sheets.dismiss();
        super.onDestroy();
    }

    @Override
    protected void onNewIntent(Intent intent) {
        super.onNewIntent(intent);
        documents.take(intent);
    }

    @Override
    protected void onActivityResult(int request, int result, @Nullable Intent answer) {
        if (result == RESULT_OK && answer != null && answer.getData() != null) {
            documents.answered(request, answer.getData());
        }
    }

    @Override
    public void onRequestPermissionsResult(int request, String[] permissions, int[] results) {
        ar.permissionAnswered(results);
    }

    private final class ArListener implements ArMode.Listener {
        @Override
        public void changed() {
            refreshSoon.run();
        }

        @Override
        public void tell(int message) {
            controller.tell(getString(message));
        }

        @Override
        public void failed(int message, Throwable failure) {
            controller.report(getString(message, failure), failure);
        }

        @Override
        public void chosen(boolean wanted) {
            getPreferences(MODE_PRIVATE).edit().putBoolean(AR, wanted).apply();
        }
    }
}
