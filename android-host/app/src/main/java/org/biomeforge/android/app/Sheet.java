package org.biomeforge.android.app;

import android.app.Activity;
import android.app.Dialog;
import android.content.res.Resources;
import android.view.Gravity;
import android.view.View;
import android.view.ViewGroup;
import android.widget.CompoundButton;
import android.widget.EditText;
import org.biomeforge.android.work.ScreenState;

/** A dialog at the foot of the screen, where a thumb reaches it. {@link Sheets} opens it and keeps it up to date. */
abstract class Sheet {
    private static final int MOST_WIDTH_DP = 560;

    final Dialog dialog;

    Sheet(Activity activity, int layout) {
        dialog = new Dialog(activity, R.style.Sheet);
        dialog.setContentView(layout);
        dialog.getWindow().setGravity(Gravity.BOTTOM);
    }

    /** Called when it opens, and whenever the screen may have changed. */
    void show(ScreenState screen) {}

    /** Called when it closes in any way, and when the app is left, so that nothing typed is lost. */
    void saveTyping() {}

    final void fitToScreen() {
        Resources resources = dialog.getContext().getResources();
        boolean isWide = resources.getConfiguration().screenWidthDp > MOST_WIDTH_DP;
        int most = Math.round(MOST_WIDTH_DP * resources.getDisplayMetrics().density);
        dialog.getWindow()
                .setLayout(isWide ? most : ViewGroup.LayoutParams.MATCH_PARENT, ViewGroup.LayoutParams.WRAP_CONTENT);
    }

    final <T extends View> T find(int id) {
        return dialog.findViewById(id);
    }

    final void on(int button, Runnable action) {
        find(button).setOnClickListener(view -> action.run());
    }

    /** The button closes the sheet, and its action follows whatever was typed. */
    final void onLeaving(int button, Runnable action) {
        on(button, () -> {
            saveTyping();
            dialog.dismiss();
            action.run();
        });
    }

    final String string(int text, Object... values) {
        return dialog.getContext().getString(text, values);
    }

    final void say(int view, String text) {
        StatusViews.say(find(view), text);
    }

    final String typed(int field) {
        return this.<EditText>find(field).getText().toString().trim();
    }

    final boolean isChecked(int box) {
        return this.<CompoundButton>find(box).isChecked();
    }

    final void check(int box, boolean checked) {
        this.<CompoundButton>find(box).setChecked(checked);
    }

    final void reveal(int view, boolean visible) {
        Controls.reveal(find(view), visible);
    }
}
