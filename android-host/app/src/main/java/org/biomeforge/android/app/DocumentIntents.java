package org.biomeforge.android.app;

import android.app.Activity;
import android.content.ActivityNotFoundException;
import android.content.ClipData;
import android.content.ContentResolver;
import android.content.Context;
import android.content.Intent;
import android.database.Cursor;
import android.net.Uri;
import android.provider.OpenableColumns;
import java.io.IOException;
import org.biomeforge.android.work.AppController;
import org.biomeforge.android.work.DisplayedMap;
import org.jspecify.annotations.Nullable;

/** Files on their way to and from other apps: the file picker and the share sheet. */
final class DocumentIntents {
    private static final int OPEN = 1;
    private static final int SAVE = 2;
    private static final int SAVE_CAMPAIGN = 3;

    private final Activity activity;
    private final AppController controller;
    private final Context app;

    DocumentIntents(Activity activity, AppController controller) {
        this.activity = activity;
        this.controller = controller;
        app = activity.getApplicationContext();
    }

    /** Any type, since providers do not agree on those of jars and YAML. */
    void pick() {
        ask(new Intent(Intent.ACTION_OPEN_DOCUMENT).setType("*/*"), OPEN);
    }

    void save(DisplayedMap displayed) {
        create(displayed.fileName(), SharedMaps.TYPE, SAVE);
    }

    void saveCampaign() {
        create("campaign.zip", "application/zip", SAVE_CAMPAIGN);
    }

    private void create(String name, String type, int request) {
        ask(new Intent(Intent.ACTION_CREATE_DOCUMENT).setType(type).putExtra(Intent.EXTRA_TITLE, name), request);
    }

    private void ask(Intent intent, int request) {
        try {
            activity.startActivityForResult(intent.addCategory(Intent.CATEGORY_OPENABLE), request);
        } catch (ActivityNotFoundException none) {
            controller.tell(app.getString(R.string.no_picker));
        }
    }

    void answered(int request, Uri file) {
        AppController.Destination destination = new DocumentWriter(app.getContentResolver(), file)::write;
        Runnable saved = () -> controller.tell(app.getString(R.string.saved));
        if (request == OPEN) {
            receive(file);
        } else if (request == SAVE) {
            controller.export(destination, saved);
        } else if (request == SAVE_CAMPAIGN) {
            controller.library().export(destination, saved);
        }
    }

    void share(DisplayedMap displayed) {
        Uri file = SharedMaps.address(displayed.fileName());
        Intent send = new Intent(Intent.ACTION_SEND)
                .setType(SharedMaps.TYPE)
                .putExtra(Intent.EXTRA_STREAM, file)
                .addFlags(Intent.FLAG_GRANT_READ_URI_PERMISSION);
        send.setClipData(ClipData.newRawUri(displayed.fileName(), file));
        controller.export(
                bytes -> SharedMaps.write(app, file, bytes),
                () -> activity.runOnUiThread(() -> activity.startActivity(Intent.createChooser(send, null))));
    }

    /** Takes the file in an intent from another app, if it has one. */
    @SuppressWarnings("deprecation") // The typed form of getParcelableExtra came with API 33.
    void take(Intent intent) {
        if (Intent.ACTION_SEND.equals(intent.getAction()) || Intent.ACTION_VIEW.equals(intent.getAction())) {
            Object stream = intent.getParcelableExtra(Intent.EXTRA_STREAM);
            receive(stream instanceof Uri file ? file : intent.getData());
        }
    }

    /** A file: address could name this app's own private files. */
    private void receive(@Nullable Uri file) {
        if (file == null || !ContentResolver.SCHEME_CONTENT.equals(file.getScheme())) {
            controller.tell(app.getString(R.string.not_shared));
        } else {
            controller.receive(
                    () -> nameOf(file), () -> present(app.getContentResolver().openInputStream(file)));
        }
    }

    private String nameOf(Uri file) {
        try (Cursor row =
                app.getContentResolver().query(file, new String[] {OpenableColumns.DISPLAY_NAME}, null, null, null)) {
            int column = row != null && row.moveToFirst() ? row.getColumnIndex(OpenableColumns.DISPLAY_NAME) : -1;
            String name = row == null || column < 0 ? null : row.getString(column);
            return name != null ? name : String.valueOf(file.getLastPathSegment());
        } catch (SecurityException | UnsupportedOperationException | IllegalArgumentException untold) {
            return String.valueOf(file.getLastPathSegment());
        }
    }

    static <T> T present(@Nullable T stream) throws IOException {
        if (stream == null) {
            throw new IOException("the app that holds it has stopped");
        }
        return stream;
    }
}
