package org.biomeforge.runtime.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Origin;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.PluginException;
import org.biomeforge.api.io.FileFormat;
import org.biomeforge.runtime.JarFacts;
import org.biomeforge.runtime.Packer;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** The steps by which one version of a plugin gets into the framework, and out again. */
final class BundleLoader {
    private final FelixHost host;

    BundleLoader(FelixHost host) {
        this.host = host;
    }

    /** Installs a checked private copy, so that nothing done to the file later can harm the running version. */
    LoadedBundle install(Path source, Engine engine) throws PluginRefusal.Raised {
        Path copy = null;
        boolean installed = false;
        try {
            copy = host.stagingPath(String.valueOf(source.getFileName()));
            if (Files.isDirectory(source) || Packer.isZippedFolder(source)) {
                write(Packer.of(source, engine), copy);
            } else {
                copy(source, copy);
                JarFacts.of(copy);
            }
            LoadedBundle loaded = new LoadedBundle(host.install(copy), copy);
            installed = true;
            return loaded;
        } catch (InputException bad) {
            throw new PluginRefusal.Raised(bad, Files.isDirectory(source));
        } catch (IOException failure) {
            throw new PluginRefusal.Raised(InputException.of("it cannot be read", failure), true);
        } catch (BundleException | RuntimeException malformed) {
            throw new PluginRefusal.Raised("it is not a valid bundle: " + malformed.getMessage(), false);
        } finally {
            if (copy != null && !installed) {
                FolderFiles.delete(copy.resolveSibling("").toFile());
            }
        }
    }

    /** A private jar of a jar, a folder or a zip, under the name that it should be installed by. */
    Path stage(Path source, Engine engine) throws IOException {
        if (Files.isDirectory(source)
                || Packer.isZippedFolder(source)
                || source.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.ya?ml")) {
            Packer packer = Packer.of(source, engine);
            return write(packer, host.stagingPath(packer.id() + ".jar"));
        }
        String name = String.valueOf(source.getFileName()).replaceFirst("^\\.+", "");
        return copy(source, host.stagingPath(name.toLowerCase(Locale.ROOT).endsWith(".jar") ? name : name + ".jar"));
    }

    private static Path write(Packer packer, Path jar) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(jar))) {
            packer.writeTo(out);
        }
        return jar;
    }

    private static Path copy(Path jar, Path target) throws IOException {
        PluginLimits.checkBytes(Files.size(jar));
        if (!Files.isRegularFile(jar)) {
            throw new IOException("it is not a plain file");
        }
        return Files.copy(jar, target);
    }

    /**
     * Makes sure that a started version is of use.
     *
     * @param others the plugins that it would run beside
     * @return what it adds
     */
    List<Catalog.Entry> prove(LoadedBundle candidate, Map<Long, Origin> others) throws PluginRefusal.Raised {
        Origin origin = new Origin(
                String.valueOf(candidate.copy().getFileName()),
                FelixHost.versionOf(candidate.bundle()),
                Integer.MAX_VALUE);
        Map<Long, Origin> plugins = new HashMap<>(others);
        plugins.put(candidate.bundle().getBundleId(), origin);
        try {
            Engine engine = host.engine(plugins);
            List<Catalog.Entry> added = engine.catalog().entries().stream()
                    .filter(entry -> entry.origin() == origin)
                    .collect(Collectors.toList());
            if (added.isEmpty() && !servesOthers(candidate.bundle())) {
                throw new PluginRefusal.Raised(
                        "it adds nothing: it registers no service and exports no package", false);
            }
            added.forEach(entry -> prove(entry, engine));
            return added;
        } catch (InputException bad) {
            throw new PluginRefusal.Raised(bad, true);
        } catch (PluginException broken) {
            throw new PluginRefusal.Raised(String.valueOf(broken.getMessage()), false);
        }
    }

    private static boolean servesOthers(Bundle bundle) {
        return bundle.getRegisteredServices() != null || bundle.getHeaders("").get(Constants.EXPORT_PACKAGE) != null;
    }

    private static void prove(Catalog.Entry entry, Engine engine) {
        PluginException.guard(entry.kind().describe(entry.id()), () -> {
            entry.extension().verify();
            return entry;
        });
        if (entry.extension() instanceof FileFormat format) {
            PluginException.guard(entry.kind().describe(entry.id()), format::endings);
        }
        if (entry.kind() == Kind.BIOME) {
            Biome biome = engine.biome(entry.id());
            if (!biome.id().equals(entry.id())) {
                throw new InputException(
                        "its manifest names the biome '" + entry.id() + "', but its file '" + biome.id() + "'");
            }
        }
    }

    /** Stops and unloads versions that no request can reach any more. */
    void unload(List<LoadedBundle> versions) {
        List<Bundle> gone = new ArrayList<>();
        for (LoadedBundle version : versions) {
            // One whose start never returned is still locked by it, and can only be left hidden.
            if (version.bundle().getState() != Bundle.STARTING && BundleStarter.uninstall(version.bundle())) {
                gone.add(version.bundle());
                host.hidden.bundles.remove(version.bundle());
                FolderFiles.delete(version.copy().resolveSibling("").toFile());
            }
        }
        if (!gone.isEmpty()) {
            host.refresh(gone);
        }
    }
}
