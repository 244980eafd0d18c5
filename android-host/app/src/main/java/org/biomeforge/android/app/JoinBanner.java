package org.biomeforge.android.app;

import android.content.Context;
import android.content.Intent;
import android.util.AttributeSet;
import android.widget.LinearLayout;
import java.util.Optional;
import org.biomeforge.android.join.JoinState;
import org.biomeforge.android.work.ScreenState;

/** Says over the map that the table is lost, or that it shows no map. Otherwise it takes no room. */
public final class JoinBanner extends LinearLayout {
    private final BiomeforgeApp app;
    private final Runnable refresh = this::refresh;
    private final Runnable refreshSoon = () -> post(refresh);

    public JoinBanner(Context context, AttributeSet attributes) {
        super(context, attributes);
        app = BiomeforgeApp.of(context);
        inflate(context, R.layout.join_banner, this);
        setBackgroundResource(R.drawable.panel);
        findViewById(R.id.banner_details)
                .setOnClickListener(view -> context.startActivity(new Intent(context, JoinActivity.class)));
    }

    @Override
    protected void onAttachedToWindow() {
        super.onAttachedToWindow();
        app.joining().addListener(refreshSoon);
        app.controller().addListener(refreshSoon);
        refresh();
    }

    @Override
    protected void onDetachedFromWindow() {
        app.joining().removeListener(refreshSoon);
        app.controller().removeListener(refreshSoon);
        removeCallbacks(refresh);
        super.onDetachedFromWindow();
    }

    private void refresh() {
        removeCallbacks(refresh);
        Optional<JoinState.Status> trouble =
                app.joining().state().table().map(JoinState.Table::status).filter(now -> now != JoinState.Status.LIVE);
        ScreenState screen = app.controller().screen();
        boolean isShown = trouble.isPresent()
                || screen.isPlayer() && !screen.table().map().isPresent();
        int text = trouble.map(JoinedViews::nameOf).orElse(R.string.joined_no_map);
        StatusViews.say(findViewById(R.id.banner_text), isShown ? getContext().getString(text) : "");
        Controls.reveal(findViewById(R.id.banner_details), trouble.isPresent());
        Controls.reveal(this, isShown);
    }
}
