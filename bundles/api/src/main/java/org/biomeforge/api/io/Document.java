package org.biomeforge.api.io;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** A file in a folder, a jar or a bundle, from which only the files of the same biome can be reached. */
@ProviderType
public interface Document {
    /** Its path as the user knows it, for messages. */
    String name();

    /** @throws InputException if it cannot be read or is too large */
    byte[] bytes();

    /**
     * Another file, by a path from this one's folder; empty if there is none.
     *
     * @throws InputException if the path leads out of the biome's folder
     */
    Optional<Document> sibling(String path);
}
