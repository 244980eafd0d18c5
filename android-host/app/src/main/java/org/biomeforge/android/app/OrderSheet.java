package org.biomeforge.android.app;

import android.app.Activity;
import android.app.Dialog;
import android.content.res.Configuration;
import android.view.Gravity;
import android.view.View;
import android.view.ViewGroup;
import android.widget.EditText;
import android.widget.SeekBar;
import android.widget.TextView;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.biomeforge.android.work.Choices;
import org.biomeforge.android.work.Order;
import org.biomeforge.android.work.Workshop;

/** The sheet on which a new map is asked for. Its pickers follow the catalog while it is open. */
final class OrderSheet {
    private static final int MOST_WIDTH_DP = 560;
    private static final int PERCENT = 100;

    private final Dialog dialog;
    private final Chips biomes;
    private final Chips generators;
    private final Chips policies;
    private Choices choices;
    private Order order;

    OrderSheet(Activity activity, Workshop workshop) {
        choices = workshop.screen().choices();
        order = workshop.screen().order();
        dialog = new Dialog(activity, R.style.Sheet);
        dialog.setContentView(R.layout.order);
        dialog.getWindow().setGravity(Gravity.BOTTOM);
        biomes = new Chips(
                dialog.findViewById(R.id.biome), id -> choices.biome(id).ifPresent(this::switchTo));
        generators = new Chips(dialog.findViewById(R.id.generator), id -> set(order.withGenerator(id)));
        policies = new Chips(dialog.findViewById(R.id.policy), id -> set(order.withPolicy(id)));
        label(R.id.size_label, R.string.size, Order.LEAST_SIDE, Order.MOST_SIDE);
        showSize(order);
        field(R.id.seed).setText(order.seed());
        connectDifficulty();
        dialog.findViewById(R.id.roll_seed)
                .setOnClickListener(view -> field(R.id.seed).setText(Order.randomSeed()));
        dialog.findViewById(R.id.generate).setOnClickListener(view -> submit(workshop));
        show(choices);
        dialog.show();
    }

    /** What has been typed for the size stays, unless the biome has another of its own. */
    private void switchTo(Choices.BiomeChoice biome) {
        Order typed = order.withSize(
                Order.side(field(R.id.width).getText().toString()).orElse(order.width()),
                Order.side(field(R.id.height).getText().toString()).orElse(order.height()));
        set(choices.switchTo(biome, typed));
        showSize(order);
    }

    private void showSize(Order shown) {
        field(R.id.width).setText(Integer.toString(shown.width()));
        field(R.id.height).setText(Integer.toString(shown.height()));
    }

    private EditText field(int id) {
        return dialog.findViewById(id);
    }

    private void submit(Workshop workshop) {
        OptionalInt width = side(field(R.id.width));
        OptionalInt height = side(field(R.id.height));
        if (width.isPresent() && height.isPresent()) {
            workshop.generate(order.withSize(width.getAsInt(), height.getAsInt())
                    .withSeed(field(R.id.seed).getText().toString().trim()));
            dialog.dismiss();
        }
    }

    private static OptionalInt side(EditText field) {
        OptionalInt cells = Order.side(field.getText().toString());
        if (!cells.isPresent()) {
            field.requestFocus();
            field.setError(field.getContext().getString(R.string.bad_side, Order.LEAST_SIDE, Order.MOST_SIDE));
        }
        return cells;
    }

    private void connectDifficulty() {
        SeekBar dial = dialog.findViewById(R.id.difficulty);
        dial.setProgress(percent());
        dial.setOnSeekBarChangeListener(new SeekBar.OnSeekBarChangeListener() {
            @Override
            public void onProgressChanged(SeekBar bar, int progress, boolean byUser) {
                set(order.withDifficulty(progress / (double) PERCENT));
            }

            @Override
            public void onStartTrackingTouch(SeekBar bar) {}

            @Override
            public void onStopTrackingTouch(SeekBar bar) {}
        });
    }

    void show(Choices now) {
        choices = now;
        set(order);
        Configuration screen = dialog.getContext().getResources().getConfiguration();
        float density = dialog.getContext().getResources().getDisplayMetrics().density;
        dialog.getWindow()
                .setLayout(
                        screen.screenWidthDp > MOST_WIDTH_DP
                                ? Math.round(MOST_WIDTH_DP * density)
                                : ViewGroup.LayoutParams.MATCH_PARENT,
                        ViewGroup.LayoutParams.WRAP_CONTENT);
    }

    private void set(Order wanted) {
        order = choices.fit(wanted);
        List<String> ids =
                choices.biomes().stream().map(Choices.BiomeChoice::id).collect(Collectors.toList());
        biomes.show(ids, choices::nameOf, order.biome());
        generators.show(choices.generators(order.biome()), id -> id, order.generator());
        List<String> fitting = choices.policies(order.biome(), order.generator());
        policies.show(fitting, id -> id, order.policy());
        Controls.reveal(dialog.findViewById(R.id.policy_label), !fitting.isEmpty());
        showDial();
    }

    /** The dial is live only where it changes the map. Elsewhere its label says what to choose. */
    private void showDial() {
        List<String> takers = choices.dials(order.biome());
        boolean live = choices.hasDial(order);
        View dial = dialog.findViewById(R.id.difficulty);
        dial.setEnabled(live);
        Controls.reveal(dial, !takers.isEmpty());
        Controls.reveal(dialog.findViewById(R.id.difficulty_label), !takers.isEmpty());
        if (live) {
            label(R.id.difficulty_label, R.string.difficulty, order.difficulty());
        } else {
            label(R.id.difficulty_label, R.string.difficulty_idle, String.join(", ", takers));
        }
    }

    private int percent() {
        return (int) Math.round(order.difficulty() * PERCENT);
    }

    private void label(int id, int text, Object... values) {
        dialog.<TextView>findViewById(id).setText(dialog.getContext().getString(text, values));
    }

    boolean isOpen() {
        return dialog.isShowing();
    }

    void dismiss() {
        dialog.dismiss();
    }
}
