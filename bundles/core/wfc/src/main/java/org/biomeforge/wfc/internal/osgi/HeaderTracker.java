package org.biomeforge.wfc.internal.osgi;

import java.util.Dictionary;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.Document;
import org.biomeforge.wfc.internal.engine.DataFiles;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.ServiceRegistration;
import org.osgi.util.tracker.BundleTracker;

/** Registers a service for each active bundle that has a header, so that a bundle of data needs no code. */
final class HeaderTracker<T> extends BundleTracker<ServiceRegistration<T>> {
    private final String header;
    private final Class<T> type;
    private final BiFunction<Dictionary<String, String>, Supplier<Document>, T> factory;
    private final String fileStem;

    /** @param factory makes the service from the bundle's headers and its YAML file of that stem */
    HeaderTracker(
            BundleContext context,
            String header,
            String fileStem,
            Class<T> type,
            BiFunction<Dictionary<String, String>, Supplier<Document>, T> factory) {
        super(context, Bundle.ACTIVE, null);
        this.header = header;
        this.fileStem = fileStem;
        this.type = type;
        this.factory = factory;
    }

    /** The service belongs to that bundle, so the framework withdraws it when the bundle stops. */
    @Override
    public @Nullable ServiceRegistration<T> addingBundle(Bundle bundle, BundleEvent event) {
        Dictionary<String, String> headers = bundle.getHeaders("");
        return headers.get(header) == null
                ? null
                : bundle.getBundleContext()
                        .registerService(type, factory.apply(headers, () -> documentOf(bundle)), null);
    }

    private Document documentOf(Bundle bundle) {
        // Hosts end a bundle's location with the name by which its user knows it.
        String source = bundle.getLocation().substring(bundle.getLocation().lastIndexOf('/') + 1);
        return DataFiles.beside(new BundleDocument(bundle, source + "/", ""), fileStem)
                .orElseThrow(() -> new InputException(source + " holds no " + fileStem + ".yaml"));
    }
}
