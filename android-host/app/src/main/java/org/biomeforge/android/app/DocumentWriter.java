package org.biomeforge.android.app;

import android.content.ContentResolver;
import android.database.Cursor;
import android.net.Uri;
import android.provider.OpenableColumns;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Replaces what another app's document holds with a map file. Some providers refuse the modes that truncate, and since
 * Android 10 plain "w" need not truncate, which would leave the tail of a longer file after the map.
 */
final class DocumentWriter {
    private static final List<String> TRUNCATING_MODES = List.of("wt", "rwt");
    private static final int MOST_PADDED_BYTES = 16 << 20;

    private final ContentResolver resolver;
    private final Uri document;

    DocumentWriter(ContentResolver resolver, Uri document) {
        this.resolver = resolver;
        this.document = document;
    }

    void write(byte[] json) throws IOException {
        for (String mode : TRUNCATING_MODES) {
            try (OutputStream out = tryToOpen(mode)) {
                if (out != null) {
                    out.write(json);
                    return;
                }
            }
        }
        try {
            overwrite(json);
        } catch (SecurityException | IllegalArgumentException | UnsupportedOperationException refused) {
            throw new IOException("the app that holds the file does not allow that", refused);
        }
    }

    /** Providers refuse a mode in each of these ways. */
    private @Nullable OutputStream tryToOpen(String mode) {
        try {
            return resolver.openOutputStream(document, mode);
        } catch (FileNotFoundException
                | IllegalArgumentException
                | UnsupportedOperationException
                | SecurityException refused) {
            return null;
        }
    }

    /** What cannot be cut off is covered with spaces, which JSON allows. */
    private void overwrite(byte[] json) throws IOException {
        long oldLength = length();
        if (oldLength > Math.max(json.length, MOST_PADDED_BYTES)) {
            throw new IOException("the app that holds that large file cannot shorten it; save under a new name");
        }
        try (OutputStream out = DocumentIntents.present(resolver.openOutputStream(document, "w"))) {
            out.write(json);
            if (!truncate(out, json.length) && oldLength > json.length) {
                byte[] spaces = new byte[(int) oldLength - json.length];
                Arrays.fill(spaces, (byte) ' ');
                out.write(spaces);
            }
        }
    }

    private static boolean truncate(OutputStream out, int length) {
        try {
            return out instanceof FileOutputStream file
                    && file.getChannel().truncate(length).size() == length;
        } catch (IOException isPipe) {
            return false;
        }
    }

    private long length() throws IOException {
        try (Cursor row = resolver.query(document, new String[] {OpenableColumns.SIZE}, null, null, null)) {
            int column = row != null && row.moveToFirst() ? row.getColumnIndex(OpenableColumns.SIZE) : -1;
            return row == null || column < 0 || row.isNull(column) ? countBytes() : row.getLong(column);
        } catch (IllegalArgumentException | UnsupportedOperationException untold) {
            return countBytes();
        }
    }

    private long countBytes() throws IOException {
        try (InputStream in = DocumentIntents.present(resolver.openInputStream(document))) {
            byte[] buffer = new byte[1 << 16];
            long total = 0;
            for (int count = in.read(buffer); count >= 0 && total <= MOST_PADDED_BYTES; count = in.read(buffer)) {
                total += count;
            }
            return total;
        } catch (FileNotFoundException notYetWritten) {
            return 0;
        }
    }
}
