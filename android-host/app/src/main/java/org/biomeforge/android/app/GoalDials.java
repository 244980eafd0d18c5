package org.biomeforge.android.app;

import android.app.Dialog;
import android.widget.SeekBar;
import android.widget.TextView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.biomeforge.android.work.Captions;
import org.biomeforge.android.work.GoalDial;
import org.biomeforge.api.biome.Range;
import org.biomeforge.operations.Choices.BiomeChoice;
import org.biomeforge.operations.GoalSpec;

/** The goals of a new map or of a reroll: a chip for each measure, and two dials for the one that is picked. */
final class GoalDials {
    /** The chips before the measures. No goal could name a measure with such an id. */
    private static final String NONE = "=none";

    private static final String ALL = "=all";

    private final Dialog dialog;
    private final ChipGroup chips;
    private final SeekBar least;
    private final SeekBar most;
    private final Consumer<GoalSpec> changed;
    private GoalSpec goals = GoalSpec.NONE;
    private Optional<GoalDial> dial = Optional.empty();
    private String picked = "";
    private boolean isShowing;

    GoalDials(Dialog dialog, Consumer<GoalSpec> changed) {
        this.dialog = dialog;
        this.changed = changed;
        chips = new ChipGroup(dialog.findViewById(R.id.goal), this::pick);
        least = dialog.findViewById(R.id.goal_least);
        most = dialog.findViewById(R.id.goal_most);
        Controls.onMove(least, step -> moved(step, Math.max(step, most.getProgress())));
        Controls.onMove(most, step -> moved(Math.min(step, least.getProgress()), step));
    }

    private void pick(String chip) {
        picked = chip;
        changed.accept(chip.equals(NONE) ? GoalSpec.NONE : chip.equals(ALL) ? GoalSpec.ALL : goals);
    }

    private void moved(int leastStep, int mostStep) {
        if (!isShowing) {
            dial.ifPresent(moved -> changed.accept(moved.set(goals, leastStep, mostStep)));
        }
    }

    void show(BiomeChoice biome, GoalSpec now) {
        goals = now;
        List<String> ids = new ArrayList<>(biome.hasGoals() ? List.of(NONE, ALL) : List.of(NONE));
        biome.measures().forEach(measure -> ids.add(measure.id()));
        if (!ids.contains(picked) || picked.equals(NONE) || picked.equals(ALL)) {
            picked = goals.ranges().keySet().stream().findFirst().orElse(goals.all() ? ALL : NONE);
        }
        chips.show(ids, this::label, picked);
        dial = biome.measures().stream()
                .filter(measure -> measure.id().equals(picked))
                .findFirst()
                .map(GoalDial::new);
        write(R.id.goals_label, R.string.goals, Captions.ofGoals(goals));
        Controls.reveal(dialog.findViewById(R.id.goal_dials), dial.isPresent());
        dial.ifPresent(this::showDial);
    }

    private String label(String chip) {
        if (chip.equals(NONE) || chip.equals(ALL)) {
            return dialog.getContext().getString(chip.equals(NONE) ? R.string.no_goals : R.string.own_goals);
        }
        return Captions.ofMeasure(chip);
    }

    private void showDial(GoalDial shown) {
        Range range = goals.ranges().getOrDefault(picked, Range.ANY);
        isShowing = true;
        least.setMax(shown.steps());
        most.setMax(shown.steps());
        least.setProgress(shown.stepOf(range.min()));
        most.setProgress(shown.stepOf(range.max()));
        isShowing = false;
        write(
                R.id.goal_meaning,
                R.string.goal_meaning,
                Captions.ofMeasure(picked),
                shown.measure().description());
    }

    private void write(int id, int text, Object... values) {
        dialog.<TextView>findViewById(id).setText(dialog.getContext().getString(text, values));
    }
}
