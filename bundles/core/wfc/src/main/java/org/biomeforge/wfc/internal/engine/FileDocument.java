package org.biomeforge.wfc.internal.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.Document;

/** A plain file. */
final class FileDocument extends ConfinedDocument {
    private static final long MOST_MAP_BYTES = 256L << 20;

    private final Path root;
    private final long mostBytes;

    private FileDocument(Path root, String prefix, String path, long mostBytes) {
        super(prefix, path);
        this.root = root;
        this.mostBytes = mostBytes;
    }

    static Document ofBiome(Path file) {
        return of(file, MOST_BYTES);
    }

    static Document ofMap(Path file) {
        return of(file, MOST_MAP_BYTES);
    }

    private static Document of(Path file, long mostBytes) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new InputException("cannot read " + file + ": it is a folder");
        }
        String name = String.valueOf(file.getFileName());
        String shown = file.toString();
        return new FileDocument(folder, shown.substring(0, shown.length() - name.length()), name, mostBytes);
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
        return Optional.of(new FileDocument(root, prefix(), path, MOST_BYTES));
    }

    @Override
    protected byte[] read(String path) throws IOException {
        Path file = root.resolve(path);
        checkSize(Files.size(file), mostBytes);
        return drain(Files.newInputStream(file), mostBytes);
    }
}
