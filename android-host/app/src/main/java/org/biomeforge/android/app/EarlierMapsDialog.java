package org.biomeforge.android.app;

import android.app.Activity;
import android.app.AlertDialog;
import android.text.format.DateUtils;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.TextView;
import java.util.List;
import org.biomeforge.android.work.AppController;
import org.biomeforge.android.work.EarlierMap;
import org.jspecify.annotations.Nullable;

/** The list of the maps that others have replaced, from which one is opened or deleted. */
final class EarlierMapsDialog {
    private final Activity activity;
    private final AppController controller;
    private final AlertDialog dialog;
    private @Nullable List<EarlierMap> listed;
    private @Nullable AlertDialog question;

    EarlierMapsDialog(Activity activity, AppController controller) {
        this.activity = activity;
        this.controller = controller;
        dialog = new AlertDialog.Builder(activity)
                .setTitle(R.string.earlier_title)
                .setView(R.layout.list)
                .setNegativeButton(R.string.close, null)
                .show();
        dialog.<TextView>findViewById(R.id.advice).setText(R.string.earlier_advice);
        show(controller.screen().earlierMaps());
    }

    void show(List<EarlierMap> maps) {
        if (!maps.equals(listed)) {
            listed = maps;
            ViewGroup rows = dialog.findViewById(R.id.rows);
            rows.removeAllViews();
            maps.forEach(map -> addRow(map, rows));
        }
    }

    private void addRow(EarlierMap map, ViewGroup rows) {
        View row = LayoutInflater.from(rows.getContext()).inflate(R.layout.list_row, rows, false);
        String time = DateUtils.formatDateTime(
                activity,
                map.savedAt(),
                DateUtils.FORMAT_SHOW_DATE | DateUtils.FORMAT_SHOW_TIME | DateUtils.FORMAT_ABBREV_MONTH);
        row.<TextView>findViewById(R.id.title).setText(map.name());
        row.<TextView>findViewById(R.id.facts)
                .setText(map.hasEdits() ? activity.getString(R.string.earlier_edited, time) : time);
        row.setOnClickListener(view -> {
            controller.reopen(map);
            dialog.dismiss();
        });
        View delete = row.findViewById(R.id.remove);
        delete.setContentDescription(activity.getString(R.string.delete_map, map.name()));
        delete.setOnClickListener(view -> askToDelete(map));
        rows.addView(row);
    }

    private void askToDelete(EarlierMap map) {
        question = new AlertDialog.Builder(activity)
                .setMessage(activity.getString(R.string.delete_question, map.name()))
                .setPositiveButton(R.string.delete, (self, button) -> controller.delete(map))
                .setNegativeButton(R.string.cancel, null)
                .show();
    }

    void dismiss() {
        dialog.dismiss();
        if (question != null) {
            question.dismiss();
        }
    }
}
