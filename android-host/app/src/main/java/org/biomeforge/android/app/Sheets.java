package org.biomeforge.android.app;

import org.biomeforge.android.work.AppController;
import org.biomeforge.android.work.ScreenState;
import org.jspecify.annotations.Nullable;

/** Holds the one sheet that is open. */
final class Sheets {
    private final AppController controller;
    private @Nullable Sheet open;

    Sheets(AppController controller) {
        this.controller = controller;
    }

    void open(Sheet sheet) {
        dismiss();
        open = sheet;
        sheet.dialog.setOnCancelListener(dialog -> sheet.saveTyping());
        sheet.dialog.show();
        show(controller.screen());
    }

    void show(ScreenState screen) {
        if (open != null && open.dialog.isShowing()) {
            open.fitToScreen();
            open.show(screen);
        }
    }

    void saveTyping() {
        if (open != null && open.dialog.isShowing()) {
            open.saveTyping();
        }
    }

    void dismiss() {
        saveTyping();
        if (open != null) {
            open.dialog.dismiss();
        }
    }
}
