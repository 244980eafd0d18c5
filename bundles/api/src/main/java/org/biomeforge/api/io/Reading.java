package org.biomeforge.api.io;

import java.util.Optional;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.error.Problem;
import org.osgi.annotation.versioning.ProviderType;

/** One biome being read. */
@ProviderType
public interface Reading {
    Document document();

    /** What follows {@code #} in the path, to pick one of several biomes in a file. */
    Optional<String> part();

    /** What is installed, for biomes that refer to others. */
    Catalog catalog();

    void report(Problem problem);
}
