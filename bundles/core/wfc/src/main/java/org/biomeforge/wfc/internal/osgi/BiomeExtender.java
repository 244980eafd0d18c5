package org.biomeforge.wfc.internal.osgi;

import org.biomeforge.api.io.BiomeSource;
import org.biomeforge.wfc.internal.engine.DataFiles;
import org.biomeforge.wfc.internal.engine.DeclaredBiome;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** Registers the biome of each bundle that declares one. */
@Component(service = {})
public final class BiomeExtender {
    private final HeaderTracker<BiomeSource> tracker;

    @Activate
    public BiomeExtender(BundleContext context) {
        tracker = new HeaderTracker<>(
                context,
                BiomeSource.ID_HEADER,
                DataFiles.BIOME,
                BiomeSource.class,
                (headers, file) -> new DeclaredBiome(headers.get(BiomeSource.ID_HEADER), file));
        tracker.open();
    }

    @Deactivate
    void deactivate() {
        tracker.close();
    }
}
