package org.biomeforge.importer;

import java.nio.file.Path;
import java.util.List;

/** One kind of art from which a biome can be written. */
public interface ArtSource {
    /** Whether a file is of its kind, by its name. */
    boolean takes(Path file);

    /** Whether art of its kind comes in folders within folders. */
    default boolean searchesSubfolders() {
        return false;
    }

    /** @param files those of the request, and of its folders, that it takes; at least one */
    ImportedBiome read(List<Path> files, ImportRequest request);
}
