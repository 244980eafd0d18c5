package org.biomeforge.android.work;

import java.util.List;

/**
 * What a {@link MapSource} answers with.
 *
 * @param sentences what the user is told
 * @param commit makes the change last. It is run unless the job was cancelled, and is never interrupted.
 */
public record TableUpdate(TableState table, List<String> sentences, Runnable commit) {
    /** One that has been made already, as on a server. */
    public TableUpdate(TableState table, List<String> sentences) {
        this(table, sentences, () -> {});
    }
}
