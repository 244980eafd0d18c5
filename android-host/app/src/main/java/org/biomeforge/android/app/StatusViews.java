package org.biomeforge.android.app;

import android.view.View;
import android.widget.TextView;
import org.biomeforge.android.work.AppController;
import org.biomeforge.android.work.JobKind;
import org.biomeforge.android.work.ScreenState;
import org.biomeforge.android.work.StatusMessage;
import org.jspecify.annotations.Nullable;

/** The words over the map: AR's hint, what is being worked on, and the last notice. */
final class StatusViews {
    /** Most jobs are over sooner, and should not make anything flash. */
    private static final long MILLISECONDS_BEFORE_BUSY = 200;

    private static final long MILLISECONDS_TO_NOTICE = 4000;
    private static final long MILLISECONDS_A_LETTER = 60;

    private final TextView hint;
    private final TextView notice;
    private final View copy;
    private final View busy;
    private final Runnable fade;
    private @Nullable StatusMessage told;

    StatusViews(View root, AppController controller) {
        hint = root.findViewById(R.id.hint);
        notice = root.findViewById(R.id.notice);
        copy = root.findViewById(R.id.copy);
        busy = root.findViewById(R.id.busy);
        fade = () -> {
            if (controller.screen().message() == told) {
                controller.tell("");
            }
        };
        notice.setOnClickListener(view -> fade.run());
        root.findViewById(R.id.cancel).setOnClickListener(view -> controller.cancel());
    }

    void show(ScreenState screen, int arHint) {
        say(hint, arHint == 0 ? "" : hint.getContext().getString(arHint));
        if (screen.message() != told) {
            told = screen.message();
            say(notice, told.text());
            offerReport(told);
            notice.setTextColor(notice.getContext().getColor(told.isError() ? R.color.error : R.color.ink));
            notice.removeCallbacks(fade);
            if (!told.isError() && !told.text().isEmpty()) {
                notice.postDelayed(
                        fade,
                        MILLISECONDS_TO_NOTICE
                                + MILLISECONDS_A_LETTER * told.text().length());
            }
        }
        screen.job().ifPresent(this::showJob);
        Controls.reveal(busy, screen.job().isPresent());
    }

    private void offerReport(StatusMessage message) {
        Controls.reveal(copy, !message.trace().isEmpty());
        copy.setOnClickListener(view -> BugReports.copy(
                view.getContext(),
                BugReports.heading(view.getContext()) + "\n\n" + message.text() + "\n\n" + message.trace()));
    }

    private void showJob(JobKind job) {
        if (busy.getVisibility() != View.VISIBLE) {
            busy.setAlpha(0);
            busy.animate().alpha(1).setStartDelay(MILLISECONDS_BEFORE_BUSY);
        }
        Controls.reveal(busy.findViewById(R.id.cancel), job.isCancellable());
        busy.<TextView>findViewById(R.id.task)
                .setText(
                        switch (job) {
                            case STARTING -> R.string.task_starting;
                            case GENERATING -> R.string.task_generating;
                            case EDITING -> R.string.task_editing;
                            case DRAWING, UPDATING -> R.string.task_drawing;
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
