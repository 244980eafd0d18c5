package org.biomeforge.launcher.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Origin;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.api.map.Seeds;
import org.biomeforge.runtime.AtomicFile;
import org.biomeforge.runtime.Fingerprint;
import org.biomeforge.runtime.JarFacts;
import org.biomeforge.runtime.PluginFolder;
import org.biomeforge.wfc.Inventory;

/**
 * Remembers what was installed the last time that a plugins folder held just these files, so that a command need not
 * start the framework to learn it again. Only plugins that hold no code, and that all loaded, are remembered.
 */
final class InventoryCache {
    /** The launch script names a place in the cache folder that belongs to this build. */
    private static final String PREFIX_PROPERTY = "biomeforge.cache";

    private final Path pluginsFolder;
    private final List<Path> plugins;
    private final Path file;
    private final long stamp;

    private InventoryCache(String prefix, Path pluginsFolder) {
        this.pluginsFolder = pluginsFolder;
        plugins = new PluginFolder(pluginsFolder).plugins();
        StringBuilder files = new StringBuilder(Fingerprint.of(Home.resolve("biomeforge-launcher.jar")));
        for (Path plugin : plugins) {
            files.append(plugin).append(Fingerprint.of(plugin));
        }
        stamp = Seeds.of(files.toString());
        String folder = plugins.isEmpty() ? "" : pluginsFolder.toAbsolutePath().toString();
        file = Path.of(prefix + "-" + Long.toHexString(Seeds.of(folder)) + ".inventory");
    }

    /** For the folder's files as they are now. Empty if there is no cache folder. */
    static Optional<InventoryCache> of(Path pluginsFolder) {
        String prefix = System.getProperty(PREFIX_PROPERTY);
        return prefix == null ? Optional.empty() : Optional.of(new InventoryCache(prefix, pluginsFolder));
    }

    Optional<Engine> recall() {
        try {
            byte[] bytes = Files.readAllBytes(file);
            int length = bytes.length - Long.BYTES;
            return length > 0 && ByteBuffer.wrap(bytes).getLong(length) == seal(bytes, length)
                    ? Inventory.readFrom(new DataInputStream(new ByteArrayInputStream(bytes)))
                            .engine()
                    : Optional.empty();
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** It differs if the file is damaged, and if the plugins have changed. */
    private long seal(byte[] bytes, int length) {
        CRC32 sum = new CRC32();
        sum.update(bytes, 0, length);
        return stamp ^ sum.getValue();
    }

    /** @param loaded the catalog of a platform that has loaded all of the folder's plugins, and no others */
    void remember(Catalog loaded) {
        try {
            if (plugins.stream().allMatch(InventoryCache::isData)) {
                Inventory inventory = Inventory.of(Home.builtInBundles()).withPlugins(loaded, pluginsFolder);
                inventory.engine().ifPresent(InventoryCache::readPlugins);
                write(inventory);
            }
        } catch (InputException | IOException unfit) {
            // The next command takes the longer way too.
        }
    }

    private static boolean isData(Path plugin) {
        return Files.isDirectory(plugin) || !JarFacts.of(plugin).holdsCode();
    }

    /** Some can be read only once packed, such as a folder with a link that leads out of it. */
    private static void readPlugins(Engine engine) {
        ReadLog dropped = ReadLog.open();
        try (dropped) {
            for (Catalog.Entry entry : engine.catalog().entries()) {
                if (!entry.origin().source().equals(Origin.BUILT_IN)) {
                    entry.extension().verify();
                    if (entry.kind() == Kind.BIOME) {
                        engine.biome(entry.id());
                    }
                }
            }
        }
    }

    private void write(Inventory inventory) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        inventory.writeTo(out);
        out.writeLong(seal(bytes.toByteArray(), bytes.size()));
        AtomicFile.write(file, bytes::writeTo);
    }
}
