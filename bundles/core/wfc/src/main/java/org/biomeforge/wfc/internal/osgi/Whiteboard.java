package org.biomeforge.wfc.internal.osgi;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Discovery;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Extension;
import org.biomeforge.api.Generator;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Origin;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.io.BiomeReader;
import org.biomeforge.api.io.BiomeSource;
import org.biomeforge.api.io.MapReader;
import org.biomeforge.api.io.ModelReader;
import org.biomeforge.api.io.PolicyReader;
import org.biomeforge.api.io.Renderer;
import org.biomeforge.api.review.Critic;
import org.biomeforge.api.solve.Game;
import org.biomeforge.api.solve.PathStrategy;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.api.solve.Rule;
import org.biomeforge.wfc.internal.engine.CatalogEngine;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Collects the extensions that bundles register, and makes engines of them. */
@Component(
        immediate = true,
        reference = {
            @Reference(
                    name = "PolicyReader",
                    service = PolicyReader.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "add",
                    unbind = "remove"),
            @Reference(
                    name = "ModelReader",
                    service = ModelReader.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "add",
                    unbind = "remove"),
            @Reference(
                    name = "BiomeSource",
                    service = BiomeSource.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "add",
                    unbind = "remove"),
            @Reference(
                    name = "Policy",
                    service = Policy.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "add",
                    unbind = "remove"),
            @Reference(
                    name = "PathStrategy",
                    service = PathStrategy.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "add",
                    unbind = "remove"),
            @Reference(
                    name = "Rule",
                    service = Rule.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "add",
                    unbind = "remove"),
            @Reference(
                    name = "Game",
                    service = Game.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "add",
                    unbind = "remove"),
            @Reference(
                    name = "Generator",
                    service = Generator.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "add",
                    unbind = "remove"),
            @Reference(
                    name = "Renderer",
                    service = Renderer.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "add",
                    unbind = "remove"),
            @Reference(
                    name = "Critic",
                    service = Critic.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "add",
                    unbind = "remove"),
            @Reference(
                    name = "BiomeReader",
                    service = BiomeReader.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "add",
                    unbind = "remove"),
            @Reference(
                    name = "MapReader",
                    service = MapReader.class,
                    cardinality = MULTIPLE,
                    policy = DYNAMIC,
                    bind = "add",
                    unbind = "remove"),
        })
public final class Whiteboard implements Discovery {
    private final Map<ServiceReference<?>, Extension> services = new ConcurrentHashMap<>();

    void add(Extension extension, ServiceReference<?> reference) {
        services.put(reference, extension);
    }

    void remove(ServiceReference<?> reference) {
        services.remove(reference);
    }

    @Override
    public Engine engine(Map<Long, Origin> bundles) {
        List<Catalog.Entry> entries = new ArrayList<>();
        new TreeMap<>(services).descendingMap().forEach((reference, extension) -> {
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
