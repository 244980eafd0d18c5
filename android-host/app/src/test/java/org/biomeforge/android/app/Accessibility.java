package org.biomeforge.android.app;

import static org.assertj.core.api.Assertions.assertThat;

import android.view.View;
import android.view.ViewGroup;
import android.widget.SeekBar;
import android.widget.TextView;
import java.util.stream.IntStream;

/** Checks that each control has a label for a screen reader, and is large enough for a thumb. */
final class Accessibility {
    private static final int LEAST_TARGET_PIXELS = 2 * 48;

    private Accessibility() {}

    /** Returns how many it has checked. */
    static int checkControls(View view) {
        int count = 0;
        if (view instanceof ViewGroup group) {
            count = IntStream.range(0, group.getChildCount())
                    .map(child -> checkControls(group.getChildAt(child)))
                    .sum();
        }
        // A panel that only keeps taps from the map behind it is no control.
        if (!view.isShown()
                || view instanceof ViewGroup && !view.hasOnClickListeners()
                || !view.isClickable() && !(view instanceof SeekBar)) {
            return count;
        }
        boolean labelled = view.getContentDescription() != null
                || view instanceof TextView text && text.length() > 0
                || view instanceof ViewGroup && view.findViewById(R.id.title) != null
                || hasLabel(view.getRootView(), view.getId());
        assertThat(labelled).as("whether %s has a label", view).isTrue();
        assertThat(Math.min(view.getWidth(), view.getHeight()))
                .as("the size of %s", view)
                .isGreaterThanOrEqualTo(LEAST_TARGET_PIXELS);
        return count + 1;
    }

    private static boolean hasLabel(View within, int id) {
        return id != View.NO_ID && within.getLabelFor() == id
                || within instanceof ViewGroup group
                        && IntStream.range(0, group.getChildCount())
                                .anyMatch(child -> hasLabel(group.getChildAt(child), id));
    }
}
