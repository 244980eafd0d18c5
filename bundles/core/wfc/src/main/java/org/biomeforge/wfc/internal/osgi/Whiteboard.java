package org.biomeforge.wfc.internal.osgi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Discovery;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Extension;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Origin;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.wfc.internal.engine.CatalogEngine;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.util.tracker.ServiceTracker;

/** Collects the extensions that bundles register, and makes engines of them. */
@Component(immediate = true)
public final class Whiteboard implements Discovery {
    private final ServiceTracker<Extension, Extension> services;

    /** Tracking makes each extension as it is registered, so that one which cannot be made fails its bundle's swap. */
    @Activate
    public Whiteboard(BundleContext context) throws InvalidSyntaxException {
        String anyKind = Kind.ALL.stream()
                .map(kind -> "(" + Constants.OBJECTCLASS + "=" + kind.type().getName() + ")")
                .collect(Collectors.joining("", "(|", ")"));
        services = new ServiceTracker<>(context, context.createFilter(anyKind), null);
        services.open();
    }

    @Deactivate
    void close() {
        services.close();
    }

    @Override
    public Engine engine(Map<Long, Origin> bundles) {
        List<Catalog.Entry> entries = new ArrayList<>();
        // They come by their ranking, and then by their age.
        services.getTracked().forEach((reference, extension) -> {
            Origin origin = bundles.get(reference.getProperty(Constants.SERVICE_BUNDLEID));
            if (origin == null) {
                return;
            }
            String id = PluginException.guard(origin.source(), extension::id);
            for (Kind<?> kind : Kind.ALL) {
                if (kind.type().isInstance(extension)) {
                    entries.add(new Catalog.Entry(kind, id, extension, origin));
                }
            }
        });
        return new CatalogEngine(new Catalog(entries));
    }
}
