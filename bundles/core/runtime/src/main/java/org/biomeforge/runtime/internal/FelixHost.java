package org.biomeforge.runtime.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.felix.framework.Felix;
import org.biomeforge.api.Discovery;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Origin;
import org.biomeforge.api.error.InputException;
import org.biomeforge.runtime.CodeLoader;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.FrameworkWiring;

/** One Felix framework, in a temporary folder of its own. */
public final class FelixHost {
    private static final long MILLISECONDS_TO_STOP = 3000;
    /** The host and the bundles must see the same classes of these. */
    private static final String SHARED_PACKAGES = String.join(
            ",",
            "org.biomeforge.api;org.biomeforge.api.biome;org.biomeforge.api.error;org.biomeforge.api.io;"
                    + "org.biomeforge.api.look;org.biomeforge.api.map;org.biomeforge.api.review;org.biomeforge.api.solve;"
                    + "org.biomeforge.shared;org.biomeforge.shared.rooms;org.biomeforge.shared.settlement;"
                    + "org.biomeforge.runtime;version=1.1.0",
            "org.osgi.service.component;version=1.5.1",
            "org.osgi.service.component.runtime;org.osgi.service.component.runtime.dto;version=1.5.0",
            "org.osgi.util.promise;version=1.3.0",
            "org.osgi.util.function;version=1.2.0");

    final HiddenBundles hidden = new HiddenBundles();

    private final ScratchFolder folder;
    private final @Nullable CodeLoader code;
    private final Connector connector = new Connector();
    private final Felix felix;
    private final Map<Long, Origin> builtIn = new HashMap<>();
    private int staged;

    private FelixHost(ScratchFolder folder, @Nullable CodeLoader code) {
        this.folder = folder;
        this.code = code;
        Map<String, String> settings = new HashMap<>();
        settings.put(Constants.FRAMEWORK_STORAGE, folder.resolve("cache").toString());
        settings.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, SHARED_PACKAGES);
        // Old and new versions of a bundle run side by side during a swap.
        settings.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
        settings.put("felix.service.urlhandlers", "false");
        settings.put("felix.bootdelegation.implicit", "false");
        settings.put("felix.cache.locking", "false");
        settings.put("felix.resolver.parallelism", "1");
        // Failures are reported by us, by the plugin's name.
        settings.put("felix.log.level", "0");
        settings.put("ds.log.enabled", "false");
        // Otherwise each change leaves a timer thread that keeps an embedding JVM alive for seconds. Much less, and
        // it fires for every component as they start.
        settings.put("ds.service.changecount.timeout", "200");
        if (code != null) {
            Connector.describePlatform(settings);
        }
        felix = new Felix(settings, connector);
    }

    /**
     * @param shared whether the bundles are on the host's class path
     * @param code null to let Felix load classes itself
     */
    public static synchronized FelixHost start(
            List<Path> bundles, boolean shared, Path scratch, @Nullable CodeLoader code) {
        // Felix formats Java's version in the default locale, and cannot read it back in, say, Arabic digits.
        Locale usual = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
        try {
            return create(bundles, shared, scratch, code);
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, usual);
        }
    }

    private static FelixHost create(List<Path> bundles, boolean shared, Path scratch, @Nullable CodeLoader code) {
        FelixHost host;
        try {
            host = new FelixHost(new ScratchFolder(scratch), code);
        } catch (IOException failure) {
            throw InputException.of("cannot create a folder in " + scratch, failure);
        }
        try {
            host.launch(bundles, shared);
            return host;
        } catch (BundleException | IOException failure) {
            host.stop();
            throw new IllegalStateException("the built-in bundles do not start: " + failure.getMessage(), failure);
        }
    }

    private void launch(List<Path> jars, boolean shared) throws BundleException, IOException {
        felix.start();
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars) {
            bundles.add(shared ? connector.installShared(context(), jar) : install(jar));
        }
        // One resolution for all is several times as quick as one for each.
        felix.adapt(FrameworkWiring.class).resolveBundles(bundles);
        for (Bundle bundle : bundles) {
            bundle.start();
            builtIn.put(bundle.getBundleId(), new Origin(Origin.BUILT_IN, versionOf(bundle), 0));
        }
        context().registerService(ResolverHookFactory.class, triggers -> hidden, null);
    }

    static String versionOf(Bundle bundle) {
        return bundle.getVersion().getMajor() + "." + bundle.getVersion().getMinor() + "."
                + bundle.getVersion().getMicro();
    }

    public BundleContext context() {
        return felix.getBundleContext();
    }

    /** The jar is read in place, so it must not change while it is installed. */
    Bundle install(Path jar) throws BundleException, IOException {
        if (code != null) {
            return connector.installApart(context(), jar, code);
        }
        String path = jar.toAbsolutePath().toString().replace(File.separatorChar, '/');
        return context().installBundle("reference:file:" + path.replace("%", "%25"));
    }

    void refresh(Collection<Bundle> uninstalled) {
        felix.adapt(FrameworkWiring.class).refreshBundles(uninstalled);
    }

    /** A fresh private path for a copy of a plugin, ending in the name that its user knows. */
    Path stagingPath(String name) throws IOException {
        return Files.createDirectory(folder.resolve("plugin-" + ++staged)).resolve(name);
    }

    /** An engine of the built-in bundles and these plugins. */
    Engine engine(Map<Long, Origin> plugins) {
        ServiceReference<Discovery> discovery = context().getServiceReference(Discovery.class);
        if (discovery == null) {
            throw new IllegalStateException("the WFC bundle or the Declarative Services bundle is missing");
        }
        Map<Long, Origin> bundles = new HashMap<>(builtIn);
        bundles.putAll(plugins);
        return context().getService(discovery).engine(bundles);
    }

    public void stop() {
        try {
            felix.stop();
            felix.waitForStop(MILLISECONDS_TO_STOP);
        } catch (BundleException failure) {
            throw new IllegalStateException("the framework does not stop", failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            folder.delete();
        }
    }
}
