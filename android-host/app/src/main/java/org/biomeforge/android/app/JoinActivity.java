package org.biomeforge.android.app;

import android.app.Activity;
import android.content.ClipData;
import android.content.ClipboardManager;
import android.content.Context;
import android.content.Intent;
import android.net.Uri;
import android.os.Bundle;
import android.os.Handler;
import android.os.Looper;
import android.view.Menu;
import android.view.MenuItem;
import android.widget.EditText;
import android.widget.TextView;
import java.util.Objects;
import org.biomeforge.android.join.JoinController;
import org.biomeforge.android.join.JoinLink;
import org.biomeforge.android.join.JoinState;
import org.biomeforge.android.work.Captions;
import org.biomeforge.api.error.InputException;
import org.jspecify.annotations.Nullable;

/** The screen on which a table is joined and left. A link from another app is only filled in: the user presses Join. */
public final class JoinActivity extends Activity {
    private static final int SCAN = 1;
    private static final String IS_WAITING = "isWaiting";

    private final Handler ui = new Handler(Looper.getMainLooper());
    private final Runnable refresh = this::refresh;
    private final Runnable refreshSoon = () -> ui.post(refresh);
    private JoinController joining;
    private JoinedViews joined;
    private EditText link;

    /** Whether a link that was given here has yet to work or fail. */
    private boolean isWaiting;

    /** What is said of the link in the field, until it is tried. */
    private String remark = "";

    /** Readies the main menu's item that leads here. */
    static void offerIn(Menu menu, Context context) {
        MenuItem item = menu.findItem(R.id.join_table);
        boolean isJoined = BiomeforgeApp.of(context).joining().state().table().isPresent();
        item.setTitle(isJoined ? R.string.join_menu_joined : R.string.join_menu);
        item.setIntent(new Intent(context, JoinActivity.class));
    }

    @Override
    protected void onCreate(@Nullable Bundle saved) {
        super.onCreate(saved);
        setContentView(R.layout.join);
        joining = BiomeforgeApp.of(this).joining();
        joined = new JoinedViews(findViewById(R.id.joined), joining, this::showMap);
        link = findViewById(R.id.join_link);
        link.setOnEditorActionListener((view, action, key) -> {
            join(link.getText().toString());
            return true;
        });
        findViewById(R.id.join).setOnClickListener(view -> joinOrCancel());
        findViewById(R.id.join_paste).setOnClickListener(view -> paste());
        findViewById(R.id.join_scan)
                .setOnClickListener(view -> startActivityForResult(new Intent(this, ScanActivity.class), SCAN));
        if (saved == null) {
            joining.cancel();
            take(getIntent());
        } else {
            isWaiting = saved.getBoolean(IS_WAITING);
        }
    }

    private void take(Intent intent) {
        Uri opened = intent.getData();
        if (intent.hasExtra(Intent.EXTRA_STREAM)) {
            // A file that is shared as plain text, such as a biome.yaml.
            startActivity(new Intent(intent).setClass(this, MainActivity.class));
            finish();
        } else if (Intent.ACTION_SEND.equals(intent.getAction())) {
            offer(Objects.toString(intent.getCharSequenceExtra(Intent.EXTRA_TEXT), ""));
        } else if (opened != null && opened.isHierarchical()) {
            offer(Objects.toString(opened.getQueryParameter("link"), ""));
        }
    }

    /** Fills the link in, and says where it leads or what is wrong with it. */
    private void offer(String text) {
        joining.cancel();
        isWaiting = false;
        try {
            JoinLink found = JoinLink.parse(text);
            link.setText(found.text());
            remark = getString(
                    found.forPlayers() ? R.string.join_offered_player : R.string.join_offered_master, found.host());
        } catch (InputException noLink) {
            remark = Captions.sentence(String.valueOf(noLink.getMessage()));
        }
        refresh();
    }

    private void paste() {
        ClipData clip = getSystemService(ClipboardManager.class).getPrimaryClip();
        if (clip == null || clip.getItemCount() == 0) {
            remark = getString(R.string.join_nothing_copied);
            refresh();
        } else {
            offer(Objects.toString(clip.getItemAt(0).getText(), ""));
        }
    }

    private void joinOrCancel() {
        if (joining.state().isTrying()) {
            isWaiting = false;
            joining.cancel();
        } else {
            join(link.getText().toString());
        }
    }

    private void join(String text) {
        remark = "";
        isWaiting = true;
        joining.join(text);
    }

    private void refresh() {
        ui.removeCallbacks(refresh);
        JoinState state = joining.state();
        if (isWaiting && !state.isTrying()) {
            isWaiting = false;
            state.table().filter(table -> state.refusal().isEmpty()).ifPresent(this::arrive);
        }
        boolean isJoined = state.table().isPresent();
        joined.show(state.table());
        this.<TextView>findViewById(R.id.join_heading)
                .setText(isJoined ? R.string.join_title_another : R.string.join_title);
        Controls.reveal(findViewById(R.id.join_advice), !isJoined);
        this.<TextView>findViewById(R.id.join).setText(state.isTrying() ? R.string.cancel : R.string.join);

        boolean isRefused = !state.refusal().isEmpty();
        TextView outcome = findViewById(R.id.join_outcome);
        outcome.setTextColor(getColor(isRefused ? R.color.error : R.color.ink));
        String progress = state.isTrying() ? getString(R.string.join_trying) : remark;
        StatusViews.say(outcome, isRefused ? state.refusal() : progress);
    }

    private void arrive(JoinState.Table table) {
        BiomeforgeApp.of(this)
                .controller()
                .tell(getString(R.string.join_done, table.link().host()));
        showMap();
    }

    /** This screen may have been started by another app, with no map behind it. */
    private void showMap() {
        startActivity(new Intent(this, MainActivity.class));
        finish();
    }

    @Override
    protected void onActivityResult(int request, int result, @Nullable Intent answer) {
        if (request == SCAN && result == RESULT_OK && answer != null) {
            String scanned = Objects.toString(answer.getStringExtra(Intent.EXTRA_TEXT), "");
            link.setText(scanned);
            join(scanned);
        }
    }

    @Override
    protected void onResume() {
        super.onResume();
        joining.addListener(refreshSoon);
        refresh();
    }

    @Override
    protected void onPause() {
        joining.removeListener(refreshSoon);
        ui.removeCallbacks(refresh);
        if (isFinishing()) {
            joining.cancel();
        }
        super.onPause();
    }

    @Override
    protected void onSaveInstanceState(Bundle state) {
        super.onSaveInstanceState(state);
        state.putBoolean(IS_WAITING, isWaiting);
    }
}
