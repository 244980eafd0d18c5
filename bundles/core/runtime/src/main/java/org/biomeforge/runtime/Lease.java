package org.biomeforge.runtime;

import org.biomeforge.api.Engine;
import org.osgi.annotation.versioning.ProviderType;

/** A hold on the plugins as they were at one moment. None of them is stopped or unloaded until it is closed. */
@ProviderType
public interface Lease extends AutoCloseable {
    /** It must not be used once the lease is closed. */
    Engine engine();

    @Override
    void close();
}
