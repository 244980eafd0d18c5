package org.biomeforge.android.app;

import android.app.Activity;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.TextView;
import java.util.function.Consumer;
import org.biomeforge.android.work.AppController;
import org.biomeforge.android.work.Captions;
import org.biomeforge.android.work.MapReport;
import org.biomeforge.api.map.Cell;
import org.biomeforge.api.map.Rooms;
import org.biomeforge.api.map.TileMap;

/** For the game master: whether the exit can be reached, the key to the rooms, and the measures against their goals. */
final class AboutSheet extends Sheet {
    /** @param roomChosen is given a cell of the room */
    AboutSheet(Activity activity, AppController controller, TileMap map, Consumer<Cell> roomChosen) {
        super(activity, R.layout.about);
        say(R.id.heading, Captions.ofTable(controller.screen()));
        say(R.id.facts, string(R.string.map_facts, Captions.ofSize(map), map.seed()));
        reveal(R.id.rooms_label, !map.rooms().isEmpty());
        Rooms.labelCells(map).forEach((room, cell) -> addRow(
                        R.id.rooms, Captions.capitalized(Captions.ofRoom(room)), room.description())
                .setOnClickListener(view -> {
                    dialog.dismiss();
                    roomChosen.accept(map.extent().cell(cell));
                }));
        onLeaving(R.id.done, () -> {});
        controller.ask(MapReport::of, report -> activity.runOnUiThread(() -> fill(report)));
    }

    private void fill(MapReport report) {
        say(R.id.reach, report.reach());
        for (MapReport.Measure measure : report.measures()) {
            int verdict = measure.isMissed() ? R.string.goal_missed : R.string.goal_met;
            View row = addRow(
                    R.id.measures,
                    string(R.string.goal_meaning, Captions.ofMeasure(measure.id()), measure.rounded()),
                    measure.goal().map(goal -> string(verdict, goal)).orElse(""));
            row.setMinimumHeight(0);
            row.<TextView>findViewById(R.id.facts)
                    .setTextColor(row.getContext().getColor(measure.isMissed() ? R.color.error : R.color.accent));
        }
    }

    private View addRow(int list, String title, String facts) {
        ViewGroup rows = find(list);
        View row = LayoutInflater.from(rows.getContext()).inflate(R.layout.about_row, rows, false);
        StatusViews.say(row.findViewById(R.id.title), title);
        StatusViews.say(row.findViewById(R.id.facts), facts);
        rows.addView(row);
        return row;
    }
}
