package org.biomeforge.android.app;

import android.app.Activity;
import android.graphics.BitmapFactory;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.ImageView;
import android.widget.TextView;
import java.util.List;
import org.biomeforge.android.work.AppController;
import org.biomeforge.android.work.Captions;
import org.biomeforge.android.work.ListedMap;
import org.biomeforge.android.work.ScreenState;

/** The library's maps, with the latest first. */
final class LibrarySheet extends Sheet {
    private final Activity activity;
    private final AppController controller;
    private final Sheets sheets;
    private List<ListedMap> listed = List.of();
    private String onTable = "";

    LibrarySheet(Activity activity, AppController controller, Sheets sheets, DocumentIntents documents) {
        super(activity, R.layout.library);
        this.activity = activity;
        this.controller = controller;
        this.sheets = sheets;
        onLeaving(R.id.add_file, documents::pick);
        onLeaving(R.id.save_campaign, documents::saveCampaign);
    }

    @Override
    void show(ScreenState screen) {
        if (listed.equals(screen.table().maps())
                && onTable.equals(screen.table().mapId())) {
            return;
        }
        listed = screen.table().maps();
        onTable = screen.table().mapId();
        ViewGroup rows = find(R.id.rows);
        rows.removeAllViews();
        for (int index = listed.size() - 1; index >= 0; index--) {
            rows.addView(rowOf(listed.get(index), screen, rows));
        }
        reveal(R.id.advice, listed.stream().anyMatch(ListedMap::isDraft));
    }

    private View rowOf(ListedMap map, ScreenState screen, ViewGroup rows) {
        View row = LayoutInflater.from(rows.getContext()).inflate(R.layout.library_row, rows, false);
        row.setTag(map.id());
        row.setSelected(map.id().equals(onTable));
        row.<TextView>findViewById(R.id.title).setText(map.name());
        row.<TextView>findViewById(R.id.facts).setText(Captions.ofListed(map, screen.choices()));
        row.setOnClickListener(view -> {
            dialog.dismiss();
            controller.library().select(map.id());
        });

        View more = row.findViewById(R.id.more);
        more.setContentDescription(string(R.string.more_for_map, map.name()));
        more.setOnClickListener(view -> sheets.open(new MapSheet(activity, controller, map)));
        ImageView thumbnail = row.findViewById(R.id.thumbnail);
        controller
                .library()
                .thumbnail(
                        map.id(),
                        dialog::isShowing,
                        png -> activity.runOnUiThread(
                                () -> thumbnail.setImageBitmap(BitmapFactory.decodeByteArray(png, 0, png.length))));
        return row;
    }
}
