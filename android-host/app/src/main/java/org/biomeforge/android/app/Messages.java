package org.biomeforge.android.app;

import android.view.View;
import android.widget.TextView;
import org.biomeforge.android.work.Screen;
import org.biomeforge.android.work.Task;
import org.biomeforge.android.work.Workshop;
import org.jspecify.annotations.Nullable;

/** The words over the map: AR's hint, what is being worked on, and the last notice. */
final class Messages {
    /** Most jobs are over sooner, and should not make anything flash. */
    private static final long MILLISECONDS_BEFORE_BUSY = 200;

    private static final long MILLISECONDS_TO_NOTICE = 4000;
    private static final long MILLISECONDS_A_LETTER = 60;

    private final TextView hint;
    private final TextView notice;
    private final View busy;
    private final Runnable fade;
    private Screen.@Nullable Notice told;

    Messages(View root, Workshop workshop) {
        hint = root.findViewById(R.id.hint);
        notice = root.findViewById(R.id.notice);
        busy = root.findViewById(R.id.busy);
        fade = () -> {
            if (workshop.screen().notice() == told) {
                workshop.tell("");
            }
        };
        notice.setOnClickListener(view -> fade.run());
        root.findViewById(R.id.cancel).setOnClickListener(view -> workshop.cancel());
    }

    void show(Screen screen, int arHint) {
        say(hint, arHint == 0 ? "" : hint.getContext().getString(arHint));
        if (screen.notice() != told) {
            told = screen.notice();
            say(notice, told.text());
            notice.setTextColor(notice.getContext().getColor(told.isError() ? R.color.error : R.color.ink));
            notice.removeCallbacks(fade);
            if (!told.isError() && !told.text().isEmpty()) {
                notice.postDelayed(
                        fade,
                        MILLISECONDS_TO_NOTICE
                                + MILLISECONDS_A_LETTER * told.text().length());
            }
        }
        screen.task().ifPresent(this::showTask);
        Controls.reveal(busy, screen.task().isPresent());
    }

    private void showTask(Task task) {
        if (busy.getVisibility() != View.VISIBLE) {
            busy.setAlpha(0);
            busy.animate().alpha(1).setStartDelay(MILLISECONDS_BEFORE_BUSY);
        }
        Controls.reveal(busy.findViewById(R.id.cancel), task.isCancellable());
        busy.<TextView>findViewById(R.id.task)
                .setText(
                        switch (task) {
                            case STARTING -> R.string.task_starting;
                            case GENERATING -> R.string.task_generating;
                            case EDITING -> R.string.task_editing;
                            case DRAWING -> R.string.task_drawing;
                            case OPENING -> R.string.task_opening;
                            case SAVING -> R.string.task_saving;
                            case INSTALLING -> R.string.task_installing;
                        });
    }

    /** Setting the same text again would make a screen reader repeat it. */
    static void say(TextView view, String text) {
        if (!text.contentEquals(view.getText())) {
            view.setText(text);
        }
        Controls.reveal(view, !text.isEmpty());
    }
}
