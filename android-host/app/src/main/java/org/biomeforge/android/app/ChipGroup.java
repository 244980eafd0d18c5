package org.biomeforge.android.app;

import android.graphics.Rect;
import android.graphics.drawable.Drawable;
import android.view.LayoutInflater;
import android.widget.CompoundButton;
import android.widget.RadioGroup;
import android.widget.TextView;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A row of choices, of which one is picked. */
final class ChipGroup {
    private final RadioGroup group;
    private final Consumer<String> picked;
    private Map<String, String> offered = Map.of();

    ChipGroup(RadioGroup group, Consumer<String> picked) {
        this.group = group;
        this.picked = picked;
    }

    void show(List<String> ids, UnaryOperator<String> label, String chosen) {
        Map<String, String> labels = new LinkedHashMap<>();
        ids.forEach(id -> labels.put(id, label.apply(id)));
        if (!new ArrayList<>(labels.entrySet()).equals(new ArrayList<>(offered.entrySet()))) {
            offered = labels;
            group.removeAllViews();
            labels.forEach(this::add);
        }
        CompoundButton chip = group.findViewWithTag(chosen);
        if (chip != null && !chip.isChecked()) {
            chip.setChecked(true);
            chip.post(() -> group.getParent()
                    .requestChildRectangleOnScreen(group, new Rect(chip.getLeft(), 0, chip.getRight(), 1), true));
        }
    }

    /** Puts a picture on a chip, if there is one with that id. */
    void decorate(String id, Drawable picture) {
        TextView chip = group.findViewWithTag(id);
        if (chip != null) {
            int side = group.getResources().getDimensionPixelSize(R.dimen.chip_picture);
            picture.setBounds(0, 0, side, side);
            chip.setCompoundDrawablesRelative(picture, null, null, null);
        }
    }

    private void add(String id, String label) {
        TextView chip = (TextView) LayoutInflater.from(group.getContext()).inflate(R.layout.chip, group, false);
        chip.setTag(id);
        chip.setText(label);
        chip.setSaveEnabled(false);
        chip.setOnClickListener(view -> picked.accept(id));
        group.addView(chip);
    }
}
