package org.biomeforge.android.app;

import android.app.Activity;
import android.app.AlertDialog;
import android.app.Dialog;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.TextView;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.biomeforge.android.work.AddedBundle;
import org.biomeforge.android.work.AppController;
import org.biomeforge.android.work.Captions;
import org.biomeforge.android.work.ScreenState;
import org.biomeforge.android.work.StagedBundle;
import org.jspecify.annotations.Nullable;

/** The list of the user's bundles, and the question that is put before any code is loaded. */
final class BundleDialogs {
    private final Activity activity;
    private final AppController controller;
    private @Nullable AlertDialog list;
    private @Nullable List<AddedBundle> listed;
    private @Nullable AlertDialog question;
    private @Nullable StagedBundle asked;

    BundleDialogs(Activity activity, AppController controller) {
        this.activity = activity;
        this.controller = controller;
    }

    void openList(Runnable add) {
        listed = null;
        list = new AlertDialog.Builder(activity)
                .setTitle(R.string.bundles_title)
                .setView(R.layout.list)
                .setPositiveButton(R.string.add_bundle, (dialog, button) -> add.run())
                .setNegativeButton(R.string.close, null)
                .show();
        list.<TextView>findViewById(R.id.advice).setText(R.string.bundles_empty);
        show(controller.screen());
    }

    void show(ScreenState screen) {
        if (list != null && !screen.bundles().equals(listed)) {
            listed = screen.bundles();
            ViewGroup rows = list.findViewById(R.id.rows);
            rows.removeAllViews();
            screen.bundles().forEach(bundle -> addRow(bundle, rows));
        }
        StagedBundle offer = screen.pendingBundle().orElse(null);
        if (offer != null && offer != asked) {
            asked = offer;
            question = ask(offer);
        }
    }

    private void addRow(AddedBundle bundle, ViewGroup rows) {
        View row = LayoutInflater.from(rows.getContext()).inflate(R.layout.list_row, rows, false);
        row.<TextView>findViewById(R.id.title).setText(bundle.file());
        row.<TextView>findViewById(R.id.facts).setText(Captions.capitalized(bundle.contents()));
        View remove = row.findViewById(R.id.remove);
        remove.setContentDescription(activity.getString(R.string.remove_bundle, bundle.file()));
        remove.setOnClickListener(view -> controller.remove(bundle));
        rows.addView(row);
    }

    private AlertDialog ask(StagedBundle offer) {
        AlertDialog dialog = new AlertDialog.Builder(activity)
                .setTitle(R.string.trust_title)
                .setView(R.layout.trust)
                .setPositiveButton(R.string.trust, (self, button) -> controller.answer(offer, true))
                .setNegativeButton(R.string.cancel, (self, button) -> controller.answer(offer, false))
                .setOnCancelListener(self -> controller.answer(offer, false))
                .show();
        // Another app's overlay must not be able to trick the user into agreeing.
        dialog.getButton(AlertDialog.BUTTON_POSITIVE).setFilterTouchesWhenObscured(true);
        List<String> signers = offer.facts().signers();
        dialog.<TextView>findViewById(R.id.warning).setText(activity.getString(R.string.trust_warning, offer.name()));
        dialog.<TextView>findViewById(R.id.hash).setText(offer.facts().sha256().replaceAll("(.{8})(?=.)", "$1 "));
        dialog.<TextView>findViewById(R.id.signer)
                .setText(
                        signers.isEmpty()
                                ? activity.getString(R.string.trust_unsigned)
                                : activity.getString(R.string.trust_signed, String.join("; ", signers)));
        return dialog;
    }

    /** A question that is still open is put again by the next activity. */
    void dismiss() {
        Stream.of(list, question).filter(Objects::nonNull).forEach(Dialog::dismiss);
    }
}
