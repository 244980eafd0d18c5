package org.biomeforge.importer;

import java.nio.file.Path;
import java.util.List;

/** One kind of art from which a biome can be written. */
interface ArtSource {
    /** Whether a file is of its kind, by its name. */
    boolean takes(Path file);

    /** @param files those of the request, and of its folders, that it takes; at least one */
    ImportedBiome read(List<Path> files, ImportRequest request);
}
