package org.biomeforge.android.app;

import android.app.Dialog;
import android.view.View;
import android.widget.EditText;
import android.widget.TextView;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.biomeforge.operations.HostLimits;
import org.biomeforge.operations.MapSize;

/** The fields for a new map's width and height, and for its levels if it is stacked. */
final class SizeFields {
    private static final int MOST = HostLimits.TABLE.cellsASide();

    private final EditText width;
    private final EditText height;
    private final EditText levels;
    private final View levelsLabel;
    private boolean stacked;

    SizeFields(Dialog sheet) {
        width = sheet.findViewById(R.id.width);
        height = sheet.findViewById(R.id.height);
        levels = sheet.findViewById(R.id.levels);
        levelsLabel = sheet.findViewById(R.id.levels_label);
        sheet.<TextView>findViewById(R.id.size_label).setText(sheet.getContext().getString(R.string.size, MOST));
    }

    void show(MapSize size) {
        stacked = size.levels().isPresent();
        width.setText(Integer.toString(size.width()));
        height.setText(Integer.toString(size.height()));
        size.levels().ifPresent(count -> levels.setText(Integer.toString(count)));
        Controls.reveal(levels, stacked);
        Controls.reveal(levelsLabel, stacked);
    }

    /** Empty unless each field holds a number that will do. */
    Optional<MapSize> typed() {
        if (firstWrong().isPresent()) {
            return Optional.empty();
        }
        OptionalInt count = stacked ? OptionalInt.of(number(levels)) : OptionalInt.empty();
        return Optional.of(new MapSize(number(width), number(height), count));
    }

    /** As {@link #typed}, but it shows the user what is wrong. */
    Optional<MapSize> typedOrFlagged() {
        firstWrong().ifPresent(field -> {
            field.requestFocus();
            field.setError(field.getContext().getString(R.string.bad_side, MOST));
        });
        return typed();
    }

    private Optional<EditText> firstWrong() {
        List<EditText> fields = stacked ? List.of(width, height, levels) : List.of(width, height);
        return fields.stream()
                .filter(field -> number(field) < 1 || number(field) > MOST)
                .findFirst();
    }

    /** In the digits of any script, as keyboards give them; 0 for anything else. */
    private static int number(EditText field) {
        String text = field.getText().toString().trim();
        return text.matches("\\p{Nd}{1,9}") ? Integer.parseInt(text) : 0;
    }
}
