package org.biomeforge.wfc.internal.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.io.SizeLimit;

/** A plain file. */
final class FileDocument extends ConfinedDocument {
    private final Path root;
    private final SizeLimit limit;

    private FileDocument(Path root, String prefix, String path, SizeLimit limit) {
        super(prefix, path);
        this.root = root;
        this.limit = limit;
    }

    static Document ofBiome(Path file) {
        return of(file, SizeLimit.FILE);
    }

    static Document ofMap(Path file) {
        return of(file, SizeLimit.MAP);
    }

    private static Document of(Path file, SizeLimit limit) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new InputException("cannot read " + file + ": it is a folder");
        }
        String name = String.valueOf(file.getFileName());
        String shown = file.toString();
        return new FileDocument(folder, shown.substring(0, shown.length() - name.length()), name, limit);
    }

    @Override
    protected Optional<Document> find(String path) throws IOException {
        Path file;
        try {
            file = root.resolve(path);
        } catch (InvalidPathException unusable) {
            return Optional.empty();
        }
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        if (!file.toRealPath().startsWith(root.toRealPath())) {
            throw escapes(path);
        }
        return Optional.of(new FileDocument(root, prefix(), path, SizeLimit.FILE));
    }

    @Override
    protected byte[] read(String path) throws IOException {
        return limit.read(root.resolve(path));
    }
}
