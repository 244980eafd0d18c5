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
import java.util.Optional;
import org.biomeforge.android.work.Hand;
import org.biomeforge.android.work.Screen;
import org.biomeforge.android.work.Shown;
import org.biomeforge.android.work.Workshop;
import org.jspecify.annotations.Nullable;

/** The app's one screen. It passes what the user does to the workshop, and shows whatever comes of it. */
public final class MainActivity extends Activity {
    private static final String GRID = "grid";

    private final Handler ui = new Handler(Looper.getMainLooper());
    private final Runnable refresh = this::refresh;
    private final Runnable refreshSoon = () -> ui.post(refresh);
    private Workshop workshop;
    private MapView map;
    private Hand hand;
    private ArMode ar;
    private Exchange exchange;
    private BundleDialogs bundles;
    private Controls controls;
    private @Nullable OrderSheet sheet;
    private @Nullable Shown shown;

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
        workshop = BiomeforgeApp.of(this).workshop();
        hand = new Hand(workshop);
        map = findViewById(R.id.map);
        map.listen(new Pointing());
        map.renderer.grid = getPreferences(MODE_PRIVATE).getBoolean(GRID, false);
        map.renderer.failed = failure -> workshop.tell(getString(R.string.drawing_failed, failure.getMessage()));
        ar = new ArMode(this, map, workshop, refreshSoon);
        exchange = new Exchange(this, workshop);
        bundles = new BundleDialogs(this, workshop);
        controls = layOut();
        // An activity that is brought back gets its first intent again.
        if (saved == null && (getIntent().getFlags() & Intent.FLAG_ACTIVITY_LAUNCHED_FROM_HISTORY) == 0) {
            exchange.take(getIntent());
        }
    }

    private Controls layOut() {
        Controls fresh = new Controls(findViewById(R.id.overlay), workshop, hand, ar);
        fresh.on(R.id.new_map, () -> sheet = new OrderSheet(this, workshop));
        fresh.on(R.id.more, this::openMenu);
        return fresh;
    }

    @Override
    public void onConfigurationChanged(Configuration configuration) {
        super.onConfigurationChanged(configuration);
        controls = layOut();
        refresh();
    }

    private void refresh() {
        ui.removeCallbacks(refresh);
        Screen screen = workshop.screen();
        screen.shown().ifPresent(now -> {
            hand.follow(shown == null ? now : shown, now);
            shown = now;
            map.renderer.model = now.model();
        });
        map.renderer.selected = hand.selected().orElse(null);
        map.requestRender();
        controls.show(screen);
        bundles.show(screen);
        if (sheet != null && sheet.isOpen()) {
            sheet.show(screen.choices());
        }
    }

    private void openMenu() {
        PopupMenu popup = new PopupMenu(this, findViewById(R.id.more));
        popup.inflate(R.menu.more);
        Menu menu = popup.getMenu();
        if (workshop.screen().isForPlayers()) {
            menu.findItem(R.id.save_map).setTitle(R.string.save_copy);
            menu.findItem(R.id.share_map).setTitle(R.string.share_copy);
        }
        ar.feed().ifPresent(feed -> menu.findItem(R.id.reset_view).setTitle(R.string.place_again));
        menu.findItem(R.id.grid).setChecked(map.renderer.grid);
        Map<Integer, Runnable> actions = Map.of(
                R.id.open_map,
                exchange::pick,
                R.id.save_map,
                () -> workshop.screen().shown().ifPresent(exchange::save),
                R.id.share_map,
                () -> workshop.screen().shown().ifPresent(exchange::share),
                R.id.previous_map,
                workshop::openPrevious,
                R.id.grid,
                this::toggleGrid,
                R.id.reset_view,
                this::resetView,
                R.id.bundles,
                () -> bundles.openList(exchange::pick),
                R.id.self_test,
                () -> startActivity(new Intent(this, SelfTestActivity.class)));
        actions.forEach((id, action) -> menu.findItem(id).setOnMenuItemClickListener(item -> {
            action.run();
            map.requestRender();
            return true;
        }));
        popup.show();
    }

    private void toggleGrid() {
        map.renderer.grid = !map.renderer.grid;
        getPreferences(MODE_PRIVATE).edit().putBoolean(GRID, map.renderer.grid).apply();
    }

    private void resetView() {
        map.stage.reset();
        ar.feed().ifPresent(ArFeed::lift);
    }

    @Override
    protected void onResume() {
        super.onResume();
        workshop.onChange(refreshSoon);
        ar.resume();
        map.onResume();
        refresh();
    }

    @Override
    protected void onPause() {
        map.onPause();
        ar.pause();
        super.onPause();
    }

    @Override
    protected void onDestroy() {
        workshop.forget(refreshSoon);
        ar.close();
        ui.removeCallbacks(refresh);
        bundles.dismiss();
        Optional.ofNullable(sheet).ifPresent(OrderSheet::dismiss);
        super.onDestroy();
    }

    @Override
    protected void onNewIntent(Intent intent) {
        super.onNewIntent(intent);
        exchange.take(intent);
    }

    @Override
    protected void onActivityResult(int request, int result, @Nullable Intent answer) {
        if (result == RESULT_OK && answer != null && answer.getData() != null) {
            exchange.answered(request, answer.getData());
        }
    }

    @Override
    public void onRequestPermissionsResult(int request, String[] permissions, int[] results) {
        ar.permissionAnswered();
    }

    private final class Pointing implements MapView.Listener {
        @Override
        public void tapped(float x, float y) {
            ar.feed().filter(ArFeed::isPlacing).ifPresent(feed -> feed.place(x, y));
            map.stage.ray(x, y).ifPresent(hand::tap);
        }

        @Override
        public boolean stepped(int east, int south) {
            return hand.step(east, south);
        }

        /** A screen reader's double tap names no pixel, so it puts the map in the middle of the view. */
        @Override
        public void used() {
            ar.feed()
                    .filter(ArFeed::isPlacing)
                    .ifPresent(feed -> feed.place(map.getWidth() / 2f, map.getHeight() / 2f));
            if (!ar.feed().filter(ArFeed::isPlacing).isPresent()) {
                hand.use();
            }
        }
    }
}
