package org.biomeforge.api;

import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** The service through which a host that embeds OSGi reaches the extensions of its bundles. */
@ProviderType
public interface Discovery {
    /**
     * An engine of the extensions that are registered now. The host says which bundles count, so that it can start a
     * new version out of sight and then switch to it in one step.
     *
     * @param bundles the origin of each bundle that counts, by bundle id
     */
    Engine engine(Map<Long, Origin> bundles);
}
