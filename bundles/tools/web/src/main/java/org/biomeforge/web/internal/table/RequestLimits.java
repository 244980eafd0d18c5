package org.biomeforge.web.internal.table;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.biomeforge.operations.HostLimits;

/** What one request may ask for. The manual's page on the HTTP API states each of these. */
public final class RequestLimits {
    public static final HostLimits SIZE = HostLimits.TABLE;
    public static final int JSON_BYTES = 256 << 10;
    public static final int MAP_FILE_BYTES = 32 << 20;
    public static final Duration SEARCH = Duration.ofSeconds(20);

    private RequestLimits() {}

    /** Becomes true once that long has passed. */
    static BooleanSupplier after(Duration allowed) {
        long end = System.nanoTime() + allowed.toNanos();
        return () -> System.nanoTime() - end > 0;
    }
}
