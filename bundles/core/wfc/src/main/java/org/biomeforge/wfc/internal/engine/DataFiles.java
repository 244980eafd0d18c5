package org.biomeforge.wfc.internal.engine;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.io.Document;

/** Finds the file that defines a biome or a trained policy. */
public final class DataFiles {
    /** A file, and what followed {@code #} in its path. */
    record Located(Document document, Optional<String> part) {}

    public static final String BIOME = "biome";
    public static final String POLICY = "policy";

    private DataFiles() {}

    /** The YAML file of that stem beside another document, under either ending. */
    public static Optional<Document> beside(Document any, String stem) {
        return Stream.of(stem + ".yaml", stem + ".yml")
                .map(any::sibling)
                .filter(Optional::isPresent)
                .map(Optional::get)
                .findFirst();
    }

    /** Empty if no such file or folder exists. */
    static Optional<Located> locate(String reference) {
        int hash = reference.lastIndexOf('#');
        if (exists(reference)) {
            return Optional.of(new Located(open(Paths.get(reference), BIOME), Optional.empty()));
        }
        if (hash > 0 && exists(reference.substring(0, hash))) {
            Document document = open(Paths.get(reference.substring(0, hash)), BIOME);
            return Optional.of(new Located(document, Optional.of(reference.substring(hash + 1))));
        }
        return Optional.empty();
    }

    private static boolean exists(String path) {
        return !path.isEmpty() && new File(path).exists();
    }

    /** A file itself, or the YAML file of that stem in a folder or a jar. */
    static Document open(Path path, String stem) {
        String name = stem + ".yaml";
        Document inside;
        if (Files.isDirectory(path)) {
            inside = FileDocument.ofBiome(path.resolve(name));
        } else if (path.toString().toLowerCase(Locale.ROOT).endsWith(".jar")) {
            inside = new JarDocument(path, name);
        } else {
            return FileDocument.ofBiome(path);
        }
        return beside(inside, stem).orElseThrow(() -> new InputException(path + " holds no " + name));
    }
}
