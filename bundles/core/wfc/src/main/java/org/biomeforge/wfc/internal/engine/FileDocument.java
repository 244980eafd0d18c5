package org.biomeforge.wfc.internal.engine;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Place;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.io.ReadLog;
import org.biomeforge.shared.SizeLimit;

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

    /** @param prefix what messages show in place of the folder */
    static Document inFolder(Path folder, String prefix, String name) {
        return new FileDocument(folder, prefix, name, SizeLimit.FILE);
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
        if (!isFile(path)) {
            return Optional.empty();
        }
        checkPlace(path);
        return Optional.of(new FileDocument(root, prefix(), path, SizeLimit.FILE));
    }

    private boolean isFile(String path) {
        try {
            return Files.isRegularFile(root.resolve(path));
        } catch (InvalidPathException unusable) {
            return false;
        }
    }

    private void checkPlace(String path) throws IOException {
        Path realRoot = root.toRealPath();
        Path realFile = root.resolve(path).toRealPath();
        if (!realFile.startsWith(realRoot)) {
            throw escapes(path);
        }
        String stored = realRoot.relativize(realFile).toString().replace(File.separatorChar, '/');
        if (!stored.equals(path) && stored.equalsIgnoreCase(path)) {
            ReadLog.warn(Problem.warning(
                    Place.of(prefix() + path),
                    "its name is " + Suggestions.quote(stored) + "; in a packed jar, and on Linux, capitals matter"));
        }
    }

    @Override
    protected List<String> namesIn(String folder) {
        String[] names = new File(root.toFile(), folder).list();
        return names == null ? List.of() : List.of(names);
    }

    @Override
    protected byte[] read(String path) throws IOException {
        return limit.read(root.resolve(path));
    }
}
