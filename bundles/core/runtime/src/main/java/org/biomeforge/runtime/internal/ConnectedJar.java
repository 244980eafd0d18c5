package org.biomeforge.runtime.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import org.biomeforge.api.error.InputException;
import org.biomeforge.runtime.CodeLoader;
import org.osgi.framework.Constants;
import org.osgi.framework.connect.ConnectContent;

/** One version of a bundle as OSGi Connect sees it: a jar's entries, and a class loader of the host's making. */
final class ConnectedJar implements ConnectContent {
    /** These need a class loader of Felix's own. */
    private static final List<String> UNSUPPORTED_HEADERS =
            List.of(Constants.FRAGMENT_HOST, Constants.BUNDLE_NATIVECODE, Constants.BUNDLE_CLASSPATH);

    private final JarFile jar;
    private final ClassLoader loader;
    private final boolean ownsLoader;

    private ConnectedJar(JarFile jar, ClassLoader loader, boolean ownsLoader) {
        this.jar = jar;
        this.loader = loader;
        this.ownsLoader = ownsLoader;
    }

    /** A jar that is on the host's class path. */
    static ConnectedJar shared(Path file) throws IOException {
        return new ConnectedJar(new JarFile(file.toFile(), false), ConnectedJar.class.getClassLoader(), false);
    }

    /** A jar with a class loader of its own. */
    static ConnectedJar apart(Path file, CodeLoader code, Imports imports) throws IOException {
        // Android refuses to load code from a file that can be written.
        file.toFile().setReadOnly();
        JarFile jar = new JarFile(file.toFile(), false);
        try {
            checkHeaders(jar.getManifest());
            boolean holdsCode = jar.stream()
                    .map(ZipEntry::getName)
                    .anyMatch(name -> name.endsWith(".class") || name.endsWith(".dex"));
            return new ConnectedJar(jar, holdsCode ? code.open(file, imports) : imports, true);
        } catch (IOException | RuntimeException refused) {
            jar.close();
            throw refused;
        }
    }

    private static void checkHeaders(Manifest manifest) {
        Attributes headers = manifest.getMainAttributes();
        for (String header : UNSUPPORTED_HEADERS) {
            String value = headers.getValue(header);
            if (value != null && !value.trim().equals(".")) {
                throw new InputException("its manifest has " + header + ", which this host cannot honour");
            }
        }
    }

    /** Empty, so that Felix reads the manifest. */
    @Override
    public Optional<Map<String, String>> getHeaders() {
        return Optional.empty();
    }

    @Override
    public Iterable<String> getEntries() {
        return jar.stream().map(ZipEntry::getName).collect(Collectors.toList());
    }

    @Override
    public Optional<ConnectEntry> getEntry(String path) {
        return Optional.ofNullable(jar.getEntry(path)).map(Entry::new);
    }

    @Override
    public Optional<ClassLoader> getClassLoader() {
        return Optional.of(loader);
    }

    /** It is open from the start, as a version is installed once and never updated in place. */
    @Override
    public void open() {}

    @Override
    public void close() throws IOException {
        jar.close();
        if (ownsLoader && loader instanceof Closeable closeable) {
            closeable.close();
        }
    }

    private final class Entry implements ConnectEntry {
        private final ZipEntry entry;

        Entry(ZipEntry entry) {
            this.entry = entry;
        }

        @Override
        public String getName() {
            return entry.getName();
        }

        @Override
        public long getContentLength() {
            return entry.getSize();
        }

        @Override
        public long getLastModified() {
            return entry.getTime();
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return jar.getInputStream(entry);
        }
    }
}
