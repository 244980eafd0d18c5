package org.biomeforge.wfc.internal.osgi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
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
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Collects the extensions that bundles register, and makes engines of them. */
@Component(immediate = true)
public final class Whiteboard implements Discovery {
    private final BundleContext context;

    @Activate
    public Whiteboard(BundleContext context) {
        this.context = context;
    }

    @Override
    public Engine engine(Map<Long, Origin> bundles) {
        List<Catalog.Entry> entries = new ArrayList<>();
        for (ServiceReference<?> reference : bestFirst()) {
            Origin origin = bundles.get(reference.getProperty(Constants.SERVICE_BUNDLEID));
            // A service stays in use until its bundle stops, when the framework lets go of it.
            if (origin != null && context.getService(reference) instanceof Extension extension) {
                String id = PluginException.guard(origin.source(), extension::id);
                for (Kind<?> kind : Kind.ALL) {
                    if (kind.type().isInstance(extension)) {
                        entries.add(new Catalog.Entry(kind, id, extension, origin));
                    }
                }
            }
        }
        return new CatalogEngine(new Catalog(entries));
    }

    /** The services of every kind, each once, by their ranking and then by their age. */
    private Set<ServiceReference<?>> bestFirst() {
        NavigableSet<ServiceReference<?>> references = new TreeSet<>();
        try {
            for (Kind<?> kind : Kind.ALL) {
                references.addAll(context.getServiceReferences(kind.type(), null));
            }
        } catch (InvalidSyntaxException noFilterIsGiven) {
            throw new IllegalStateException(noFilterIsGiven);
        }
        return references.descendingSet();
    }
}
