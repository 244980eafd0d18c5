package org.biomeforge.wfc.internal.engine;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.Document;

/** Finds the file that defines a biome. */
public final class BiomeFiles {
    /** A file, and what followed {@code #} in its path. */
    record Located(Document document, Optional<String> part) {}

    private static final List<String> NAMES = List.of("biome.yaml", "biome.yml");

    private BiomeFiles() {}

    /** The biome file beside another document, under any name that it may have. */
    public static Optional<Document> beside(Document any) {
        return NAMES.stream()
                .map(any::sibling)
                .filter(Optional::isPresent)
                .map(Optional::get)
                .findFirst();
    }

    /** Empty if no such file or folder exists. */
    static Optional<Located> locate(String reference) {
        int hash = reference.lastIndexOf('#');
        if (exists(reference)) {
            return Optional.of(new Located(open(Paths.get(reference)), Optional.empty()));
        }
        if (hash > 0 && exists(reference.substring(0, hash))) {
            Document document = open(Paths.get(reference.substring(0, hash)));
            return Optional.of(new Located(document, Optional.of(reference.substring(hash + 1))));
        }
        return Optional.empty();
    }

    private static boolean exists(String path) {
        return !path.isEmpty() && new File(path).exists();
    }

    private static Document open(Path path) {
        Document inside;
        if (Files.isDirectory(path)) {
            inside = FileDocument.ofBiome(path.resolve(NAMES.get(0)));
        } else if (path.toString().toLowerCase(Locale.ROOT).endsWith(".jar")) {
            inside = new JarDocument(path, NAMES.get(0));
        } else {
            return FileDocument.ofBiome(path);
        }
        return beside(inside).orElseThrow(() -> new InputException(path + " holds no " + NAMES.get(0)));
    }
}
