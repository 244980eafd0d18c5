package org.biomeforge.mapfile.internal;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.input.Allowance;
import org.biomeforge.json.GuardedReader;

/** Refuses a map file that the reader would, so that no edit replaces a good file with one that cannot be opened. */
final class ReadableOutput extends FilterOutputStream {
    /** What the engine will open. */
    private static final int MOST_BYTES = 256 << 20;

    private static final String SUBJECT = "the map would not open again, as with its edits under 'done' it has";

    private final Allowance bytes = new Allowance(SUBJECT, MOST_BYTES, "bytes");
    private final Allowance values = new Allowance(SUBJECT, GuardedReader.MOST_VALUES, "values");

    ReadableOutput(OutputStream out, TileMap map) {
        super(out);
        // The reader does not count the cells.
        values.spend(-(long) map.width() * map.height());
    }

    @Override
    public void write(int one) throws IOException {
        write(new byte[] {(byte) one}, 0, 1);
    }

    /** Each value follows a comma or an opening bracket. Those inside text count too, which errs on the safe side. */
    @Override
    public void write(byte[] some, int start, int count) throws IOException {
        int marks = 0;
        for (int at = start; at < start + count; at++) {
            marks += some[at] == ',' || some[at] == '[' || some[at] == '{' ? 1 : 0;
        }
        values.spend(marks);
        bytes.spend(count);
        out.write(some, start, count);
    }
}
