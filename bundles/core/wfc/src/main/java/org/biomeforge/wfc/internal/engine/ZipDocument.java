package org.biomeforge.wfc.internal.engine;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.api.io.Document;
import org.biomeforge.shared.ZipFolder;

/** An entry of a zip, or of a jar that is not installed. */
final class ZipDocument extends ConfinedDocument {
    private final ZipFolder root;

    ZipDocument(ZipFolder root, String prefix, String path) {
        super(prefix, path);
        this.root = root;
    }

    @Override
    protected Optional<Document> find(String path) {
        return root.has(path) ? Optional.of(new ZipDocument(root, prefix(), path)) : Optional.empty();
    }

    @Override
    protected List<String> namesIn(String folder) {
        return root.paths().stream()
                .filter(path -> path.startsWith(folder))
                .map(path -> path.substring(folder.length()).split("/", 2)[0])
                .distinct()
                .collect(Collectors.toList());
    }

    @Override
    protected byte[] read(String path) throws IOException {
        return root.read(path);
    }
}
