package org.biomeforge.android.app;

import android.content.ContentProvider;
import android.content.ContentResolver;
import android.content.ContentValues;
import android.content.Context;
import android.database.Cursor;
import android.database.MatrixCursor;
import android.net.Uri;
import android.os.ParcelFileDescriptor;
import android.provider.OpenableColumns;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Lets the app that a map is shared with read that one file. */
public final class SharedMaps extends ContentProvider {
    static final String TYPE = "application/json";

    private static final String AUTHORITY = "org.biomeforge.android.maps";
    private static final String PREFIX = "shared-";

    /** A new one each time, so that leave to read one map is no leave to read a later one of the same name. */
    static Uri address(String name) {
        return new Uri.Builder()
                .scheme(ContentResolver.SCHEME_CONTENT)
                .authority(AUTHORITY)
                .appendPath(UUID.randomUUID().toString())
                .appendPath(name)
                .build();
    }

    static void write(Context context, Uri address, byte[] map) throws IOException {
        deleteOld(context);
        Files.write(file(context, address).toPath(), map);
    }

    /** Nothing tells when the other app has read its copy, so each is given a day. */
    static void deleteOld(Context context) {
        long oldest = System.currentTimeMillis() - TimeUnit.DAYS.toMillis(1);
        File[] old = context.getCacheDir()
                .listFiles(file -> file.getName().startsWith(PREFIX) && file.lastModified() < oldest);
        if (old != null) {
            Arrays.stream(old).forEach(File::delete);
        }
    }

    private static File file(Context context, Uri address) throws FileNotFoundException {
        List<String> path = address.getPathSegments();
        if (path.size() != 2 || !path.get(0).matches("[0-9a-f-]+")) {
            throw new FileNotFoundException(address.toString());
        }
        return new File(context.getCacheDir(), PREFIX + path.get(0));
    }

    @Override
    public boolean onCreate() {
        return true;
    }

    @Override
    public String getType(Uri address) {
        return TYPE;
    }

    @Override
    public ParcelFileDescriptor openFile(Uri address, String mode) throws FileNotFoundException {
        return ParcelFileDescriptor.open(file(getContext(), address), ParcelFileDescriptor.MODE_READ_ONLY);
    }

    @Override
    public @Nullable Cursor query(
            Uri address,
            String @Nullable [] columns,
            @Nullable String where,
            String @Nullable [] arguments,
            @Nullable String order) {
        MatrixCursor row = new MatrixCursor(
                columns != null ? columns : new String[] {OpenableColumns.DISPLAY_NAME, OpenableColumns.SIZE});
        try {
            row.newRow()
                    .add(OpenableColumns.DISPLAY_NAME, address.getLastPathSegment())
                    .add(OpenableColumns.SIZE, file(getContext(), address).length());
            return row;
        } catch (FileNotFoundException none) {
            return null;
        }
    }

    @Override
    public Uri insert(Uri address, ContentValues values) {
        throw readOnly();
    }

    @Override
    public int update(Uri address, ContentValues values, String where, String[] arguments) {
        throw readOnly();
    }

    @Override
    public int delete(Uri address, String where, String[] arguments) {
        throw readOnly();
    }

    private static UnsupportedOperationException readOnly() {
        return new UnsupportedOperationException("shared maps can only be read");
    }
}
