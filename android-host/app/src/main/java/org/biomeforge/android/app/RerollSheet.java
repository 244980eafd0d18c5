package org.biomeforge.android.app;

import android.app.Activity;
import org.biomeforge.android.work.ScreenState;
import org.biomeforge.android.work.ToolOptions;

/** The dials for what a rerolled area must measure. */
final class RerollSheet extends Sheet {
    private final ToolOptions options;
    private final GoalDials dials;

    RerollSheet(Activity activity, ToolOptions options, Runnable changed) {
        super(activity, R.layout.reroll);
        this.options = options;
        dials = new GoalDials(dialog, goals -> {
            options.setGoals(goals);
            changed.run();
        });
        onLeaving(R.id.done, () -> {});
    }

    @Override
    void show(ScreenState screen) {
        screen.displayed()
                .flatMap(displayed -> screen.choices().findBiome(displayed.map().biome()))
                .ifPresent(biome -> dials.show(biome, options.goals()));
    }
}
