package org.biomeforge.api.io;

import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A file in a folder, a jar or a bundle, from which only the files of the same biome or policy can be reached. It holds
 * nothing open, so there is nothing to close, and it may be shared between threads.
 */
@ProviderType
public interface Document {
    /** Its path as the user knows it, for messages. It ends in the file's own name. */
    String name();

    /**
     * Reads all of it, into an array that is the caller's own. Every call reads it again, and counts toward the limit
     * on all that is reached from one document.
     *
     * @throws InputException if it cannot be read, or is past a limit
     */
    byte[] bytes();

    /**
     * Another file, by a path from this one's folder; empty if there is none. Either slash parts folders.
     *
     * @throws InputException if the path leads out of the biome's folder
     */
    Optional<Document> sibling(String path);

    /** For a {@link #sibling} that is missing, the path of one that may have been meant, as with other capitals. */
    default Optional<String> nearestSibling(String path) {
        return Optional.empty();
    }
}
