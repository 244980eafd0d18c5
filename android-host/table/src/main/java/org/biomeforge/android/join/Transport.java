package org.biomeforge.android.join;

import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Carries requests to one table, with its link's token. Any thread may use it. */
public interface Transport {
    /** An HTTP status, and the whole body. */
    record Reply(int status, byte[] body) {}

    /**
     * A GET, or a POST if there is a body. A POST is never sent twice.
     *
     * @param path with its query
     * @param patience how long the table may be silent
     */
    Reply send(String path, byte @Nullable [] body, Duration patience) throws IOException;

    /** Breaks off the requests that are under way. It returns at once. */
    default void hangUp() {}
}
