package org.biomeforge.android.app;

import android.content.Context;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.CompoundButton;
import android.widget.TextView;
import java.util.List;
import java.util.Optional;
import org.biomeforge.android.join.JoinController;
import org.biomeforge.android.join.JoinState;

/** What the screen for joining says of the table that the app is at. */
final class JoinedViews {
    private final View root;
    private final Context context;
    private final CompoundButton takesBundles;
    private List<JoinState.Bundle> listed = List.of();

    JoinedViews(View root, JoinController joining, Runnable left) {
        this.root = root;
        context = root.getContext();
        takesBundles = root.findViewById(R.id.joined_take);
        takesBundles.setSaveEnabled(false);
        takesBundles.setOnCheckedChangeListener((view, wanted) -> {
            if (joining.state()
                    .table()
                    .filter(table -> table.takesBundles() != wanted)
                    .isPresent()) {
                joining.takeBundles(wanted);
            }
        });
        root.findViewById(R.id.joined_leave).setOnClickListener(view -> {
            joining.leave();
            left.run();
        });
    }

    static int nameOf(JoinState.Status status) {
        return switch (status) {
            case CONNECTING -> R.string.joined_connecting;
            case LIVE -> R.string.joined_live;
            case RECONNECTING -> R.string.joined_reconnecting;
            case ENDED -> R.string.joined_ended;
        };
    }

    void show(Optional<JoinState.Table> table) {
        Controls.reveal(root, table.isPresent());
        table.ifPresent(this::show);
    }

    private void show(JoinState.Table table) {
        boolean isPlayer = table.link().forPlayers();
        root.<TextView>findViewById(R.id.joined_role)
                .setText(context.getString(
                        isPlayer ? R.string.joined_as_player : R.string.joined_as_master,
                        table.link().host()));
        TextView status = root.findViewById(R.id.joined_status);
        boolean hasTrouble = !table.trouble().isEmpty();
        StatusViews.say(status, hasTrouble ? table.trouble() : context.getString(nameOf(table.status())));
        status.setTextColor(context.getColor(hasTrouble ? R.color.error : R.color.accent));

        Controls.reveal(root.findViewById(R.id.joined_bundles), !isPlayer);
        takesBundles.setChecked(table.takesBundles());
        if (!table.bundles().equals(listed)) {
            listed = table.bundles();
            ViewGroup rows = root.findViewById(R.id.rows);
            rows.removeAllViews();
            listed.forEach(bundle -> addRow(bundle, rows));
        }
    }

    private void addRow(JoinState.Bundle bundle, ViewGroup rows) {
        View row = LayoutInflater.from(context).inflate(R.layout.list_row, rows, false);
        row.<TextView>findViewById(R.id.title).setText(bundle.name());
        row.<TextView>findViewById(R.id.facts)
                .setText(
                        bundle.refusal().isEmpty()
                                ? context.getString(R.string.joined_taken)
                                : context.getString(R.string.joined_not_taken, bundle.refusal()));
        Controls.reveal(row.findViewById(R.id.remove), false);
        rows.addView(row);
    }
}
