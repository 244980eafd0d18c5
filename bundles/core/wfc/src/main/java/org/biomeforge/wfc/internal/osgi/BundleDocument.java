package org.biomeforge.wfc.internal.osgi;

import java.io.IOException;
import java.net.URL;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.io.Document;
import org.biomeforge.shared.SizeLimit;
import org.biomeforge.wfc.internal.engine.ConfinedDocument;
import org.osgi.framework.Bundle;

/** An entry of an installed bundle. */
final class BundleDocument extends ConfinedDocument {
    private final Bundle bundle;

    BundleDocument(Bundle bundle, String prefix, String path) {
        super(prefix, path);
        this.bundle = bundle;
    }

    @Override
    protected Optional<Document> find(String path) {
        return bundle.getEntry(path) == null
                ? Optional.empty()
                : Optional.of(new BundleDocument(bundle, prefix(), path));
    }

    @Override
    protected List<String> namesIn(String folder) {
        Enumeration<String> paths = bundle.getEntryPaths("/" + folder);
        List<String> names = new ArrayList<>();
        while (paths != null && paths.hasMoreElements()) {
            names.add(paths.nextElement().substring(folder.length()).replace("/", ""));
        }
        return names;
    }

    @Override
    protected byte[] read(String path) throws IOException {
        URL entry = bundle.getEntry(path);
        if (entry == null) {
            throw new NoSuchFileException(path);
        }
        return SizeLimit.FILE.read(entry.openStream());
    }
}
