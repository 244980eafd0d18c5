package org.biomeforge.runtime.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.biomeforge.runtime.CodeLoader;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;

/** Hands jars to Felix through OSGi Connect, for the bundles whose classes the host loads. */
final class Connector implements ModuleConnector {
    /** What Android API 26 has of {@code java.*}. Bundles that bnd builds import these by name. */
    private static final String JAVA_PACKAGES = "io lang lang.annotation lang.invoke lang.ref lang.reflect math net nio"
            + " nio.channels nio.channels.spi nio.charset nio.charset.spi nio.file nio.file.attribute nio.file.spi"
            + " security security.cert security.interfaces security.spec sql text time time.chrono time.format"
            + " time.temporal time.zone util util.concurrent util.concurrent.atomic util.concurrent.locks"
            + " util.function util.jar util.logging util.prefs util.regex util.stream util.zip"
            // Only records' class files name this one, and dex has no need of it.
            + " lang.runtime";

    private final Map<String, ConnectedJar> arriving = new ConcurrentHashMap<>();

    /** Android calls itself Java 0.9, so Felix must be told what there is. */
    static void describePlatform(Map<String, String> settings) {
        String java = Arrays.stream(JAVA_PACKAGES.split(" "))
                .map(name -> "java." + name)
                .collect(Collectors.joining(","));
        settings.put("felix.systempackages.substitution", "true");
        settings.put(
                Constants.FRAMEWORK_SYSTEMPACKAGES,
                "${osgi-exports},javax.xml.parsers,org.xml.sax,org.xml.sax.helpers," + java);
        settings.put(
                Constants.FRAMEWORK_SYSTEMCAPABILITIES,
                "osgi.ee;osgi.ee=\"JavaSE\";version:List<Version>=\"1.5,1.6,1.7,1.8,9,10,11,12,13,14,15,16,17\"");
    }

    /** Installs a jar that is on the host's class path. */
    Bundle installShared(BundleContext framework, Path jar) throws BundleException, IOException {
        return install(framework, jar, ConnectedJar.shared(jar));
    }

    /** Installs a jar with a class loader of its own. */
    Bundle installApart(BundleContext framework, Path jar, CodeLoader code) throws BundleException, IOException {
        Imports imports = new Imports();
        Bundle bundle = install(framework, jar, ConnectedJar.apart(jar, code, imports));
        imports.belongTo(bundle);
        return bundle;
    }

    private Bundle install(BundleContext framework, Path jar, ConnectedJar content)
            throws BundleException, IOException {
        String location = "connect:" + jar.toAbsolutePath().toString().replace(File.separatorChar, '/');
        arriving.put(location, content);
        try {
            // The form that takes a stream would bypass the connector.
            return framework.installBundle(location);
        } catch (BundleException | RuntimeException malformed) {
            content.close();
            throw malformed;
        } finally {
            arriving.remove(location);
        }
    }

    @Override
    public Optional<ConnectModule> connect(String location) {
        return Optional.ofNullable(arriving.get(location)).map(content -> () -> content);
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {}

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.empty();
    }
}
