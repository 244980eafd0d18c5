package org.biomeforge.wfc.internal.osgi;

import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.BiomeSource;
import org.biomeforge.api.io.Document;
import org.biomeforge.wfc.internal.engine.BiomeFiles;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.util.tracker.BundleTracker;

/** Registers a biome for each active bundle that declares one, so that a biome bundle needs no code. */
@Component(service = {})
public final class BiomeExtender {
    private record BundleBiome(String id, Bundle bundle) implements BiomeSource {
        @Override
        public Document document() {
            // Hosts end a bundle's location with the name by which its user knows it.
            String source = bundle.getLocation().substring(bundle.getLocation().lastIndexOf('/') + 1);
            return BiomeFiles.beside(new BundleDocument(bundle, source + "/", ""))
                    .orElseThrow(() -> new InputException(source + " holds no biome.yaml"));
        }
    }

    private final BundleTracker<ServiceRegistration<BiomeSource>> tracker;

    @Activate
    public BiomeExtender(BundleContext context) {
        tracker = new BundleTracker<>(context, Bundle.ACTIVE, null) {
            @Override
            public @Nullable ServiceRegistration<BiomeSource> addingBundle(Bundle bundle, BundleEvent event) {
                String id = bundle.getHeaders("").get(BiomeSource.ID_HEADER);
                // The service belongs to the biome's bundle, so the framework withdraws it when that stops.
                return id == null
                        ? null
                        : bundle.getBundleContext()
                                .registerService(BiomeSource.class, new BundleBiome(id, bundle), null);
            }
        };
        tracker.open();
    }

    @Deactivate
    void deactivate() {
        tracker.close();
    }
}
