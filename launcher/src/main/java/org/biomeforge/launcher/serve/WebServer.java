package org.biomeforge.launcher.serve;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import org.biomeforge.api.error.InputException;
import org.biomeforge.certificate.ServerCertificate;
import org.biomeforge.launcher.cli.Home;
import org.biomeforge.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;

/**
 * The web bundle and Felix HTTP, started in the platform's framework. The bundle finds the platform as a service, with
 * its settings as properties, and answers with a service that reloads the table.
 */
final class WebServer {
    private static final String WEB_JAR = "biomeforge-web.jar";
    private static final int LAST_PORT = 65_535;

    /** The very next port is where people put a second table. */
    private static final int HTTPS_OFFSET = 1000;

    private final ServiceReference<BooleanSupplier> table;
    private final BooleanSupplier reload;

    private WebServer(BundleContext framework) {
        table = framework.getServiceReference(BooleanSupplier.class);
        reload = framework.getService(table);
    }

    /** Synchronized, since Felix HTTP takes its settings from the system properties. */
    static synchronized WebServer start(
            Platform platform,
            boolean lan,
            int wantedPort,
            Optional<HttpsOptions.Https> https,
            Map<String, Object> settings) {
        String host = lan ? "0.0.0.0" : "127.0.0.1";
        int port = freePort(host, wantedPort, "--port");
        configureJetty(host, port);
        Hashtable<String, Object> properties = new Hashtable<>(settings);
        properties.putAll(Map.of("lan", lan, "port", port));
        System.setProperty("org.apache.felix.https.enable", Boolean.toString(https.isPresent()));
        return https.isPresent()
                ? startWithHttps(platform, host, port, https.get(), properties)
                : start(platform, port, properties);
    }

    private static WebServer startWithHttps(
            Platform platform, String host, int port, HttpsOptions.Https https, Hashtable<String, Object> properties) {
        ServerCertificate certificate = https.certificate();
        int securePort = securePort(host, port, https.port());
        properties.putAll(Map.of(
                "httpsPort",
                securePort,
                "hostNames",
                certificate.hostNames(),
                "isSelfSigned",
                https.isOwn(),
                "fingerprint",
                certificate.fingerprint()));
        String password = UUID.randomUUID().toString();
        try {
            // Jetty takes a key only from a file, which it reads as it starts.
            Path keyStore = certificate.toKeyStore(password);
            try {
                Map.of(
                                "org.osgi.service.http.port.secure",
                                Integer.toString(securePort),
                                "org.apache.felix.https.keystore",
                                keyStore.toString(),
                                "org.apache.felix.https.keystore.type",
                                "PKCS12",
                                "org.apache.felix.https.keystore.password",
                                password,
                                // A certificate cannot name every address that a laptop gets. The table checks the Host
                                // itself.
                                "org.apache.felix.https.ssl.sni.hostCheck",
                                "false")
                        .forEach(System::setProperty);
                return start(platform, port, properties);
            } finally {
                Files.delete(keyStore);
            }
        } catch (IOException failure) {
            throw InputException.of("cannot hand the certificate to the server", failure);
        }
    }

    /** A port that nobody asked for must not stop the table from opening. */
    private static int securePort(String host, int plainPort, OptionalInt wanted) {
        try (ServerSocket held = listen(host, plainPort)) {
            try {
                return freePort(
                        host, wanted.orElse(Math.min(held.getLocalPort() + HTTPS_OFFSET, LAST_PORT)), "--https-port");
            } catch (InputException taken) {
                if (wanted.isPresent()) {
                    throw taken;
                }
                return freePort(host, 0, "--https-port");
            }
        } catch (IOException failure) {
            throw InputException.of("cannot listen on port " + plainPort, failure);
        }
    }

    private static WebServer start(Platform platform, int port, Hashtable<String, Object> properties) {
        BundleContext framework = platform.framework();
        framework.registerService(Platform.class, platform, properties);
        try {
            List<Bundle> bundles = install(framework);
            // The table is ready before the port opens.
            bundles.get(bundles.size() - 1).start();
            for (Bundle bundle : bundles) {
                bundle.start();
            }
        } catch (BundleException failure) {
            throw failure.getCause() instanceof InputException bad
                    ? bad
                    : new IllegalStateException("the web bundles do not start: " + failure.getMessage(), failure);
        }
        if (framework.getServiceReference("org.osgi.service.servlet.runtime.HttpServiceRuntime") == null) {
            throw new InputException("cannot listen on port " + port);
        }
        return new WebServer(framework);
    }

    /** The web bundle comes last, so that it stops first and lets go of the requests that Jetty would wait for. */
    private static List<Bundle> install(BundleContext framework) throws BundleException {
        List<Path> jars = new ArrayList<>(Home.webBundles());
        if (jars.stream().noneMatch(jar -> jar.endsWith(WEB_JAR))) {
            throw new IllegalStateException(WEB_JAR + " is missing from " + Home.resolve("web"));
        }
        jars.sort(Comparator.comparing(jar -> jar.endsWith(WEB_JAR)));
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars) {
            try {
                bundles.add(framework.installBundle(jar.toUri().toString(), Files.newInputStream(jar)));
            } catch (IOException failure) {
                throw InputException.of("cannot read " + jar, failure);
            }
        }
        return bundles;
    }

    /** Jetty would only log why it cannot listen. */
    private static int freePort(String host, int port, String option) {
        try (ServerSocket trial = listen(host, port)) {
            return trial.getLocalPort();
        } catch (IOException failure) {
            throw new InputException(
                    "cannot listen on port " + port + " (" + failure.getMessage() + "); choose another with " + option);
        }
    }

    private static ServerSocket listen(String host, int port) throws IOException {
        return new ServerSocket(port, 1, InetAddress.getByName(host));
    }

    private static void configureJetty(String host, int port) {
        Map.of(
                        "org.apache.felix.http.host", host,
                        "org.osgi.service.http.port", Integer.toString(port),
                        // More than all the requests that the table lets in at once.
                        "org.apache.felix.http.jetty.threadpool.max", "400",
                        "org.apache.felix.http.jetty.acceptQueueSize", "256",
                        "slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider",
                        "slf4j.internal.verbosity", "ERROR")
                .forEach(System::setProperty);
    }

    /** The links, to print. */
    String greeting() {
        return (String) table.getProperty("greeting");
    }

    /** Whether the biome was named by a path, which the platform does not watch. */
    boolean isWatching() {
        return (Boolean) table.getProperty("isWatching");
    }

    /** Redraws the table with the biomes and plugins as they now are, and says whether they are free of errors. */
    boolean reload() {
        return reload.getAsBoolean();
    }
}
