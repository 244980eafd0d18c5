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
import org.biomeforge.android.work.Captions;
import org.biomeforge.android.work.Screen;
import org.biomeforge.android.work.Workshop;
import org.jspecify.annotations.Nullable;

/** The list of the user's bundles, and the question that is put before any code is loaded. */
final class BundleDialogs {
    private final Activity activity;
    private final Workshop workshop;
    private @Nullable AlertDialog list;
    private @Nullable List<Screen.Plugin> listed;
    private @Nullable AlertDialog question;
    private Screen.@Nullable Offer asked;

    BundleDialogs(Activity activity, Workshop workshop) {
        this.activity = activity;
        this.workshop = workshop;
    }

    void openList(Runnable add) {
        listed = null;
        list = new AlertDialog.Builder(activity)
                .setTitle(R.string.bundles_title)
                .setView(R.layout.plugins)
                .setPositiveButton(R.string.add_bundle, (dialog, button) -> add.run())
                .setNegativeButton(R.string.close, null)
                .show();
        show(workshop.screen());
    }

    void show(Screen screen) {
        if (list != null && !screen.plugins().equals(listed)) {
            listed = screen.plugins();
            ViewGroup rows = list.findViewById(R.id.plugins);
            rows.removeAllViews();
            screen.plugins().forEach(plugin -> addRow(plugin, rows));
        }
        Screen.Offer offer = screen.offer().orElse(null);
        if (offer != null && offer != asked) {
            asked = offer;
            question = ask(offer);
        }
    }

    private void addRow(Screen.Plugin plugin, ViewGroup rows) {
        View row = LayoutInflater.from(rows.getContext()).inflate(R.layout.plugin, rows, false);
        row.<TextView>findViewById(R.id.title).setText(plugin.file());
        row.<TextView>findViewById(R.id.facts).setText(Captions.capitalized(plugin.contents()));
        View remove = row.findViewById(R.id.remove);
        remove.setContentDescription(activity.getString(R.string.remove_bundle, plugin.file()));
        remove.setOnClickListener(view -> workshop.remove(plugin));
        rows.addView(row);
    }

    private AlertDialog ask(Screen.Offer offer) {
        AlertDialog dialog = new AlertDialog.Builder(activity)
                .setTitle(R.string.trust_title)
                .setView(R.layout.trust)
                .setPositiveButton(R.string.trust, (self, button) -> workshop.answer(offer, true))
                .setNegativeButton(R.string.cancel, (self, button) -> workshop.answer(offer, false))
                .setOnCancelListener(self -> workshop.answer(offer, false))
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
