package org.biomeforge.runtime.internal;

import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleReference;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** Finds the classes that a connected bundle imports, along its wires. Under OSGi Connect that is the host's job. */
final class Imports extends ClassLoader implements BundleReference {
    private volatile @Nullable Bundle bundle;
    private volatile @Nullable Map<String, BundleWiring> providers;

    Imports() {
        super(Imports.class.getClassLoader());
    }

    void belongTo(Bundle installed) {
        bundle = installed;
    }

    @Override
    public Bundle getBundle() {
        return Objects.requireNonNull(bundle, "the bundle is not installed yet");
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        // The JVM's reflection generates classes that look for their superclass through the bundle's loader.
        if (name.startsWith("java.") || name.startsWith("jdk.internal.reflect.")) {
            return getParent().loadClass(name);
        }
        BundleWiring provider = providers().get(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
        ClassLoader loader = provider == null ? null : provider.getClassLoader();
        if (loader == null) {
            throw new ClassNotFoundException(name);
        }
        return loader.loadClass(name);
    }

    /** The host's resources are not the bundle's to see. */
    @Override
    public @Nullable URL getResource(String name) {
        return null;
    }

    @Override
    public Enumeration<URL> getResources(String name) {
        return Collections.emptyEnumeration();
    }

    private Map<String, BundleWiring> providers() {
        Map<String, BundleWiring> known = providers;
        if (known != null) {
            return known;
        }
        BundleWiring wiring = getBundle().adapt(BundleWiring.class);
        if (wiring == null) {
            return Map.of();
        }
        Map<String, BundleWiring> byPackage = new HashMap<>();
        for (BundleWire wire : wiring.getRequiredWires(BundleNamespace.BUNDLE_NAMESPACE)) {
            for (BundleCapability export :
                    wire.getProviderWiring().getCapabilities(PackageNamespace.PACKAGE_NAMESPACE)) {
                byPackage.put(packageOf(export), wire.getProviderWiring());
            }
        }
        for (BundleWire wire : wiring.getRequiredWires(PackageNamespace.PACKAGE_NAMESPACE)) {
            byPackage.put(packageOf(wire.getCapability()), wire.getProviderWiring());
        }
        byPackage.values().removeIf(provider -> provider == wiring);
        providers = byPackage;
        return byPackage;
    }

    private static String packageOf(BundleCapability export) {
        return String.valueOf(export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE));
    }
}
