package org.biomeforge.runtime.internal;

import org.biomeforge.api.error.InputException;

/** How large a plugin may be, as a jar or as a folder. */
public final class PluginLimits {
    private static final long MOST_BYTES = 256L << 20;
    private static final int MOST_FILES = 10_000;

    private PluginLimits() {}

    public static void checkBytes(long unpacked) {
        if (unpacked > MOST_BYTES) {
            throw new InputException("it unpacks to more than the limit of 256 MB");
        }
    }

    public static void checkFiles(int files) {
        if (files > MOST_FILES) {
            throw new InputException("it holds more than the limit of 10,000 files");
        }
    }
}
