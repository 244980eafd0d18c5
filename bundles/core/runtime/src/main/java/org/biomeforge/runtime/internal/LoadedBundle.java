package org.biomeforge.runtime.internal;

import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** One version of a plugin in the framework, running from a private copy. */
record LoadedBundle(Bundle bundle, Path copy) {
    boolean importsFrom(LoadedBundle other) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        List<BundleWire> wires = wiring == null ? null : wiring.getRequiredWires(null);
        return wires != null
                && wires.stream().anyMatch(wire -> wire.getProvider().getBundle() == other.bundle);
    }
}
