package org.biomeforge.wfc.internal.engine;

import java.io.IOException;
import java.net.URL;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.io.Document;
import org.biomeforge.shared.SizeLimit;

/** A resource on the class path or the module path. */
final class ResourceDocument extends ConfinedDocument {
    private final ClassLoader loader;

    /** @param folder its root, ending in / */
    ResourceDocument(ClassLoader loader, String folder, String path) {
        super(folder, path);
        this.loader = loader;
    }

    @Override
    protected Optional<Document> find(String path) {
        return loader.getResource(prefix() + path) == null
                ? Optional.empty()
                : Optional.of(new ResourceDocument(loader, prefix(), path));
    }

    /** A class loader cannot list a folder. */
    @Override
    protected List<String> namesIn(String folder) {
        return List.of();
    }

    @Override
    protected byte[] read(String path) throws IOException {
        URL resource = loader.getResource(prefix() + path);
        if (resource == null) {
            throw new NoSuchFileException(path);
        }
        return SizeLimit.FILE.read(resource.openStream());
    }
}
